package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;

/** Plugins from the archetype with real libraries, after {@code mvn install}. */
public class LibrariesTrial {
  private static final String MAVEN =
      "mvn -B -q -Dmaven.repo.local='" + System.getProperty("local.repository") + "' ";
  private static final String PRODUCT = "namemap-(api|cli|files|loader|xml)|picocli";
  private static final String PROVIDER =
      """
      package mine;
      import org.namemap.api.*;
      import org.namemap.spi.*;
      @org.osgi.service.component.annotations.Component
      public final class Subject implements MapperProvider {
        public Descriptor descriptor() {
          return Descriptor.of("subjectmapper", "Uses a library.").withExample(Example.of(Definition.of("subjectmapper")).maps("a", "%s"));
        }
        public SingleTargetMapper create(Context context) { return name -> %s; }
      }
      """;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Outcome shell(String script) throws Exception {
    return Outcome.ofShell(temporary.getRoot().toPath(), script);
  }

  @Before
  public void generateTheProject() throws Exception {
    shell(
            MAVEN
                + "org.apache.maven.plugins:maven-archetype-plugin:3.4.1:generate -DarchetypeCatalog=local -DarchetypeGroupId=org.namemap -DarchetypeArtifactId=namemap-archetype -DarchetypeVersion="
                + Build.version()
                + " -DgroupId=com.acme -DartifactId=mine -Dversion=1.0 -Dpackage=mine")
        .success();
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(temporary.getRoot().toPath().resolve("mine").resolve(name), text);
  }

  private void addToPom(String after, String text) throws IOException {
    write(
        "pom.xml",
        Files.readString(temporary.getRoot().toPath().resolve("mine/pom.xml"))
            .replace(after, after + text));
  }

  private void addDependency(String group, String artifact, String version, String scope)
      throws IOException {
    addToPom(
        "<dependencies>",
        "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>%s</scope></dependency>"
            .formatted(group, artifact, version, scope));
  }

  private void assertEveryHostGives(String target, boolean canBeLinked) throws Exception {
    shell(MAVEN + "-f mine verify && mkdir plugins && cp mine/target/mine-1.0.jar plugins")
        .success();
    String java = "'" + Build.jdkTool("java") + "' ";
    String path = "'" + Build.path(PRODUCT) + "':plugins/mine-1.0.jar";
    String libraries = "mine/target/namemap-plugin/META-INF/lib";
    String main = " -m org.namemap.cli/org.namemap.cli.Main map";
    List<String> hosts =
        new ArrayList<>(
            List.of(
                "namemap map --plugins plugins",
                java
                    + "--add-modules java.se -p '"
                    + Build.path(PRODUCT)
                    + "'"
                    + main
                    + " --plugins plugins",
                java + "-cp " + path + ":'" + libraries + "/*' org.namemap.cli.Main map",
                java + "-p " + path + ":" + libraries + main));
    if (canBeLinked) {
      shell(
              "'"
                  + Build.jdkTool("jlink")
                  + "' -p "
                  + path
                  + ":"
                  + libraries
                  + " --add-modules org.namemap.cli,mine --output image")
          .success();
      hosts.add("image/bin/java" + main);
    }
    for (String host : hosts) {
      assertEquals(host, target + "\n", shell(host + " -t subject a").success());
    }
    assertEquals(
        target + "\n",
        shell("namemap felix --deploy plugins -c 'namemap:map \"<subjectmapper/>\" a'").success());
  }

  @Test
  public void commonsCsvWorksWithItsOwnDependencies() throws Exception {
    addDependency("org.apache.commons", "commons-csv", "1.14.1", "compile");
    write(
        "src/main/java/mine/Subject.java",
        PROVIDER.formatted("a,b", "org.apache.commons.csv.CSVFormat.DEFAULT.format(name, \"b\")"));
    assertEveryHostGives("a,b", true);
  }

  /** It reads XMP with a second library, which needs the JDK's XML parser and is no module. */
  @Test
  public void metadataExtractorWorksWithThePackagesOfTheJdkThatItNeeds() throws Exception {
    addDependency("com.drewnoakes", "metadata-extractor", "2.19.0", "compile");
    write(
        "src/main/java/mine/Subject.java",
        PROVIDER.formatted(
            "XMP false",
            """
            {
              var found = new com.drew.metadata.Metadata();
              new com.drew.metadata.xmp.XmpReader().extract("<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><rdf:Description xmlns:x='urn:x' x:y='z'/></rdf:RDF>", found);
              return found.getDirectories().iterator().next().getName() + " " + found.hasErrors();
            }"""));
    assertEveryHostGives("XMP false", false);
  }

  @Test
  public void aPluginInKotlinWorks() throws Exception {
    addDependency("org.jetbrains.kotlin", "kotlin-stdlib", "2.2.21", "compile");
    addToPom(
        "<plugins>",
        """
        <plugin>
          <groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId><version>2.2.21</version>
          <executions><execution><phase>process-sources</phase><goals><goal>compile</goal></goals></execution></executions>
        </plugin>
        """);
    write(
        "src/main/java/mine/Subject.kt",
        """
        package mine
        import org.namemap.api.*
        import org.namemap.spi.*
        @org.osgi.service.component.annotations.Component
        class Subject : MapperProvider {
          override fun descriptor(): Descriptor =
            Descriptor.of("subjectmapper", "Is in Kotlin.").withExample(Example.of(Definition.of("subjectmapper")).maps("a", "00a"))
          override fun create(context: Context) = FileNameMapper { listOf(it.padStart(3, '0')) }
        }
        """);
    assertEveryHostGives("00a", true);
  }

  @Test
  public void aLibraryThatIsNotPackedFailsTheBuildInBothHosts() throws Exception {
    addDependency("org.apache.commons", "commons-csv", "1.14.1", "provided");
    write(
        "src/main/java/mine/Subject.java",
        PROVIDER.formatted("a,b", "org.apache.commons.csv.CSVFormat.DEFAULT.format(name, \"b\")"));
    Outcome outcome = shell(MAVEN + "-f mine verify");
    assertEquals(1, outcome.status());
    assertMentions(outcome.out(), "a plugin folder", "Felix", "org.apache.commons.csv");
  }

  @Test
  public void aPluginReachesItsOwnResourcesAndServicesAndALibraryThatItOnlyNames()
      throws Exception {
    addDependency("commons-codec", "commons-codec", "1.19.0", "runtime");
    Files.createDirectories(
        temporary.getRoot().toPath().resolve("mine/src/main/resources/META-INF/services"));
    Files.createDirectories(temporary.getRoot().toPath().resolve("mine/src/main/resources/config"));
    write("src/main/resources/config/text", "found");
    write("src/main/resources/META-INF/services/mine.Part", "mine.OwnPart");
    write("src/main/java/mine/Part.java", "package mine; public interface Part {}");
    write(
        "src/main/java/mine/OwnPart.java", "package mine; public class OwnPart implements Part {}");
    write(
        "src/main/java/mine/Subject.java",
        PROVIDER.formatted(
            "found 1 Hex",
            """
            {
              try (var in = getClass().getClassLoader().getResourceAsStream("config/text")) {
                return new String(in.readAllBytes()) + " " + java.util.ServiceLoader.load(Part.class).stream().count()
                    + " " + Class.forName("org.apache.commons.codec.binary.Hex").getSimpleName();
              } catch (Exception e) {
                throw new IllegalStateException(e);
              }
            }"""));
    assertEveryHostGives("found 1 Hex", true);
  }
}
