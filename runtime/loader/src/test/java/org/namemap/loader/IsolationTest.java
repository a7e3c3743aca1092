package org.namemap.loader;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMentions;

import example.Probe;
import example.host.Catalog;
import example.host.row.Row;
import example.library.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.List;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.MappingException;
import org.namemap.registry.CloseableMapper;

/**
 * What a plugin and its host see of each other. The host has every class that these jars have. The
 * plugin takes a source name for a question. For a class name, it answers with the name of the
 * loader that it gets that class from.
 */
public class IsolationTest extends WithFolders {
  private static final String HOST = IsolationTest.class.getClassLoader().getName();

  private static final String PLUGIN = "p";

  private final JarBuilder probe =
      JarBuilder.provider(Probe.class)
          .classes(Part.class, Catalog.class, Row.class, example.host.Neighbour.class)
          .without("example/library/Part$Hosts.class")
          .text("META-INF/services/example.library.Part", Probe.Own.class.getName())
          .text("META-INF/services/java.util.function.Supplier", Probe.Own.class.getName());

  private final Environment environment =
      Environment.defaults()
          .withHostObject(Catalog.class, () -> List.of(new Row("the host's row")))
          .withHostObject(Part.class, new Part.Hosts());

  private List<String> ask(PluginFolder.Builder settings, String question) throws IOException {
    put("p/probe.jar", probe);
    try (PluginFolder plugins = settings.open();
        CloseableMapper mapper = plugins.open(Definition.of("probe"), environment)) {
      return mapper.map(question);
    }
  }

  private List<String> ask(String question) throws IOException {
    return ask(settings(), question);
  }

  @Test
  public void aPluginsOwnClassesComeFirst() throws IOException {
    assertEquals(List.of(PLUGIN), ask(Part.class.getName()));
    assertEquals(List.of(HOST), ask(Test.class.getName()));
  }

  @Test
  public void aPluginsOwnServicesComeFirst() throws IOException {
    assertEquals(List.of("Own", "Hosts"), ask("suppliers"));
  }

  @Test
  public void theHostsServicesAreHiddenForATypeThatThePluginDefines() throws IOException {
    assertEquals(List.of("Own"), ask("parts"));
  }

  @Test
  public void aHostObjectsTypeIsTheHostsAndSoAreTheTypesInItsSignatures() throws IOException {
    assertEquals(List.of("the host's row"), ask("catalog"));
    assertEquals(List.of(PLUGIN), ask("example.host.Neighbour"));
  }

  @Test
  public void aCopyOfAHostTypeThatWasNotForeseenIsAClearError() {
    assertMentions(
        assertThrows(MappingException.class, () -> ask("part")).getMessage(),
        "example.library.Part",
        "its own copy");
  }

  @Test
  public void aChosenParentHidesTheHostButNotTheApi() throws IOException {
    PluginFolder.Builder isolated =
        PluginFolder.builder(List.of(folder))
            .workFolder(work)
            .parentClassLoader(ClassLoader.getPlatformClassLoader());
    assertEquals(List.of("absent"), ask(isolated, Test.class.getName()));
    assertEquals(List.of(HOST), ask(isolated, Definition.class.getName()));
  }

  @Test
  public void thePluginAndTheHostEachKeepTheirJdbcDriver() throws Exception {
    Path h2 =
        Path.of(org.h2.Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    put("p/h2.jar", Files.readAllBytes(h2));
    assertEquals(List.of(PLUGIN), ask("database"));
    assertEquals(org.h2.Driver.class, DriverManager.getDriver("jdbc:h2:mem:").getClass());
  }
}
