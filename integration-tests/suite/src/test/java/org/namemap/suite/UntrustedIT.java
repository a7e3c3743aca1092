package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.DeclaredMapper;
import org.namemap.xml.MapperXml;

public class UntrustedIT {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Environment untrusted() {
    return Environment.untrusted().withBaseDirectory(temporary.getRoot().toPath());
  }

  /** The definition is sound: only the lack of trust refuses it. */
  private void assertForbidden(String xml) {
    assertNotNull(
        Xml.create(
            Xml.REGISTRY,
            xml,
            Environment.defaults().withBaseDirectory(temporary.getRoot().toPath())));
    assertRefused(() -> Xml.create(Xml.REGISTRY, xml, untrusted()), "untrusted");
  }

  /** A mapper on the application's own class path. */
  public static final class Own implements FileNameMapper {
    @Override
    public List<String> map(String source) {
      return List.of(source);
    }
  }

  @Test
  public void cannotRunAScript() {
    assertForbidden("<scriptmapper language='javascript'>1</scriptmapper>");
    assertForbidden(
        "<filtermapper><tokenfilter><scriptfilter language='beanshell'>x = 1;</scriptfilter></tokenfilter></filtermapper>");
  }

  @Test
  public void cannotLoadAClass() {
    assertForbidden("<mapper classname='" + Own.class.getName() + "'/>");
    assertForbidden(
        "<project><typedef name='ownmapper' classname='"
            + Own.class.getName()
            + "'/><ownmapper/></project>");
  }

  @Test
  public void cannotReadAFile() throws IOException {
    Files.writeString(temporary.newFile("secret").toPath(), "key=value");
    assertForbidden("<filtermapper><concatfilter prepend='secret'/></filtermapper>");
    assertForbidden(
        "<filtermapper><filterreader classname='org.apache.tools.ant.filters.ConcatFilter'><param name='append' value='secret'/></filterreader></filtermapper>");
    assertForbidden("<mappers><property file='secret'/><mergemapper to='${key}'/></mappers>");
  }

  @Test
  public void cannotSeeASystemProperty() {
    assertMapper(Xml.create(Xml.REGISTRY, "<mergemapper to='${user.home}'/>", untrusted()))
        .maps("a", "${user.home}");
    assertMapper(
            Xml.create(
                Xml.REGISTRY, "<filtermapper><expandproperties/></filtermapper>", untrusted()))
        .maps("${user.home}", "${user.home}");
  }

  @Test
  public void cannotChooseAnEngineWithoutAStepBudget() {
    assertForbidden("<regexpmapper from='a' to='b' engine='oro'/>");
    assertForbidden(
        "<project><property name='ant.regexp.regexpimpl' value='jakarta'/><filtermapper><replaceregex pattern='a'/></filtermapper></project>");
  }

  @Test
  public void cannotUseAPatternThatTheBudgetCannotHold() {
    assertForbidden("<regexpmapper from='(?x)" + "(|)".repeat(60) + "(?!)' to='b'/>");
    assertMapper(
            Xml.create(Xml.REGISTRY, "<regexpmapper from='\\Qa.\\E(.*)' to='\\1'/>", untrusted()))
        .maps("a.b", "b");
  }

  @Test
  public void canUseEverythingElse() {
    assertMapper(
            Xml.create(
                Xml.REGISTRY,
                "<chainedmapper><mapper classname='org.apache.tools.ant.util.FlatFileNameMapper'/><regexpmapper from='b' to='c'/></chainedmapper>",
                untrusted()))
        .maps("a/b", "c");
  }

  @Test
  public void oneBudgetCoversAllThatANameCauses() {
    String run = "a".repeat(400_000);
    Map<String, String> slow =
        Map.of(
            "<mapper>" + "<regexpmapper from='^(.*a){6}\\1b$' to='x'/>".repeat(5_000) + "</mapper>",
                "a".repeat(30) + "cb",
            "<filtermapper><replacestring from='" + run + "b'/></filtermapper>", run + run,
            "<filtermapper>" + "<sortfilter/>".repeat(5_000) + "</filtermapper>",
                "a\n".repeat(400_000));
    slow.forEach(
        (xml, name) ->
            assertMapper(Xml.create(Xml.REGISTRY, xml, untrusted())).failsOn(name, "1.5 seconds"));
  }

  @Test
  public void aHostCanTellATimeoutFromOtherFailures() {
    FileNameMapper slow =
        Xml.create(
            Xml.REGISTRY,
            "<mapper>" + "<regexpmapper from='^(.*a){6}\\1b$' to='x'/>".repeat(5_000) + "</mapper>",
            untrusted());
    MappingException timeout =
        assertThrows(MappingException.class, () -> slow.map("a".repeat(30) + "cb"));
    assertTrue(timeout.isTimeout());
    assertMentions(timeout.getMessage(), "elapsed time");
    assertFalse(
        assertThrows(MappingException.class, () -> slow.map("a".repeat(Limits.NAME_LENGTH + 1)))
            .isTimeout());
  }

  @Test
  public void aParsedTextStaysUntrustedWhenItIsOpened() {
    DeclaredMapper script =
        MapperXml.parseMapper("<scriptmapper language='javascript'>1</scriptmapper>", untrusted());
    assertRefused(() -> script.open(Xml.REGISTRY), "untrusted");
  }

  @Test
  @SuppressWarnings("deprecation")
  public void theDeprecatedWaysStillWork() throws IOException {
    Definition flatten = MapperXml.parse("<flattenmapper/>", untrusted());
    Path folder = temporary.newFolder().toPath();
    try (PluginFolder one = PluginFolder.open(folder, MapperRegistry.builder());
        PluginFolder many =
            PluginFolder.open(
                List.of(folder), MapperRegistry.builder().discover(getClass().getClassLoader()))) {
      assertEquals(List.of(), one.installed());
      assertMapper(many.open(flatten)).maps("a/b", "b");
    }
  }
}
