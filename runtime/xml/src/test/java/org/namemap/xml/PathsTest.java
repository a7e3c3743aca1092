package org.namemap.xml;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.Test;
import org.namemap.api.Location;

/** An answer is sure only if it is the same on every path that a user can take to the mapper. */
public class PathsTest extends InBuild {
  @Test
  public void anotherTargetThatAUserCanRunIsAPath() {
    assertWarning(
        "default",
        "<target name='-r'><property name='v' value='r'/></target><target name='release' depends='-r,u'/><target name='u'>"
            + DEFAULT
            + PROBE
            + "</target>",
        "\"release\"");
  }

  @Test
  public void aTargetThatStartsWithAHyphenIsNoPathByItself() {
    assertKnown(
        "default",
        "<target name='-init'>"
            + DEFAULT
            + "</target><target name='t' depends='-init,-u'/><target name='-u'>"
            + PROBE
            + "</target>");
  }

  @Test
  public void aSkippedMapperIsReadWithItsConditionMet() {
    assertWarning(
        "no",
        "<condition property='v' value='yes' else='no'><isset property='k'/></condition><target name='u' if='k'>"
            + PROBE
            + "</target>",
        "\"k\"");
    assertKnown("default", DEFAULT + "<target name='u' if='k'>" + PROBE + "</target>");
  }

  @Test
  public void whatDecidesTheConditionMayBeChangedToo() {
    assertWarning(
        "no",
        "<condition property='k'><isset property='y'/></condition><condition property='v' value='yes' else='no'><isset property='y'/></condition><target name='u' if='k'>"
            + PROBE
            + "</target>",
        "condition");
  }

  @Test
  public void aMetConditionCastsNoDoubtOnAnotherMapper() {
    assertKnown(
        "no",
        "<condition property='v' value='yes' else='no'><isset property='k'/></condition><target name='a' if='k'><flattenmapper/></target><target name='u' depends='a'>"
            + PROBE
            + "</target>");
  }

  @Test
  public void antWithTheBuildsOwnFileIsACall() {
    assertWarning(
        "default",
        DEFAULT
            + "<target name='t'><ant antfile='${ant.file}' target='u'><property name='v' value='p'/></ant></target><target name='u'>"
            + PROBE
            + "</target>",
        "<ant>");
    assertKnown(
        "default",
        DEFAULT
            + "<target name='t'><ant dir='sub' target='u'><property name='v' value='p'/></ant></target><target name='u'>"
            + PROBE
            + "</target>");
  }

  @Test
  public void parametersOutlastACallThatInheritsNothing() {
    assertWarning(
        "default",
        DEFAULT
            + "<target name='t'><antcall target='m'><param name='v' value='p'/></antcall></target><target name='m'><antcall target='u' inheritAll='no'/></target><target name='u'>"
            + PROBE
            + "</target>",
        "<antcall>");
  }

  @Test
  public void aCallReadsTheTopLevelAgain() {
    assertWarning(
        "default",
        DEFAULT
            + "<mergemapper id='m' to='${v}'/><target name='t'><antcall target='u'><param name='v' value='p'/></antcall></target><target name='u'><mapper refid='m'/></target>",
        "<antcall>");
  }

  @Test
  public void aCallThatCannotBeFollowedMayPassAnyParameter() {
    assertWarning(
        "default",
        DEFAULT
            + "<target name='t'><antcall target='u'><propertyset/></antcall></target><target name='u'>"
            + PROBE
            + "</target>",
        "cannot be followed");
    assertWarning(
        "default",
        DEFAULT
            + "<target name='t'><exec outputproperty='x'/><antcall target='${x}'/></target><target name='u'>"
            + PROBE
            + "</target>",
        "cannot be followed");
    assertWarning(
        "default",
        DEFAULT
            + "<target name='t'><subant target='u' buildpath='.'/></target><target name='u'>"
            + PROBE
            + "</target>",
        "cannot be followed");
    assertWarning(
        "default",
        DEFAULT
            + "<target name='t'><mytask target='u'/></target><target name='u'>"
            + PROBE
            + "</target>",
        "cannot be followed");
  }

