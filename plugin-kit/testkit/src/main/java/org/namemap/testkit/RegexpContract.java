package org.namemap.testkit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.Test;
import org.namemap.spi.Regexp;
import org.namemap.spi.Regexp.Flag;
import org.namemap.spi.RegexpProvider;

/** The rules that every regexp engine keeps, in the syntax that all of them share. */
public abstract class RegexpContract extends ProviderContract {
  private final RegexpProvider provider;

  /** Tests {@code provider}. */
  protected RegexpContract(RegexpProvider provider) {
    super(provider);
    this.provider = provider;
  }

  /** Returns every match in {@code text} as {@code match|group 1|...}, with ~ for no group. */
  protected final List<String> matches(String pattern, String text, Flag... flags) {
    return matches(provider.compile(pattern, Set.of(flags)), text);
  }

  private static List<String> matches(Regexp regexp, String text) {
    List<String> found = new ArrayList<>();
    Regexp.Search search = regexp.search(text);
    while (search.next()) {
      StringJoiner match = new StringJoiner("|");
      for (int group = 0; group <= regexp.groupCount(); group++) {
        match.add(
            search.start(group) < 0 ? "~" : text.substring(search.start(group), search.end(group)));
      }
      found.add(match.toString());
      assertTrue("the search does not end", found.size() <= text.length() + 1);
    }
    return found;
  }

  /** A pattern is searched for, not matched whole. */
  @Test
  public void findsEveryMatchAnywhere() {
    assertEquals(List.of("a1|1", "a22|22"), matches("a([0-9]+)", "-a1-a22-"));
    assertEquals(List.of(), matches("x", "abc"));
  }

  /** A later search does not take its starting point for the start of the text. */
  @Test
  public void anchorsAtTheStartOfTheTextAlone() {
    assertEquals(List.of("a"), matches("^a", "aaa"));
  }

  /** A global replacement depends on this to end. */
  @Test
  public void movesOnAfterAnEmptyMatch() {
    assertEquals(List.of("", "x", "", ""), matches("x*", "axb"));
  }

  /** The registry checks back-references against the count when a mapper is created. */
  @Test
  public void countsGroupsAndMarksThoseThatTookNoPart() {
    assertEquals(2, provider.compile("\\((a)[(](b)?", Set.of()).groupCount());
    assertEquals(List.of("ac|a|~"), matches("(a)(b)?c", "ac"));
  }

  /** These are the patterns of Ant's manual. */
  @Test
  public void matchesThePatternsOfTheManual() {
    assertEquals(List.of("a/b/c/D.x|a/b|c|D.x"), matches("^(.*)/([^/]+)/([^/]*)$", "a/b/c/D.x"));
    assertEquals(
        List.of("a/B$c$1.class|a/B|$c$1"),
        matches("^(.*?)(\\$[^/\\\\\\.]*)?\\.class$", "a/B$c$1.class"));
  }

  /** Each flag is off unless it is given. */
  @Test
  public void honoursEachFlag() {
    assertEquals(List.of(), matches("a", "A"));
    assertEquals(List.of("A"), matches("a", "A", Flag.IGNORE_CASE));
    assertEquals(List.of(), matches("^b", "a\nb"));
    assertEquals(List.of("b"), matches("^b", "a\nb", Flag.MULTILINE));
    assertEquals(List.of(), matches("a.b", "a\nb"));
    assertEquals(List.of("a\nb"), matches("a.b", "a\nb", Flag.DOT_ALL));
  }

  /** The registry turns this exception into a message with the element's place. */
  @Test
  public void refusesABadPatternWhenCompiling() {
    assertNotNull(
        assertThrows(IllegalArgumentException.class, () -> provider.compile("(a", Set.of()))
            .getMessage());
  }

  /** One compiled pattern serves every thread. */
  @Test
  public void isSafeOnManyThreads() {
    Regexp regexp = provider.compile("([^/]*)\\.([a-z]+)", Set.of());
    Race.assertSameAnswers(text -> matches(regexp, text), names());
  }
}
