package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;

public class BuildFileTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path write(String name, String text) throws IOException {
    Path file = folder.getRoot().toPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private MapperDocument read(String xml) throws IOException {
    return MapperXml.read(
        write("build.xml", xml), Environment.defaults().withProperties(Map.of("a", "given")));
  }

  /** Returns an attribute's value, with ~ for the folder of the build file. */
  private String shortened(DeclaredMapper mapper, String attribute) {
    return mapper
        .definition()
        .attribute(attribute)
        .orElseThrow()
        .replace(folder.getRoot().toString(), "~")
        .replace(File.pathSeparatorChar, ' ')
        .replace('\\', '/');
  }

  @Test
  public void aGivenPropertyWinsOverTheDocument() throws IOException {
    MapperDocument document =
        MapperXml.read(
            write(
                "build.xml",
                "<project><property name='a' value='document'/><xmapper to='${a}'/></project>"),
            Environment.defaults().withProperties(Map.of("a", "given")));
    assertEquals("given", shortened(document.only(), "to"));
  }

  @Test
  public void theFirstValueOutsideTheTargetsWins() throws IOException {
    MapperDocument document =
        read(
            """
            <project>
              <target><property name="b" value="target"/></target>
              <property name="b" value="1"/>
              <property name="b" value="2"/>
              <xmapper to="${b}"/>
            </project>
            """);
    assertEquals("1", shortened(document.only(), "to"));
    assertEquals(Optional.of("1"), document.environment().property("b"));
  }

  @Test
  public void aPropertyThatOnlyATargetSetsHasThatValue() throws IOException {
    MapperDocument document =
        read(
            "<project><target><property name='t' value='T'/></target><xmapper to='${t}'/></project>");
    assertEquals("T", shortened(document.only(), "to"));
  }

  @Test
  public void theDocumentWinsOverASystemProperty() throws IOException {
    MapperDocument document =
        read(
            "<project><property name='user.name' value='me'/><xmapper to='${user.name}'/></project>");
    assertEquals("me", shortened(document.only(), "to"));
  }

  @Test
  public void aLocationIsRelativeToTheBasedir() throws IOException {
    MapperDocument document =
        read(
            "<project basedir='sub'><property name='out' location='../o'/><xmapper to='${out}'/></project>");
    assertEquals("~/o", shortened(document.only(), "to"));
  }

  @Test
  public void theBasedirIsRelativeToTheBuildFile() throws IOException {
    MapperDocument document = read("<project basedir='sub'><xmapper to='${basedir}'/></project>");
    assertEquals("~/sub", shortened(document.only(), "to"));
  }

  @Test
  public void aSystemPropertyIsUsedIfNothingElseSetsIt() throws IOException {
    MapperDocument document = read("<project><xmapper to='${java.version}'/></project>");
    assertEquals(System.getProperty("java.version"), shortened(document.only(), "to"));
  }

  @Test
  public void aPropertyFileRefersToItselfInAnyOrderAndMayBeAbsent() throws IOException {
    write("p.properties", "b=${z}/${a}\nz=Z");
    assertEquals(
        "Z/given",
        shortened(
            read("<mappers><property file='no'/><property file='p.properties'/><x to='${b}'/></mappers>")
                .only(),
            "to"));
    write("p.properties", "b=${z}\nz=${b}");
    assertMentions(
        assertThrows(
                DefinitionException.class,
                () -> read("<mappers><property file='p.properties'/></mappers>"))
            .getMessage(),
        "b -> z -> b");
  }

  @Test
  public void choosesAMapperByIdOrLineAndAFaultStaysWithItsMapper() throws IOException {
    MapperDocument document =
        read(
            """
        <project>
          <target><copy><mapper>
            <xmapper id="inner"/>
          </mapper></copy></target>
          <mapper refid="nowhere"/>
        </project>
        """);
    assertEquals("xmapper", document.withId("inner").definition().name());
    assertEquals("xmapper", document.atLine(3).definition().name());
    assertEquals("mapper", document.atLine(4).definition().name());
    assertRefused(document.atLine(5)::definition, "build.xml:5:3", "nowhere");
    assertRefused(document::only, "2 mappers", "line 2, line 5");
    assertRefused(() -> document.atLine(1), "no mapper on line 1");
    assertRefused(() -> document.withId("x"), "no mapper has the id");
  }

  @Test
  public void foldsEveryFormOfClassPathAndATypedefIntoAttributes() throws IOException {
    for (String jar : List.of("lib/b.jar", "lib/x/a.jar", "lib/old.jar", "lib/read.me")) {
      write(jar, "");
    }
    DeclaredMapper mapper =
        read("""
        <project>
          <path id="p" location="one"><fileset dir="lib" includes="**/*.jar"><exclude name="old*"/></fileset></path>
          <typedef name="strip" classname="com.example.StripMapper" classpath="t1;t2" classpathref="p">
            <classpath><pathelement path="n1:n2"/><path refid="p"/></classpath>
          </typedef>
          <strip to="x"/>
        </project>
        """)
            .only();
    assertEquals("<mapper classname=\"com.example.StripMapper\">", mapper.definition().tag());
    assertEquals(
        "~/t1 ~/t2 ~/one ~/lib/b.jar ~/lib/x/a.jar ~/n1 ~/n2", shortened(mapper, "classpath"));
  }

  @Test
  public void tellsWhatOnlyARunningBuildKnows() throws IOException {
    List<DeclaredMapper> mappers =
        read("""
        <project>
          <property name="out" value="${env.OUT}/x"/>
          <mapper><xmapper from="@{literal}" to="${out}"/></mapper>
          <macrodef name="m"><sequential><xmapper to="@{dir}"/><xmapper/></sequential></macrodef>
        </project>
        """)
            .mappers();
    assertEquals(Set.of("env.OUT"), mappers.get(0).undefinedProperties());
    assertEquals(
        List.of(false, true, false),
        mappers.stream().map(DeclaredMapper::usesMacroParameters).toList());
  }
}