  @Test
  public void theWrittenStartOfATargetsNameNarrowsTheDoubt() {
    assertKnown(
        "default",
        DEFAULT
            + "<target name='t'><exec outputproperty='x'/><antcall target='do-${x}'/></target><target name='u'>"
            + PROBE
            + "</target>");
  }

  @Test
  public void aTargetThatCallsItselfEnds() {
    assertDoubt(
        "default",
        DEFAULT
            + "<target name='u'>"
            + PROBE
            + "<antcall target='u'><param name='v' value='${v}+'/></antcall></target>",
        "\"v\"");
  }

  @Test
  public void aReferenceWithoutAValueStillBlocks() {
    assertEquals(1, last("<target name='u' if='v'>" + PROBE + "</target>").blockingDoubts().size());
  }

  @Test
  public void aPresetIsTheLastOneBeforeTheMapper() {
    String preset = "<presetdef name='p'><mergemapper to='%s'/></presetdef>";
    assertKnown(
        "a",
        "<target name='a'>"
            + preset.formatted("a")
            + "<p/></target><target name='b'>"
            + preset.formatted("b")
            + "</target>");
  }

  @Test
  public void aMacroCanMakeAnId() {
    assertKnown(
        "x",
        "<macrodef name='m'><attribute name='id'/><sequential><mergemapper id='@{id}' to='x'/></sequential></macrodef><m id='k'/><mapper refid='k'/>");
  }

  @Test
  public void aChosenTargetGivesItsOwnAnswer() {
    MapperDocument document =
        read(
            DEFAULT
                + "<target name='t'><antcall target='u'><param name='v' value='p'/></antcall></target><target name='none'/><target name='u'>"
                + PROBE
                + "</target>");
    DeclaredMapper mapper = document.forTarget("t").only();
    assertEquals(List.of(), mapper.doubts());
    assertEquals(Optional.of("p"), mapper.definition().attribute("to"));
    assertRefused(() -> document.forTarget("none").only(), "no mapper", "\"none\"");
  }

  @Test
  public void tooManyPathsGiveAWarningAndNoError() {
    String chain =
        IntStream.range(0, 700)
            .mapToObj(
                i -> "<target name='t%d' depends='t%d'><task a='b'/></target>".formatted(i + 1, i))
            .collect(joining());
    assertWarning(
        "default",
        DEFAULT + chain + "<target name='t0'>" + PROBE + "</target>",
        "could not all be followed");
  }

  @Test
  public void aCallMayChangeTheBaseDirectory() {
    String build =
        "<target name='t'><antcall target='-u'><param name='basedir' value='sub'/></antcall></target><target name='-u'><mergemapper to='${basedir}'/></target>";
    assertEquals("basedir", last(build).doubts().get(0).property());
  }

  @Test
  public void anImportThatWasNotReadIsListed() {
    write("lib.xml", "<project/>");
    MapperDocument document =
        read(
            "<import file='lib.xml'/><import file='absent.xml' optional='yes'/>\n<import file='lib.xml' if:set='never'/>\n<import><file/></import>");
    assertEquals(List.of(2, 3), document.unreadImports().stream().map(Location::line).toList());
  }

  @Test
  public void whetherACallLeadsToAMapperDependsOnTheCallersMacros() {
    String caller =
        "<target name='%s'><macrodef name='step'><sequential>%s</sequential></macrodef><antcall target='-run'><param name='v' value='p'/></antcall></target>";
    assertKnown(
        "p",
        DEFAULT
            + "<target name='-run'><step/></target>"
            + caller.formatted("a", "")
            + caller.formatted("b", PROBE));
  }

  @Test
  public void aParameterThatChangesTheTargetsCannotBeFollowed() {
    String build =
        "<property name='x' value='-a'/><extension-point name='-e'/><bindtargets targets='${x}' extensionPoint='-e'/><target name='-a'>"
            + DEFAULT
            + "</target><target name='-b'/><target name='t'><antcall target='-u'><param name='x' value='-b'/></antcall></target><target name='-u' depends='-e'>"
            + PROBE
            + "</target>";
    assertWarning("default", build, "cannot be followed");
  }
}
