package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;

/** What an outsider does after {@code mvn install}, in a folder outside the checkout. */
public class OutsideTrial {
  private static final String MAVEN =
      "mvn -B -q -Dmaven.repo.local='" + System.getProperty("local.repository") + "' ";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Outcome shell(String script) throws Exception {
    return Outcome.ofShell(temporary.getRoot().toPath(), script);
  }

  private static final String HEX =
      """
      package com.acme.lower;
      import org.namemap.spi.*;
      @org.osgi.service.component.annotations.Component
      public final class HexProvider implements MapperProvider {
        public Descriptor descriptor() { return Descriptor.of("hexmapper", "Hex.").withType("hex"); }
        public SingleTargetMapper create(Context context) { return name -> %s; }
      }
      """;

  /** Builds the archetype's project with a second provider, and puts its jar in plugins/. */
  private void buildPlugin(String target, UnaryOperator<String> pom) throws Exception {
    shell(
            MAVEN
                + "org.apache.maven.plugins:maven-archetype-plugin:3.4.1:generate -DarchetypeCatalog=local -DarchetypeGroupId=org.namemap -DarchetypeArtifactId=namemap-archetype -DarchetypeVersion="
                + Build.version()
                + " -DgroupId=com.acme -DartifactId=lower -Dversion=1.0 -Dpackage=com.acme.lower")
        .success();
    Path project = temporary.getRoot().toPath().resolve("lower");
    Files.writeString(
        project.resolve("pom.xml"), pom.apply(Files.readString(project.resolve("pom.xml"))));
    shell(MAVEN + "-f lower verify").success();
    Files.writeString(
        project.resolve("src/main/java/com/acme/lower/HexProvider.java"), HEX.formatted(target));
    shell(
            MAVEN
                + "-f lower install && grep -q 'Tests run: 7, Failures: 0' lower/target/surefire-reports/*Test.txt && mkdir plugins && cp lower/target/lower-1.0.jar plugins")
        .success();
  }

  private void assertWorksInEveryHost() throws Exception {
    String xml = "<chainedmapper><mapper type='lowercase'/><hexmapper/></chainedmapper>";
    String java = "'" + Build.jdkTool("java") + "' ";
    String product = "namemap-(api|cli|files|loader|xml|mapper-chained)|picocli";
    String path = "'" + Build.path(product, Path.of("plugins/lower-1.0.jar")) + "'";
    shell(
            "'"
                + Build.jdkTool("jlink")
                + "' -p "
                + path
                + " --add-modules org.namemap.cli,com.acme.lower,org.namemap.mapper.chained --output image")
        .success();
    for (String host :
        List.of(
            java + "-cp " + path + " org.namemap.cli.Main map",
            java + "-p " + path + " -m org.namemap.cli/org.namemap.cli.Main map",
            "image/bin/java -m org.namemap.cli/org.namemap.cli.Main map",
            java
                + "-p '"
                + Build.path(product)
                + "' -m org.namemap.cli/org.namemap.cli.Main map --plugins plugins",
            "namemap map --plugins plugins")) {
      assertEquals(host, "61\n", shell(host + " -x \"" + xml + "\" A").success());
    }
    assertEquals(
        "61\n",
        shell("namemap felix --deploy plugins -c \"namemap:map \\\"" + xml + "\\\" A\"").success());
    Files.writeString(
        temporary.getRoot().toPath().resolve("build.xml"),
        "<project xmlns:nm='antlib:org.namemap.ant'><pathconvert property='r'><string value='A'/><nm:mapper>"
            + xml
            + "</nm:mapper></pathconvert><echo>is ${r}</echo></project>");
    assertMentions(
        shell(
                java
                    + "-cp "
                    + path
                    + ":'"
                    + Build.path("ant|ant-launcher|namemap-ant")
                    + "' org.apache.tools.ant.Main")
            .success(),
        "is 61");
    unpack(
            "<chainedmapper><globmapper from='LICENSE-j*nit.txt' to='*'/><hexmapper/></chainedmapper>",
            "<dependency><groupId>com.acme</groupId><artifactId>lower</artifactId><version>1.0</version></dependency>")
        .success();
    assertTrue(Files.exists(temporary.getRoot().toPath().resolve("out/75")));
  }

  @Test
  public void aProviderThatIsAddedAsOneFileWorksInEveryHost() throws Exception {
    buildPlugin("Integer.toHexString(name.charAt(0))", pom -> pom);
    assertWorksInEveryHost();
  }

