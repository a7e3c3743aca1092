package org.namemap.regexp.jdk;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Test;
import org.namemap.api.MappingException;
import org.namemap.regexp.jdk.fast.FirstCharacters;
import org.namemap.regexp.jdk.fast.PrefixSuffixMatcher;
import org.namemap.regexp.jdk.fast.SearchPlan;
import org.namemap.regexp.jdk.fast.SearchPlanner;
import org.namemap.regexp.jdk.fast.TwoEndedMatcher;
import org.namemap.regexp.jdk.syntax.Groups;
import org.namemap.regexp.jdk.syntax.Lexer;
import org.namemap.regexp.jdk.syntax.RequiredLiteral;
import org.namemap.regexp.jdk.syntax.StepBudget;

/** {@link FastPathTest} holds that a shortcut is right. This holds that it is taken. */
public class ShortcutsTest {
  private static RequiredLiteral required(String pattern) {
    return RequiredLiteral.of(Lexer.tokens(pattern), 0);
  }

  private static SearchPlan plan(String pattern) {
    return SearchPlanner.plan(Lexer.tokens(pattern), 0);
  }

  @Test
  public void theRequiredLiteralIsTheSuffixOrElseTheLongest() {
    Map.of(
            "abc.de.fgh",
            "abc",
            "(^.*[/]ja(va)ws.jar)",
            "javaws",
            "(long|er)x(no)?",
            "x",
            "a|b",
            "",
            "x".repeat(40),
            "x".repeat(32))
        .forEach(
            (pattern, literal) ->
                assertEquals(new RequiredLiteral(literal, false), required(pattern)));
    assertEquals(new RequiredLiteral(".c", true), required("^long(.*\\.c)$"));
  }

  @Test
  public void aNameWithoutTheRequiredLiteralIsRejected() {
    assertEquals(
        List.of(false, true, false),
        List.of(
            required("ab$").mayBeIn("abc"),
            required("ab").mayBeIn("abc"),
            required("ab").mayBeIn("ba")));
  }

  @Test
  public void alternativesAnchorsInGroupsAndQuotationsArePlanned() {
    for (String pattern :
        List.of("(.java|.src)$", "a|b", "(^a)", "\\Q/\\E.*", "(?:a)?b+?", "a".repeat(200))) {
      assertTrue(pattern, new JdkRegexp(pattern, 0).isPlanned());
    }
    for (String pattern : List.of("(a)*", "a++", "a|(b)+", "(a+)+|b", "(?=a)", "a".repeat(201))) {
      assertFalse(pattern, new JdkRegexp(pattern, 0).isPlanned());
    }
  }

  @Test
  public void aPlanKnowsWhereAMatchCanStart() {
    assertEquals(
        List.of(true, false, false),
        Stream.of("(^a)", "^a|b", "a").map(pattern -> plan(pattern).anchored()).toList());
    assertEquals(
        List.of(7, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE),
        Stream.of("(ab|c.{4})$", "a*$", "a|b$", "a(?:b$)?")
            .map(pattern -> plan(pattern).reach())
            .toList());
    assertEquals(
        List.of(2, 3),
        List.of(plan("a|b").first().next("xyb", 0, 3), plan("c").first().next("xyb", 0, 3)));
    assertEquals(
        List.of(true, false),
        List.of(plan("(a*)b").leadingRun() != null, plan("a?b").leadingRun() != null));
  }

  @Test
  public void aRunKnowsWhatCanFollowIt() {
    FirstCharacters slash = ((SearchPlan.Run) plan(".*/").steps()[0]).nextCharacters();
    assertEquals(
        List.of(1, 3, false),
        List.of(
            slash.previous("a/bcd", 4, 0), slash.next("abc/", 1, 4), slash.isDisjointFromRun()));
    assertTrue(((SearchPlan.Run) plan("[^/]*/").steps()[0]).nextCharacters().isDisjointFromRun());
  }

  @Test
  public void aPlanSuitsOneLineWithoutSurrogatePairs() {
    assertEquals(
        List.of(true, false, false),
        Stream.of("a\u20ac", "\n", "\ud83d\ude00").map(SearchPlan::canSearch).toList());
  }

  @Test
  public void aPatternThatStartsWithAnythingMissesOnlyOnce() {
    assertFalse(new JdkRegexp("(.*)(x|y)+", 0).search("a".repeat(100_000)).next());
    assertEquals(
        List.of(false, false, false, false),
        Stream.of(".*a|b", "(.*)\\1", "(.*a)?b", ".?a")
            .map(pattern -> Groups.startsWithAnything(Lexer.tokens(pattern)))
            .toList());
  }

  @Test
  public void aChoiceThatReadsNothingCostsAStep() {
    Map.of(
            "(a|b+)",
            "(a|b+)",
            "(|a*)",
            "((?=)|(?=)a*)",
            "^?a",
            "(?:(?=)^)?a",
            "()\\1*",
            "((?=))(?:(?=)\\1)*")
        .forEach(
            (pattern, counted) ->
                assertEquals(counted, StepBudget.countEmptySteps(Lexer.tokens(pattern), pattern)));
  }

  @Test
  public void aLongPatternGetsAStartThatCompilesQuickly() {
    String longest = "a".repeat(1000);
    assertEquals(
        List.of(longest, "(?=)" + longest + "a", "?" + longest),
        Stream.of(longest, longest + "a", "?" + longest)
            .map(StepBudget::withoutLongPrefix)
            .toList());
  }

  @Test
  public void onlyRareSyntaxWithManyChoicesEscapesTheBudget() {
    assertEquals(
        List.of(true, true, false, false),
        Stream.of("(?x)a{2}", "(?x)a|b|c|d|e", "(?x)a|b|c|d", "a{2}")
            .map(pattern -> new JdkRegexp(pattern, 0).escapesStepBudget())
            .toList());
  }

  @Test
  public void theBudgetAllowsExactlyItsSteps() {
    assertEquals(
        StepBudget.STEPS + StepBudget.BETWEEN_CHECKS, StepBudget.check(StepBudget.STEPS, ""));
    assertThrows(MappingException.class, () -> StepBudget.check(StepBudget.STEPS + 1, ""));
  }

  @Test
  public void aBadPatternSaysWhere() {
    assertMentions(
        assertThrows(
                IllegalArgumentException.class,
                () -> new JdkRegexpProvider().compile("ab[", Set.of()))
            .getMessage(),
        "near character 3");
  }

  @Test
  public void aPatternWithOnePlaceForEachPartIsMatchedFromItsTwoEnds() {
    assertEquals(
        List.of(true, true, true, false, false),
        Stream.of("^a(.*)/([^/]+)/([^/]*)$", "(.+)-\\d+$", "^.*$", "(.*)/([^.]*)$", "(.*)/(.*)$")
            .map(pattern -> TwoEndedMatcher.of(plan(pattern), 3) != null)
            .toList());
  }

  @Test
  public void aGlobInDisguiseIsSeen() {
    assertEquals(
        List.of(
            new PrefixSuffixMatcher("a/", ".b"),
            new PrefixSuffixMatcher("", "b"),
            new PrefixSuffixMatcher("", "")),
        Stream.of("^a/(.*)\\.b$", "(.*?)b$", "^(.*)$")
            .map(pattern -> PrefixSuffixMatcher.of(plan(pattern)))
            .toList());
  }
}
