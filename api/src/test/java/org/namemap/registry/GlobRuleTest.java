package org.namemap.registry;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.spi.Descriptor;
import org.namemap.spi.GlobRule;
import org.namemap.spi.SingleTargetMapper;

public class GlobRuleTest {
  private static final MapperRegistry REGISTRY =
      Stub.registryOf(
          new Stub(
              GlobRule.describe(Descriptor.of("glob", "G.")),
              context -> {
                GlobRule rule = GlobRule.of(context);
                return (SingleTargetMapper)
                    source ->
                        rule.match(source) == null
                            ? null
                            : rule.fill(rule.match(source))
                                + (rule.handlesEitherSlash() ? "~" : "");
              }));

  private static Definition glob(String from, String to) {
    return Definition.of("glob").with("from", from).with("to", to);
  }

  private static String map(Definition glob, String... names) {
    return Stream.of(names)
        .map(REGISTRY.create(glob)::map)
        .map(targets -> targets.isEmpty() ? "-" : targets.get(0))
        .collect(joining(" "));
  }

  @Test
  public void theStarTakesWhatIsBetweenPrefixAndSuffix() {
    assertEquals(
        "<x> <> - - -", map(glob("ab*ba", "<*>"), "abxba", "abba", "aba", "xbxba", "abxbx"));
    assertEquals(
        List.of("x>", "<x", "t"),
        Stream.of("*>", "<*", "t").map(to -> map(glob("*", to), "x")).toList());
  }

  @Test
  public void withoutAStarTheWholeNameMustMatch() {
    assertEquals("t - -", map(glob("ab", "t"), "ab", "abab", "a"));
  }

  @Test
  public void letterCaseAndSlashesCountUnlessToldNotTo() {
    assertEquals("- -", map(glob("d/*.az", "*"), "D/x.AZ", "d\\x.az"));
    assertEquals(
        "x - - - -",
        map(
            glob("d/*.az", "*").with("casesensitive", "no"),
            "D/x.AZ",
            "d\\x.az",
            "d/x.ay",
            "e/x.az",
            "d"));
    assertEquals("- x~", map(glob("d/*.az", "*").with("handledirsep", "yes"), "D/x.az", "d\\x.az"));
    assertEquals("- -", map(glob("`*{", "*").with("casesensitive", "no"), "@x{", "`x["));
  }

  @Test
  public void letterCaseIsIgnoredBeyondAsciiToo() {
    Definition loose = glob("\u00e9/*.\u00f6", "*").with("casesensitive", "no");
    assertEquals(
        "x - - -",
        map(loose, "\u00c9/x.\u00d6", "\u00e8/x.\u00d6", "\u00c9/x.o", "\u00c9\\x.\u00d6"));
    assertEquals("x~", map(loose.with("handledirsep", "yes"), "\u00c9\\x.\u00d6"));
    assertEquals("t -", map(glob("\u00e9", "t").with("casesensitive", "no"), "\u00c9", "\u00c8"));
  }

  @Test
  public void twoStarsAreRefusedAndAnIdleOneIsWarnedOf() {
    assertThrows(DefinitionException.class, () -> REGISTRY.create(glob("*/*", "x")));
    assertEquals(
        List.of(1, 0, 0),
        Stream.of(glob("a", "*"), glob("*", "*"), glob("a", "b"))
            .map(each -> REGISTRY.resolve(each, Environment.defaults()).warnings().size())
            .toList());
  }

  @Test
  public void anExplainerNamesEachNearMiss() {
    Explainer explainer =
        REGISTRY.explainer(glob("d/*.a", "*").at(new Location("f", 7, 1)), Environment.untrusted());
    Map.of(
            "d/x.a",
            "\"x\"",
            "d/x.b",
            "ignored",
            "d/x.a \t",
            "ignored: the name ends in white space, and would match without it",
            "d\\x.a",
            "ignored: it would match with the other slash; set handledirsep=\"yes\"",
            "d/x.A",
            "ignored: it would match in another letter case; set casesensitive=\"no\"")
        .forEach(
            (name, result) ->
                assertEquals(
                    List.of(
                        "<glob from=\"d/*.a\" to=\"*\"> (line 7)  \"" + name + "\" -> " + result),
                    explainer.outline(explainer.explain(name), true)));
  }
}
