package org.namemap.spi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.Test;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;

/** The small rules that plugins share: properties, spelling, targets, tokens and the deadline. */
public class TextRulesTest {
  private static String expand(String text) {
    return PropertySyntax.expand(
        text,
        name ->
            Optional.ofNullable(
                Map.of("a", "${b}", "big", "x".repeat(Limits.NAME_LENGTH)).get(name)));
  }

  @Test
  public void propertiesAreExpandedOnce() {
    assertEquals("$-${b}-${none}-${a}-$x$", expand("$$-${a}-${none}-$${a}-$x$"));
    assertEquals("plain", expand("plain"));
  }

  @Test
  public void anOpenBraceOrALongValueIsRefused() {
    assertEquals(Limits.NAME_LENGTH, expand("${big}").length());
    for (String text : List.of("${a", "${big}!", "x".repeat(Limits.NAME_LENGTH + 1))) {
      assertThrows(IllegalArgumentException.class, () -> expand(text));
    }
  }

  @Test
  public void theNearestNameIsSuggestedIfItIsNear() {
    List<String> known = List.of("from", "to", "casesensitive", "Casesensitiv");
    Map.of(
            "form",
            "from",
            "FRO",
            "from",
            "xfrom",
            "from",
            "frum",
            "from",
            "rom",
            "from",
            "casesensitv",
            "Casesensitiv",
            "kasesenzitife",
            "casesensitive",
            "ot",
            "to")
        .forEach(
            (typed, meant) ->
                assertEquals(
                    typed, " Did you mean \"" + meant + "\"?", Spelling.suggestion(typed, known)));
    for (String far : List.of("fr", "frxx", "mfro", "kazesenzitife", "xy")) {
      assertEquals(far, "", Spelling.suggestion(far, known));
    }
  }

  @Test
  public void targetsKeepTheirOrder() {
    Targets targets = new Targets("s", 0);
    List<String> expected = new ArrayList<>();
    for (String name : List.of("a", "b", "c", "d")) {
      assertEquals(expected, targets.toList());
      targets.addFrom(name.equals("b") ? List::of : (SingleTargetMapper) source -> source, name);
      targets.addFrom((SingleTargetMapper) source -> null, name);
      expected.add(name);
    }
  }

  @Test
  public void targetsAreRefusedJustBeyondEachLimit() {
    String longest = "x".repeat(Limits.NAME_LENGTH);
    for (List<String> most :
        List.of(Collections.nCopies(Limits.TARGETS, ""), Collections.nCopies(16, longest))) {
      Targets targets = new Targets("s", 1);
      most.forEach(targets::add);
      assertThrows(MappingException.class, () -> targets.add("x"));
    }
    assertThrows(MappingException.class, () -> new Targets("s", 1).add(longest + "x"));
  }

  @Test
  public void aTokenFilterSeesEachLineOrTheWholeText() {
    TokenFilter marks = token -> token.equals("drop") ? null : "<" + token + ">";
    assertEquals(
        List.of("<a>\r\n<>\n<b>\r<c>", "<a>", "", "", "<a>\r"),
        Stream.of("a\r\ndrop\n\nb\rc", "a", "drop", "", "a\r").map(marks::apply).toList());
    assertEquals(
        List.of("<a\nb>", "<t>"),
        List.of(marks.wholeText().apply("a\nb"), marks.wholeText().forOneText().filterToken("t")));
    assertEquals("<t>", marks.wholeText().filterToken("t"));
    assertEquals(Optional.of(true), TokenFilter.byLine().defaultValue());
  }

  @Test
  public void aTokenizerCanReplaceItsDelimiters() {
    assertEquals("a-b", Tokenizer.lines().filter("a\r\nb", token -> token, "-"));
    assertEquals("\na\r\nb", Tokenizer.lines().apply("\na\r\nb"));
    assertThrows(
        MappingException.class,
        () -> Tokenizer.lines().filter("a\nb", token -> "x".repeat(Limits.NAME_LENGTH), null));
  }

  @Test
  public void aScriptsErrorNamesItsLineIfThatIsKnown() {
    Script.Source source = new Script.Source("js", "s.js", "");
    assertEquals(
        List.of("line 1 of s.js: no", "s.js: no"),
        List.of(source.errorAt(1, " no "), source.errorAt(0, "no")));
  }
}
