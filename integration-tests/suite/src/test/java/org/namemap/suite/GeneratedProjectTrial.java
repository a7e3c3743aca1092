package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.Release;

/** A project from the previous release's archetype, after {@code mvn install} of this one. */
public class GeneratedProjectTrial {
  private static final String MAVEN =
      "mvn -B -q -Dmaven.repo.local='" + System.getProperty("local.repository") + "' ";
  private static final String LIBRARY =
      "<dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>";
  private static final String PROVIDER =
      """
      package mine;
      import org.namemap.api.*;
      import org.namemap.spi.*;
      @org.osgi.service.component.annotations.Component
      public final class RowProvider implements MapperProvider {
        public Descriptor descriptor() {
          return Descriptor.of("rowmapper", "Uses a library.").withExample(Example.of(Definition.of("rowmapper")).maps("a", "a,b"));
        }
        public SingleTargetMapper create(Context context) {
          return name -> org.apache.commons.csv.CSVFormat.DEFAULT.format(name, "b");
        }
      }
      """;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private String shell(String script) throws Exception {
    return Outcome.ofShell(temporary.getRoot().toPath(), script).success();
  }

  @Test
  public void itBuildsWithALibraryAfterItsVersionIsRaised() throws Exception {
    // Asking for a file of the release builds and installs it.
    Release.PREVIOUS.file("pom.xml");
    shell(
        MAVEN
            + "org.apache.maven.plugins:maven-archetype-plugin:3.4.1:generate -DarchetypeCatalog=local -DarchetypeGroupId=org.namemap -DarchetypeArtifactId=namemap-archetype -DarchetypeVersion="
            + Release.PREVIOUS.version()
            + " -DgroupId=com.acme -DartifactId=mine -Dversion=1.0 -Dpackage=mine -DmapperType=lowercase");
    Path project = temporary.getRoot().toPath().resolve("mine");
    String pom = Files.readString(project.resolve("pom.xml"));
    String previousVersion = "<namemap.version>" + Release.PREVIOUS.version();
    assertMentions(pom, previousVersion);
    Files.writeString(
        project.resolve("pom.xml"),
        pom.replace(previousVersion, "<namemap.version>" + Build.version())
            .replace("<dependencies>", "<dependencies>" + LIBRARY));
    Files.writeString(project.resolve("src/main/java/mine/RowProvider.java"), PROVIDER);

    shell(MAVEN + "-f mine verify && mkdir plugins && cp mine/target/mine-1.0.jar plugins");

    assertEquals("a\n", shell("namemap map --plugins plugins -t lowercase A"));
    assertEquals("a,b\n", shell("namemap map --plugins plugins -t row a"));
  }
}
