package org.namemap.regexp.jdk.fast;

import org.jspecify.annotations.Nullable;

/**
 * A pattern without repeated groups, as a row of steps that only lead forwards.
 *
 * @param anchored whether a match must start at the start of the text
 * @param leadingRun the set of an unbounded run that every match starts with
 * @param first what a match can start with
 * @param reach how far before the end of the text a match can start at most
 */
@SuppressWarnings("ArrayRecordComponent") // It is read for every character, and never changed.
public record SearchPlan(
    Step[] steps,
    boolean anchored,
    @Nullable CharSet leadingRun,
    FirstCharacters first,
    int reach) {
  /** One thing to do at a position in the text. */
  public sealed interface Step {}

  /** Matches this text. */
  public record Literal(String text) implements Step {}

  /**
   * Matches a run of characters.
   *
   * @param nextCharacters what can come after the run
   */
  public record Run(CharSet set, int least, int most, boolean lazy, FirstCharacters nextCharacters)
      implements Step {}

  /** Notes the position: slot 2n is the start of group n, and the next slot its end. */
  public record Mark(int slot) implements Step {}

  /** Tries the steps that follow, and failing that goes on at the step {@code skipTo}. */
  public record Option(int skipTo) implements Step {}

  /** Ends an alternative, and goes on after the last one. */
  public record Jump(int skipTo) implements Step {}

  /** Matches at the start of the text. */
  public record Begin() implements Step {}

  /** Matches at the end of the text. */
  public record End() implements Step {}

  /**
   * A plan assumes that a dot matches any one char, and that {@code $} matches at the end only.
   * Counting the code points of Latin-1 text takes no time.
   */
  public static boolean canSearch(String text) {
    return text.codePointCount(0, text.length()) == text.length() && text.indexOf('\n') < 0;
  }
}
