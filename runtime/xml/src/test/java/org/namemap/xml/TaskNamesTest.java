package org.namemap.xml;

import org.junit.Test;

/** Which definition the name of a task stands for. */
public class TaskNamesTest extends InBuild {
  private static final String UNSURE =
      "<condition property='c'><matches string='a' pattern='b'/></condition>";

  private static String macro(String attributes, String value) {
    return "<macrodef "
        + attributes
        + "><sequential><property name='v' value='"
        + value
        + "'/></sequential></macrodef>";
  }

  @Test
  public void letterCaseCounts() {
    assertKnown(
        "one", macro("name='setV'", "one") + macro("name='setv'", "two") + "<setV/>" + PROBE);
  }

  @Test
  public void theNamespaceCounts() {
    String both = macro("name='m' uri='urn:a'", "a") + macro("name='m'", "plain");
    assertKnown("a", both + "<x:m xmlns:x='urn:a'/>" + PROBE);
    assertKnown("a", both + "<sequential xmlns:x='urn:a'><x:m/></sequential>" + PROBE);
    assertKnown("a", both + "<m xmlns='urn:a'/>" + PROBE);
    assertKnown("plain", both + "<m/>" + PROBE);
  }

  @Test
  public void antsOwnNamespaceIsTheEmptyOne() {
    assertKnown("own", macro("name='m' uri='antlib:org.apache.tools.ant'", "own") + "<m/>" + PROBE);
  }

  @Test
  public void aMacroInANamespaceMayWrapTheTaskOfItsName() {
    assertKnown(
        "wrapped",
        macro("name='property' uri='urn:a'", "wrapped") + "<property xmlns='urn:a'/>" + PROBE);
  }

  @Test
  public void anAntlibDefinesInTheNamespaceThatItIsLoadedInto() {
    write(
        "lib.xml",
        "<antlib xmlns:c='ant:current'>"
            + macro("name='inner'", "lib")
            + "<macrodef name='outer'><sequential><c:inner/></sequential></macrodef></antlib>");
    assertKnown(
        "lib",
        "<typedef file='lib.xml' uri='urn:a'/>"
            + macro("name='inner'", "main")
            + "<outer xmlns='urn:a'/>"
            + PROBE);
  }

  @Test
  public void theLastDefinitionStandsWhateverItsKind() {
    assertKnown(
        "default",
        macro("name='m'", "macro") + "<presetdef name='m'>" + DEFAULT + "</presetdef><m/>" + PROBE);
  }

  @Test
  public void aClassMayTakeTheNameOfAKnownTask() {
    assertDoubt(
        "default",
        "<taskdef name='basename' classname='com.example.Other'/><basename property='v' file='x'/>"
            + DEFAULT
            + PROBE,
        "<basename> may set it");
  }

  @Test
  public void aSecondDefinitionThatAntMayPassOverIsADoubt() {
    String build =
        UNSURE + macro("name='m'", "one") + macro("name='m' %s:set='c'", "two") + "<m/>" + PROBE;
    assertDoubt("one", build.formatted("if"), "<matches>");
    assertDoubt("two", build.formatted("unless"), "<matches>");
  }

  @Test
  public void soIsOneThatMayReplaceAKnownTask() {
    assertDoubt(
        "x",
        UNSURE
            + macro("name='basename' if:set='c'", "macro")
            + "<basename property='v' file='x'/>"
            + PROBE,
        "<matches>");
  }

  @Test
  public void anOnlyDefinitionIsNoDoubt() {
    assertKnown("one", UNSURE + macro("name='m' if:set='c'", "one") + "<m/>" + PROBE);
  }
}
