package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertRefused;

import org.junit.Test;

/** A preset and its use make one task together. */
public class PresetsTest extends InBuild {
  private static String preset(String element) {
    return "<presetdef name='p'>" + element + "</presetdef>";
  }

  @Test
  public void eachGivesSomeOfTheAttributes() {
    assertKnown("use", preset("<property name='v' value='preset'/>") + "<p value='use'/>" + PROBE);
    assertKnown("preset", preset("<property value='preset'/>") + "<p name='v'/>" + PROBE);
  }

  @Test
  public void thePresetsChildrenComeFirst() {
    assertKnown(
        "default",
        preset("<sequential>" + DEFAULT + "</sequential>")
            + "<p><property name='v' value='use'/></p>"
            + PROBE);
  }

  @Test
  public void theTextOfTheUseReplacesThePresets() {
    String build = preset("<property name='v'>preset</property>") + "<p>%s</p>" + PROBE;
    assertKnown("use", build.formatted("use"));
    assertKnown("preset", build.formatted(" "));
  }

  @Test
  public void soItDoesInAMapper() {
    assertEquals(
        "use",
        last(preset("<scriptmapper language='javascript'>preset</scriptmapper>") + "<p>use</p>")
            .definition()
            .text());
  }

  @Test
  public void onlyTheConditionsOfTheUseCount() {
    assertKnown(
        "preset", preset("<property name='v' value='preset' if:set='never'/>") + "<p/>" + PROBE);
    assertKnown(
        "default",
        preset("<property name='v' value='preset'/>") + "<p if:set='never'/>" + DEFAULT + PROBE);
  }

  @Test
  public void aPresetMayTakeTheNameOfItsTask() {
    assertKnown(
        "x",
        "<presetdef name='basename'><basename suffix='.y'/></presetdef><basename property='v' file='x.y'/>"
            + PROBE);
  }

  @Test
  public void aMacroGetsTheAttributesOfBoth() {
    assertKnown(
        "preset",
        "<macrodef name='m'><attribute name='a'/><attribute name='b'/><sequential><property name='@{a}' value='@{b}'/></sequential></macrodef>"
            + preset("<m a='other' b='preset'/>")
            + "<p a='v'/>"
            + PROBE);
  }

  @Test
  public void aMacroThatCallsItselfThroughAPresetIsADoubt() {
    assertDoubt(
        "default",
        "<macrodef name='m'><sequential><p/></sequential></macrodef>"
            + preset("<m/>")
            + "<p/>"
            + DEFAULT
            + PROBE,
        "calls itself");
  }

  @Test
  public void aMacrosParameterInAPresetIsADoubt() {
    assertDoubt(
        "default",
        "<macrodef name='m'><attribute name='a'/><sequential>"
            + preset("<property name='@{a}'/>")
            + "</sequential></macrodef><m a='v'/><p value='x'/>"
            + DEFAULT
            + PROBE,
        "parameter in its preset");
  }

  @Test
  public void aChainOfPresetsHasALimit() {
    assertRefused(
        () -> read(preset("<echo/>") + preset("<p/>").repeat(10_000) + "<p/>" + PROBE),
        "limit of 300 levels");
  }
}