  @Test
  public void aLibraryThatIsCopiedInByBndWorksInEveryHost() throws Exception {
    buildPlugin(
        "org.apache.commons.codec.binary.Hex.encodeHexString(name.getBytes())",
        pom ->
            pom.replace(
                    "<dependencies>",
                    "<dependencies><dependency><groupId>commons-codec</groupId><artifactId>commons-codec</artifactId><version>1.17.1</version><scope>provided</scope></dependency>")
                .replace(
                    "</moduleName>",
                    "</moduleName><bnd>-conditionalpackage: org.apache.commons.codec.*</bnd>"));
    assertWorksInEveryHost();
  }

  private Outcome unpack(String xml, String... dependencies) throws Exception {
    Files.writeString(temporary.getRoot().toPath().resolve("mapper.xml"), xml);
    Files.writeString(
        temporary.getRoot().toPath().resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.acme</groupId><artifactId>unpack</artifactId><version>1</version><packaging>pom</packaging>
          <build><plugins><plugin>
            <artifactId>maven-dependency-plugin</artifactId><version>3.11.0</version>
            <dependencies><dependency><groupId>org.namemap</groupId><artifactId>namemap-maven</artifactId><version>%s</version></dependency>%s</dependencies>
            <configuration><artifactItems><artifactItem>
              <groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version>
              <outputDirectory>out</outputDirectory>
              <fileMappers><fileMapper implementation="org.namemap.maven.NamemapFileMapper"><file>mapper.xml</file><failOnCollision>true</failOnCollision></fileMapper></fileMappers>
            </artifactItem></artifactItems></configuration>
          </plugin></plugins></build>
        </project>
        """
            .formatted(Build.version(), String.join("", dependencies)));
    return shell(MAVEN + "dependency:unpack");
  }

  @Test
  public void mavenUnpacksEveryFileThroughADefinition() throws Exception {
    unpack("<packagemapper from='*.class' to='flat/*'/>").success();
    String files = shell("cd out; find . -type f").success();
    assertMentions(files, "./flat/org.junit.Test\n", "./LICENSE-junit.txt\n");
    try (JarFile junit = new JarFile(Build.jar("junit").toFile())) {
      assertEquals(
          junit.stream().filter(entry -> !entry.isDirectory()).count(), files.lines().count());
    }
    assertEquals("", shell("find out -type d -empty").success());
  }

  @Test
  public void mavenFailsRatherThanLoseAFile() throws Exception {
    Outcome outcome = unpack("<flattenmapper/>");
    assertEquals(1, outcome.status());
    assertMentions(outcome.out(), "would overwrite that of");
  }

  private void writeModule(String name, String fileMapper) throws IOException {
    Files.writeString(
        temporary.newFolder(name).toPath().resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.acme</groupId><artifactId>%1$s</artifactId><version>7</version><packaging>pom</packaging>
          <properties><from.pom>p</from.pom></properties>
          <dependencies><dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version></dependency></dependencies>
          <build><plugins><plugin>
            <artifactId>maven-dependency-plugin</artifactId><version>3.11.0</version>
            <dependencies>
              <dependency><groupId>org.namemap</groupId><artifactId>namemap-maven</artifactId><version>%2$s</version></dependency>
              <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-script</artifactId><version>%2$s</version></dependency>
              <dependency><groupId>org.namemap</groupId><artifactId>namemap-script-javascript</artifactId><version>%2$s</version></dependency>
            </dependencies>
            <configuration>
              <includes>LICENSE*</includes><useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <fileMappers><fileMapper implementation="org.namemap.maven.NamemapFileMapper"><project>${project}</project>%3$s</fileMapper></fileMappers>
            </configuration>
          </plugin></plugins></build>
        </project>
        """
            .formatted(name, Build.version(), fileMapper));
  }

  @Test
  public void eachModuleOfABuildHasItsOwnPropertiesAndFolder() throws Exception {
    Path root = temporary.getRoot().toPath();
    Files.writeString(
        root.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>com.acme</groupId><artifactId>root</artifactId><version>1</version><packaging>pom</packaging><modules><module>one</module><module>two</module></modules></project>");
    writeModule("one", "<file>m.xml</file><properties><given>g</given></properties>");
    Files.writeString(
        root.resolve("one/m.xml"),
        "<mergemapper to='${project.version}/${from.pom}${given}.txt'/>");
    writeModule("two", "<xml><![CDATA[<scriptmapper language='javascript' src='s.js'/>]]></xml>");
    Files.writeString(root.resolve("two/s.js"), "self.addMappedName('js-' + source)");
    Outcome outcome =
        shell(
            MAVEN + "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:unpack-dependencies");
    assertMentions(outcome.success() + outcome.err(), "have the same target");
    assertMentions(
        shell("find . -name '*.txt'").success(),
        "junit-4.13.2-jar/7/pg.txt",
        "hamcrest-core-1.3-jar/7/pg.txt",
        "js-LICENSE-junit.txt");
  }
}
