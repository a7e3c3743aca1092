package org.namemap.suite;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.testkit.Registrations;

/** An author's own Maven build, with the pom entry that the tutorial prints. */
public class MavenPluginIT {
  @ClassRule public static final TemporaryFolder REPOSITORY = new TemporaryFolder();
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private static final String PROVIDER =
      """
   package mine;
   import org.namemap.api.*;
   import org.namemap.spi.*;
   public class %1$s implements MapperProvider {
     public Descriptor descriptor() {
       return Descriptor.of("%1$smapper", "Test.").withExample(Example.of(Definition.of("%1$smapper")).maps("a", "b"));
     }
     public SingleTargetMapper create(Context context) { return name -> %2$s; }
   }
   """;

  @BeforeClass
  public static void fillTheRepository() throws IOException {
    ReactorRepository.create(REPOSITORY.getRoot().toPath());
  }

  private Path file(String name) {
    return temporary.getRoot().toPath().resolve(name);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }

  private Outcome maven(String arguments) throws Exception {
    return Outcome.ofShell(
        file(""),
        "MAVEN_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' mvn -B -q -Dmaven.repo.local='"
            + REPOSITORY.getRoot()
            + "' "
            + arguments);
  }

  private static String pom(String artifact, String body) {
    return """
    <project><modelVersion>4.0.0</modelVersion><groupId>com.acme</groupId><artifactId>%s</artifactId><version>1.0</version>
    <properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>%s</project>
    """
        .formatted(artifact, body);
  }

  private static String tutorialsEntries() throws IOException {
    Matcher block =
        Pattern.compile("(?s)```xml\n(<dependencies>.*?</build>)")
            .matcher(Files.readString(Build.file("docs/plugins.md")));
    assertTrue(block.find());
    return block
        .group(1)
        .replace(
            "<plugins>",
            "<plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>");
  }

  private void writeProvider(String folder, String name, String target) throws IOException {
    write(folder + "src/main/java/mine/" + name + ".java", PROVIDER.formatted(name, target));
  }

  @Test
  public void aModuleWithASiblingLibraryBuildsTheSameJarWithAndWithoutAnEarlierBuild()
      throws Exception {
    write(
        "pom.xml",
        pom(
            "root",
            "<packaging>pom</packaging><modules><module>core</module><module>mine</module></modules>"));
    // The library has no provider, and runs the goals as it would if its parent declared them.
    write("core/pom.xml", pom("core", tutorialsEntries()));
    write(
        "core/src/main/java/core/Core.java",
        "package core; public class Core { public static String name() { return \"b\"; } }");
    write(
        "mine/pom.xml",
        pom(
            "mine",
            tutorialsEntries()
                .replace(
                    "<dependencies>",
                    "<dependencies><dependency><groupId>com.acme</groupId><artifactId>core</artifactId><version>1.0</version></dependency>")));
    writeProvider("mine/", "first", "core.Core.name()");
    maven("test verify").success();
    byte[] first = Files.readAllBytes(file("mine/target/mine-1.0.jar"));
    assertEquals(
        "b\n",
        Outcome.ofShell(
                file(""),
                "mkdir plugins; cp mine/target/*.jar plugins; namemap map --plugins plugins -t first a")
            .success());
    assertEquals(
        Set.of("org.namemap.spi.MapperProvider=mine.first"),
        Registrations.of(file("mine/target/mine-1.0.jar")).modulePath());

    writeProvider("mine/", "second", "\"wrong\"");
    maven("verify -DskipTests").success();
    Files.delete(file("mine/src/main/java/mine/second.java"));
    maven("package").success();
    assertArrayEquals(first, Files.readAllBytes(file("mine/target/mine-1.0.jar")));
  }

  @Test
  public void aWrongExampleFailsABuildThatHasNoTests() throws Exception {
    write("pom.xml", pom("mine", tutorialsEntries()));
    writeProvider("", "first", "\"wrong\"");
    Outcome outcome = maven("verify");
    assertEquals(1, outcome.status());
    assertMentions(outcome.out(), "In a plugin folder and in Felix", "mine.first", "wrong");
    assertFalse(outcome.out(), outcome.out().contains("\tat "));
  }

  @Test
  public void aProviderThatIsNotPublicIsNamedWithWhatToDo() throws Exception {
    write("pom.xml", pom("mine", tutorialsEntries()));
    write(
        "src/main/java/mine/first.java",
        PROVIDER.formatted("first", "name").replace("public class", "class"));
    assertMentions(maven("package").out(), "mine.first is not public", "Make it public");
  }

  @Test
  public void theAuthorsModuleDescriptorAndBndInstructionsAreKept() throws Exception {
    write("pom.xml", pom("mine", tutorialsEntries()));
    writeProvider("", "first", "\"b\"");
    write(
        "bnd.bnd",
        "Bundle-Vendor: ${project.groupId}\nExport-Package: *\nProvide-Capability: acme;acme=1\n");
    write("src/main/java/module-info.java", "module own.name { requires org.namemap.api; }");
    assertMentions(maven("package").out(), "module-info.java does not provide mine.first");

    write(
        "src/main/java/module-info.java",
        "module own.name { requires org.namemap.api; provides org.namemap.spi.MapperProvider with mine.first; }");
    maven("verify").success();
    try (JarFile jar = new JarFile(file("target/mine-1.0.jar").toFile())) {
      Attributes headers = jar.getManifest().getMainAttributes();
      assertEquals("own.name", headers.getValue("Bundle-SymbolicName"));
      assertEquals("com.acme", headers.getValue("Bundle-Vendor"));
      assertNull(jar.getEntry("org/namemap/spi/Provider.class"));
      assertMentions(headers.getValue("Export-Package"), "mine");
      assertMentions(
          headers.getValue("Provide-Capability"),
          "acme;acme=1",
          "org.namemap.plugin;kind=mapper;name=firstmapper");
      assertArrayEquals(
          Files.readAllBytes(file("target/classes/module-info.class")),
          jar.getInputStream(jar.getEntry("module-info.class")).readAllBytes());
    }
  }
}
