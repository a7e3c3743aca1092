package org.namemap.filters;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.testkit.MapperAssert;
import org.namemap.xml.MapperXml;

/** The rules that a comparison with Ant cannot hold: refusals, files, and where namemap differs. */
public class FiltersTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Definition chain(String filters) {
    return MapperXml.parseMapper(
            "<filtermapper>" + filters + "</filtermapper>", Environment.defaults())
        .definition();
  }

  private MapperAssert inFolder(String filters) {
    return assertMapper(
        chain(filters), Environment.defaults().withBaseDirectory(folder.getRoot().toPath()));
  }

  @Test
  public void filtersRunInOrderAndAnEmptyResultIsIgnored() {
    assertMapper(chain("<trim/><replacestring from='a' to='b'/><prefixlines prefix='a/'/>"))
        .maps(" aa ", "a/bb")
        .ignores(" ");
  }

  @Test
  public void aReplacementNeedsFourBackslashesForOne() {
    assertMapper(chain("<replaceregex pattern='(a)/' replace='\\10$\\\\\\\\' flags='g'/>"))
        .maps("a/a/", "a0$\\a0$\\");
    assertRefused(chain("<replaceregex pattern='/' replace='\\\\'/>"), "lone backslash");
    assertRefused(chain("<replaceregex pattern='/' replace='\\1'/>"), "group \\1", "has 0");
    assertRefused(chain("<replaceregex pattern='/' replace='\\$'/>"), "before $");
  }

  @Test
  public void uniqfilterRemembersNothingFromTheLastName() {
    assertMapper(chain("<tokenfilter><stringtokenizer delims='/'/><uniqfilter/></tokenfilter>"))
        .maps("a/a/b", "a/b")
        .maps("b/c", "b/c");
  }

  @Test
  public void refusesWhatCannotWorkOnNames() {
    assertRefused(chain("<classconstants/>"), "class files, not names");
    assertRefused(chain("<replacestring from=''/>"), "not empty");
    assertRefused(chain("<linetokenizer/>"), "belongs in a <tokenfilter>");
    assertRefused(
        chain("<tokenfilter><trim/><sortfilter/></tokenfilter>"),
        "<sortfilter> does not work on tokens");
    assertRefused(
        chain("<tokenfilter><linetokenizer/><filetokenizer/></tokenfilter>"), "one tokenizer");
  }

  @Test
  public void expandpropertiesFailsOnOneNameAlone() {
    assertMapper(
            chain("<expandproperties/>"), Environment.defaults().withProperties(Map.of("v", "1")))
        .failsOn("${v", "closing brace")
        .maps("a-${v}", "a-1");
  }

  @Test
  public void readsFilesRelativeToTheBaseDirectory() throws IOException {
    Files.writeString(folder.newFile("p").toPath(), "v=\u00e9", ISO_8859_1);
    Files.writeString(folder.newFile("head").toPath(), "out/");
    inFolder("<concatfilter prepend='head' append='head'/>").maps("a/", "out/a/out/");
    inFolder(
            "<filterreader classname='org.apache.tools.ant.filters.ReplaceTokens'><param type='propertiesfile' value='p'/></filterreader>")
        .maps("@v@", "\u00e9");
    assertRefused(() -> inFolder("<concatfilter append='absent'/>"), "absent", "no such file");
  }

  @Test
  public void aNameThatWouldGrowBeyondTheHeapIsRefusedEarly() {
    String large = "x".repeat(500_000);
    for (String filter :
        List.of(
            "<replacestring from='a' to='%s'/>",
            "<replaceregex pattern='a' replace='%s' flags='g'/>",
            "<prefixlines prefix='%s'/>",
            "<tokenfilter delimoutput='%s'/>",
            "<tabstospaces tablength='2000000000' description='%s'/>")) {
      assertMapper(chain(filter.formatted(large)))
          .failsOn("a".repeat(100_000) + "\t\n".repeat(100_000), "1,048,576");
    }
  }
}
