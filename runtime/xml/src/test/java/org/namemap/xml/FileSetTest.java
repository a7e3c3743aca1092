package org.namemap.xml;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.Before;
import org.junit.Test;
import org.namemap.api.Environment;

public class FileSetTest extends InBuild {
  @Before
  public void writeJars() {
    write("lib/a.jar", "");
    write("lib/[b].jar", "");
    write("lib/sub/c.jar", "");
  }

  private String filesOf(String fileSet) {
    return last("<mapper classname='C'><classpath>" + fileSet + "</classpath></mapper>")
        .definition()
        .attribute("classpath")
        .orElseThrow()
        .replace(new File(temporary.getRoot(), "lib") + File.separator, "")
        .replace(File.pathSeparatorChar, ' ')
        .replace('\\', '/');
  }

  @Test
  public void withoutPatternsItHoldsEveryFileAndNoFolder() {
    assertEquals("[b].jar a.jar sub/c.jar", filesOf("<fileset dir='lib' includes=''/>"));
  }

  @Test
  public void itMayNameOneFile() {
    assertEquals("a.jar", filesOf("<fileset file='lib/a.jar'/>"));
  }

  @Test
  public void bracketsAreLetters() {
    assertEquals("[b].jar", filesOf("<fileset dir='lib'><include name='[b].jar'/></fileset>"));
  }

  @Test
  public void aFinalSlashMeansAllBelow() {
    assertEquals("sub/c.jar", filesOf("<fileset dir='lib' includes='sub/'/>"));
  }

  @Test
  public void aSelectorIsRefused() {
    assertRefused(() -> filesOf("<fileset dir='lib'><size/></fileset>"), "<size>", "<include>");
  }

  @Test
  public void itNeedsAFolderThatExists() {
    assertRefused(() -> filesOf("<fileset/>"), "\"dir\" or \"file\"");
    assertRefused(() -> filesOf("<fileset dir='absent'/>"), "no folder", "absent");
  }

  @Test
  public void anUntrustedDefinitionListsNoFolder() {
    environment = Environment.untrusted();
    assertRefused(() -> filesOf("<fileset dir='lib'/>"), "untrusted");
  }

  @Test
  public void anAttributeThatIsNotSupportedIsRefused() {
    assertRefused(() -> filesOf("<fileset dir='lib' includesfile='list'/>"), "includesfile");
    assertRefused(
        () -> filesOf("<fileset dir='lib'><include name='a' when='x'/></fileset>"), "just name");
  }

  @Test
  public void itTakesTheFilesThatAntTakes() throws IOException {
    List.of("C.JAR", ".git/x.jar", "sub/CVS/y.jar", "old.jar~", ".gitignore", "sub/deep/d.jar")
        .forEach(name -> write("lib/" + name, ""));
    List<String> sets =
        new ArrayList<>(
            List.of(
                "file='lib/a.jar'",
                "file='lib/absent.jar'",
                "dir='absent' erroronmissingdir='no'"));
    for (String pattern :
        List.of(
            "**.jar",
            "**/*.jar",
            "*/*",
            "sub/**/?.jar",
            "/a.jar",
            "./a.jar",
            "sub\\",
            "sub",
            "SUB/c.jar,a.*")) {
      for (String more : List.of("", "casesensitive='no'", "defaultexcludes='no'")) {
        sets.add("dir='lib' includes='%s' %s".formatted(pattern, more));
        sets.add("dir='lib' excludes='%s' %s".formatted(pattern, more));
      }
    }
    for (String attributes : sets) {
      String fileSet = "<fileset " + attributes + "/>";
      Project ant = new Project();
      ant.init();
      ant.setUserProperty("basedir", temporary.getRoot().toString());
      ProjectHelper.configureProject(
          ant, write("ant.xml", "<project><path id='p'>" + fileSet + "</path></project>").toFile());
      org.apache.tools.ant.types.Path expected = ant.getReference("p");
      assertEquals(
          fileSet,
          Stream.of(expected.list()).sorted().collect(joining(File.pathSeparator)),
          last("<mapper classname='C'><classpath>" + fileSet + "</classpath></mapper>")
              .definition()
              .attribute("classpath")
              .orElse(""));
    }
  }

  @Test
  public void ifAndUnlessOfAPatternWorkAsInAnt() {
    for (String kind : List.of("include", "exclude")) {
      for (String condition : List.of("if", "unless")) {
        for (String value : List.of("set", "unset", "true", "off", "${set}", "${unset}", "")) {
          String start =
              "<project><property name='set' value='false'/><path id='p'><fileset dir='lib'><%s name='a.jar' %s='%s'/></fileset></path>"
                  .formatted(kind, condition, value);
          Project ant = new Project();
          ant.init();
          ant.setUserProperty("basedir", temporary.getRoot().toString());
          ProjectHelper.configureProject(ant, write("ant.xml", start + "</project>").toFile());
          org.apache.tools.ant.types.Path expected = ant.getReference("p");
          assertEquals(
              start,
              Stream.of(expected.list()).sorted().collect(joining(File.pathSeparator)),
              last(start + "<mapper classname='C' classpathref='p'/></project>")
                  .definition()
                  .attribute("classpath")
                  .orElse(""));
        }
      }
    }
  }
}
