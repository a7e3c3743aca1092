package org.namemap.regexp.jdk;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.junit.Test;
import org.namemap.regexp.jdk.fast.SearchPlanner;
import org.namemap.regexp.jdk.fast.TwoEndedMatcher;
import org.namemap.regexp.jdk.syntax.Lexer;
import org.namemap.spi.Regexp;

/** Holds every shortcut to java.util.regex. Set {@code -Dcases=1000000} for a long run. */
public class FastPathTest {
  private static final String[] ATOMS = {
    "a",
    "b",
    "A",
    "ab",
    "/",
    "\\.",
    "\\$",
    "-",
    ".",
    ".",
    ".",
    "[ab]",
    "[^/]",
    "[^a\\.]",
    "[]a]",
    "[a-c&&[^b]]",
    "\\w",
    "\\d",
    "\\S",
    "\u00e9",
    "]",
    "}"
  };
  private static final String[] RARE_ATOMS = {
    "^",
    "$",
    "\\b",
    "\\1",
    "\\n",
    "\n",
    "\ud83d\ude00",
    "\\Qa.\\E",
    "\\Q/\\E",
    "\\Q\\\\E",
    "\\Q1\\E",
    "\\Q\\E",
    "\\\\Q",
    "\\Q$",
    "\\x61",
    "\\u0062",
    "\\p{L}",
    "(?i)",
    "(?x) ",
    "\\z",
    "\\R",
    "\\G",
    "|",
    "|",
    "()"
  };
  private static final String[] OPENERS = {
    "(", "(", "(", "(", "(", "(?:", "(?:", "(?=", "(?!", "(?>", "(?<=", "(?i:"
  };
  private static final String[] QUANTIFIERS = {
    "*", "*", "*", "+", "?", "?", "*?", "+?", "??", "*+", "{2}", "{0,2}", "{1,}?"
  };
  private static final String[] LETTERS = {
    "a", "a", "a", "b", "b", "A", "/", "/", ".", "$", "-", "1", "]", "\u00e9", "\u00c9"
  };
  private static final String[] RARE_LETTERS = {
    "\n", "\r", "\ud83d\ude00", "\ud83d", "\ude00", "\\", "\u212a"
  };
  private static final int[] FLAGS = {
    0, 0, 0, 0, Pattern.CASE_INSENSITIVE, Pattern.DOTALL, Pattern.MULTILINE
  };
  private static final int TEXTS_PER_PATTERN = 10;

  private final Random random = new Random(20_260_101);

  @Test
  public void givesTheMatchesAndGroupsOfJavaUtilRegex() {
    int cases = Integer.getInteger("cases", 100_000);
    int planned = 0;
    for (int done = 0; done < cases; ) {
      String source = (oneIn(3) ? "^" : "") + sequence(2) + (oneIn(3) ? "$" : "");
      int flags = Pattern.UNIX_LINES | FLAGS[random.nextInt(FLAGS.length)];
      Pattern reference;
      try {
        reference = Pattern.compile(source, flags);
      } catch (PatternSyntaxException e) {
        assertThrows(source, PatternSyntaxException.class, () -> new JdkRegexp(source, flags));
        continue;
      }
      JdkRegexp subject = new JdkRegexp(source, flags);
      for (int i = 0; i < TEXTS_PER_PATTERN; i++, done++) {
        assertSameMatches(reference, subject, text());
        planned += subject.isPlanned() ? 1 : 0;
      }
    }
    assertTrue("only " + planned + " cases had a plan", planned > cases / 4);
  }

  @Test
  public void soDoGlobsInDisguiseAndTheirNeighbours() {
    for (String start : List.of("", "^", "a", "^a", "^a/")) {
      for (String middle :
          List.of("(.*)", "(.*?)", "(.+)", "(.?)", "([^/]*)", ".*", "(.*a)", "((.*))")) {
        for (String end : List.of("", "$", "a", "a$", "/a$", "$a", "()$")) {
          Pattern reference = Pattern.compile(start + middle + end, Pattern.UNIX_LINES);
          JdkRegexp subject = new JdkRegexp(reference.pattern(), reference.flags());
          for (int i = 0; i < 200; i++) {
            assertSameMatches(reference, subject, text());
          }
        }
      }
    }
  }

  @Test
  public void soDoTwoEndedPatternsAndThoseThatJustMiss() {
    String[] heads = {"", "^", "^a", "(^a)", "^(a)/", "a", "()"};
    String[] middles = {"(.*)", "(.*?)", ".+", "((.{2,})a)", "(.?)"};
    String[] tails = {
      "/",
      "a",
      "a/",
      "(-)",
      "/([^/]*)",
      "/([^/]+?)",
      "(-\\w{1,2})",
      "a[^/]*",
      "([ab]*)",
      "/[^a/]?",
      "$"
    };
    int twoEnded = 0;
    for (int i = 0; i < 2_000; i++) {
      String source =
          any(heads)
              + any(middles)
              + any(tails)
              + (oneIn(2) ? any(tails) : "")
              + (oneIn(9) ? "" : "$");
      Pattern reference = Pattern.compile(source, Pattern.UNIX_LINES);
      JdkRegexp subject = new JdkRegexp(source, reference.flags());
      twoEnded +=
          TwoEndedMatcher.of(SearchPlanner.plan(Lexer.tokens(source), 0), 9) == null ? 0 : 1;
      for (int j = 0; j < 30; j++) {
        assertSameMatches(reference, subject, text());
      }
    }
    assertTrue("only " + twoEnded + " patterns were twoEnded", twoEnded > 400);
  }

  private static void assertSameMatches(Pattern reference, Regexp subject, String text) {
    String label = reference + " with flags " + reference.flags() + " on " + text;
    Matcher expected = reference.matcher(text);
    Regexp.Search actual = subject.search(text);
    assertEquals(label, expected.groupCount(), subject.groupCount());
    while (expected.find()) {
      assertTrue(label, actual.next());
      for (int group = 0; group <= expected.groupCount(); group++) {
        assertEquals(label, expected.start(group), actual.start(group));
        assertEquals(label, expected.end(group), actual.end(group));
      }
    }
    assertFalse(label, actual.next());
  }

  private String sequence(int depth) {
    StringBuilder pattern = new StringBuilder();
    for (int i = random.nextInt(4); i >= 0; i--) {
      if (depth > 0 && oneIn(4)) {
        pattern.append(any(OPENERS)).append(oneIn(9) ? "^" : "").append(sequence(depth - 1));
        for (int more = random.nextInt(6) - 3; more > 0; more--) {
          pattern.append('|').append(oneIn(5) ? "" : sequence(depth - 1));
        }
        pattern.append(oneIn(9) ? "$)" : ")");
        pattern.append(oneIn(4) ? "?" : oneIn(8) ? any(QUANTIFIERS) : "");
      } else {
        pattern
            .append(any(oneIn(15) ? RARE_ATOMS : ATOMS))
            .append(oneIn(2) ? any(QUANTIFIERS) : "");
      }
    }
    return pattern.toString();
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(10); i > 0; i--) {
      text.append(any(oneIn(20) ? RARE_LETTERS : LETTERS));
    }
    return text.toString();
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private String any(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
