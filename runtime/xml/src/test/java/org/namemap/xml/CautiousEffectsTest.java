package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.List;
import org.junit.Test;
import org.namemap.api.Environment;

/** A task that is not known to be harmless may change whatever it names. */
public class CautiousEffectsTest extends InBuild {
  @Test
  public void aFileInAnyAttribute() {
    assertWarning(
        "default",
        "<jar jarfile='app.jar' basedir='classes'/><available file='app.jar' property='v' value='there'/>"
            + DEFAULT
            + PROBE,
        "<jar>");
    assertKnown(
        "default",
        "<jar jarfile='app.jar' basedir='classes'/><available file='other' property='v' value='there'/>"
            + DEFAULT
            + PROBE);
  }

  @Test
  public void aFileInANestedOrReferencedFileSet() {
    write("cache/a", "");
    assertWarning(
        "there",
        "<delete><fileset dir='cache'/></delete><available file='cache/a' property='v' value='there'/>"
            + DEFAULT
            + PROBE,
        "<fileset>");
    assertWarning(
        "there",
        "<fileset id='s' dir='cache'/><delete><fileset refid='s'/></delete><available file='cache/a' property='v' value='there'/>"
            + DEFAULT
            + PROBE,
        "<fileset>");
    assertKnown(
        "there",
        "<fileset id='s' dir='cache'/><available file='cache/a' property='v' value='there'/>"
            + DEFAULT
            + PROBE);
  }

  @Test
  public void aFileOnACommandLine() {
    assertWarning(
        "default",
        "<exec><arg line='-o=made x'/></exec><available file='made' property='v' value='there'/>"
            + DEFAULT
            + PROBE,
        "<arg>");
  }

  @Test
  public void aFileWhoseNameIsInDoubt() {
    assertWarning(
        "default",
        "<input addproperty='x'/><touch file='${x}'/><available file='any' property='v' value='there'/>"
            + DEFAULT
            + PROBE,
        "<touch>");
  }

  @Test
  public void aPropertyThatIsAlreadySet() {
    assertWarning("default", DEFAULT + "<setter into='v'/>" + PROBE, "<setter>");
    assertKnown("default", DEFAULT + "<setter into='w'/>" + PROBE);
  }

  @Test
  public void antsOwnTasksReplaceNoProperty() {
    assertKnown("default", DEFAULT + "<javac srcdir='v'><include name='v'/></javac>" + PROBE);
    assertWarning(
        "default", DEFAULT + "<taskdef name='javac'/><javac srcdir='v'/>" + PROBE, "<javac>");
  }

  @Test
  public void aScriptMayReplaceWhatItMentionsOrComputes() {
    assertWarning(
        "default", DEFAULT + "<script>project.setProperty('v', 'x')</script>" + PROBE, "<script>");
    assertWarning(
        "default", DEFAULT + "<script>project.setProperty(name, 'x')</script>" + PROBE, "<script>");
    assertWarning("default", DEFAULT + "<script src='a.js'/>" + PROBE, "<script>");
    assertKnown("default", DEFAULT + "<script>project.setProperty('w', 'x')</script>" + PROBE);
  }

  @Test
  public void aLoopsSecondRoundSeesTheFirst() {
    assertWarning(
        "default",
        DEFAULT + "<for><sequential>" + PROBE + "<setter into='v'/></sequential></for>",
        "\"v\"");
  }

  @Test
  public void anImportInsideAnotherElementMaySetAnything() {
    assertWarning(
        "default", "<if><then><import file='a.xml'/></then></if>" + DEFAULT + PROBE, "<import>");
  }

  @Test
  public void aTaskThatRunsATargetMaySetAnything() {
    assertWarning(
        "default",
        "<target name='a'/><target name='u'><runtarget target='a'/>"
            + DEFAULT
            + PROBE
            + "</target>",
        "<runtarget>");
  }

  @Test
  public void anEmptyPrefixIsNoPrefix() {
    assertDoubt("default", "<xmlproperty prefix=''/>" + DEFAULT + PROBE, "<xmlproperty>");
  }

  @Test
  public void aMapperThatReadsPropertiesWhileItMapsGetsTheirDoubts() {
    for (String mapper :
        List.of(
            "<scriptmapper>getProperty('v')</scriptmapper>",
            "<scriptmapper>getProperty(source)</scriptmapper>",
            "<filtermapper><expandproperties/></filtermapper>")) {
      assertEquals(mapper, 1, last("<xmlproperty/>" + mapper).doubts().size());
      assertEquals(mapper, List.of(), last(DEFAULT + mapper).doubts());
    }
  }

  @Test
  public void anUntrustedBuildsPropertyFileIsADoubt() {
    environment = Environment.untrusted();
    assertDoubt("default", "<property file='p'/>" + DEFAULT + PROBE, "untrusted");
    assertKnown("x", "<property file='p'/><mergemapper to='x'/>");
    assertRefused(
        () ->
            MapperXml.parseMapper("<mappers><property file='p'/></mappers>", environment)
                .definition(),
        "untrusted");
  }

  @Test
  public void aFileWhoseNameTheTaskWorksOut() {
    for (String task :
        List.of(
            "<buildnumber/>", "<gunzip src='build.number.gz'/>", "<ant antfile='other.xml'/>")) {
      assertWarning(
          "default", task + "<property file='build.number'/>" + DEFAULT + PROBE, "may change");
    }
  }

  @Test
  public void antKeepsItsOwnProperties() {
    assertWarning(
        "x",
        "<property name='ant.version' value='x'/><mergemapper to='${ant.version}'/>",
        "its own");
  }

  @Test
  public void aFileThatACalledTargetNamesByTheCallersProperty() {
    String build =
        "%s<target name='-w'><touch file='${f}'/></target><target name='t'>%s<property file='p'/>"
            + DEFAULT
            + PROBE
            + "</target>";
    assertWarning(
        "default",
        build.formatted("", "<property name='f' value='p'/><antcall target='-w'/>"),
        "may change");
    assertWarning(
        "default",
        build.formatted(
            "<property name='f' value='x'/>",
            "<antcall target='-w'><param name='f' value='p'/></antcall>"),
        "may change");
  }

  @Test
  public void theTargetOfAntlrIsNoCall() {
    assertKnown(
        "default",
        "<project default='all'>"
            + DEFAULT
            + "<tstamp/><target name='g'><antlr target='${DSTAMP}.g'/></target><target name='all'>"
            + PROBE
            + "</target></project>");
  }

  @Test
  public void theTextsOfAntContribAreNeitherFilesNorResults() {
    for (String task :
        List.of(
            "<propertyregex property='p' input='v' regexp='-' replace='/'/>",
            "<c:var xmlns:c='antlib:net.sf.antcontrib' name='p' value='/'/>",
            "<for list='a/b' delimiter='/' param='p'><sequential/></for>",
            "<switch value='/'><case value='/'/></switch>")) {
      assertKnown("default", task + "<property file='local.properties'/>" + DEFAULT + PROBE);
    }
  }

  @Test
  public void antContribMayReplaceItsResult() {
    assertWarning("default", DEFAULT + "<math result='v'/>" + PROBE, "<math>");
    assertWarning("default", DEFAULT + "<var file='new.properties'/>" + PROBE, "<var>");
  }

  @Test
  public void aCustomTaskInsideAntContribStaysUnknown() {
    assertWarning(
        "default",
        DEFAULT + "<switch value='a'><case value='a'><mytask into='v'/></case></switch>" + PROBE,
        "\"v\"");
  }
}
