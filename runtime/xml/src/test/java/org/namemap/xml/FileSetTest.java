package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.io.File;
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
}
