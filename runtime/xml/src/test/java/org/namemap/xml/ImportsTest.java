package org.namemap.xml;

import java.nio.file.Path;
import org.junit.Test;

public class ImportsTest extends InBuild {
  private static final String SETTER = "<target name='set'>" + DEFAULT + "</target>";

  private static String dependingOn(String target) {
    return "<target name='last' depends='" + target + "'>" + PROBE + "</target>";
  }

  @Test
  public void aBuildKnowsItsOwnFileAndNames() {
    Path file = write("build.xml", "");
    assertKnown(
        file + " " + file + " own all",
        "<project name='own' default='all'><mergemapper to='${ant.file} ${ant.file.own} ${ant.project.name} ${ant.project.default-target}'/></project>");
  }

  @Test
  public void anImportedProjectKnowsItsFile() {
    Path file = write("sub/lib.xml", "<project name='lib'/>");
    assertKnown(file.toString(), "<import file='sub/lib.xml'/><mergemapper to='${ant.file.lib}'/>");
  }

  @Test
  public void aFileIsImportedOnceAndIncludedEachTime() {
    write(
        "lib.xml",
        "<project name='lib'><condition property='v' value='again'><isset property='seen'/></condition><property name='seen' value=''/></project>");
    assertKnown("default", "<import file='lib.xml'/><import file='lib.xml'/>" + DEFAULT + PROBE);
    assertKnown(
        "again", "<include file='lib.xml'/><include file='lib.xml' as='b'/>" + DEFAULT + PROBE);
  }

  @Test
  public void theNamesOfNestedIncludesAddUp() {
    write("inner.xml", "<project name='inner'>" + SETTER + "</project>");
    write("outer.xml", "<project name='outer'><include file='inner.xml'/></project>");
    assertKnown("default", "<include file='outer.xml'/>" + dependingOn("outer.inner.set"));
  }

  @Test
  public void aPrefixEndsWithItsInclude() {
    write("first.xml", "<project name='first'/>");
    write("second.xml", "<project name='second'>" + SETTER + "</project>");
    assertKnown(
        "default",
        "<include file='first.xml'/><include file='second.xml' as='s' prefixSeparator='-'/>"
            + dependingOn("s-set"));
  }

  @Test
  public void anImportFollowsTheFolderOfTheFileThatHoldsIt() {
    write("sub/inner.xml", "<project>" + DEFAULT + "</project>");
    write("sub/outer.xml", "<project><import file='inner.xml'/></project>");
    assertKnown("default", "<import file='sub/outer.xml'/>" + PROBE);
  }

  @Test
  public void anImportWhoseNameIsInDoubtMaySetAnything() {
    assertDoubt(
        "default",
        "<exec outputproperty='x'/><import file='${x}' optional='yes'/>" + DEFAULT + PROBE,
        "\"x\"");
  }

  @Test
  public void theIncludeOfAFileSetIsNoImport() {
    assertKnown("default", "<fileset><include name='*'/></fileset>" + DEFAULT + PROBE);
  }
}
