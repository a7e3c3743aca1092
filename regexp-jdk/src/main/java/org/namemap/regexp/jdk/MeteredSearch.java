package org.namemap.regexp.jdk;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.namemap.api.MappingException;
import org.namemap.regexp.jdk.syntax.StepBudget;
import org.namemap.spi.Regexp;

/** A search by {@link Matcher}, over a view of the text that counts each access as a step. */
final class MeteredSearch implements Regexp.Search, CharSequence {
  private final String text;
  private final Matcher matcher;
  private int spent;
  private int nextCheck = StepBudget.BETWEEN_CHECKS;

  private boolean fromStartOnly;

  /** With {@code fromStartOnly}, a first miss at the start of the text is final. */
  MeteredSearch(Pattern pattern, String text, boolean fromStartOnly) {
    this.fromStartOnly = fromStartOnly;
    this.text = text;
    // With these bounds, which are those of the text anyway, each look-hasUnreportedMatch asks for
    // the length.
    this.matcher = pattern.matcher(this).useTransparentBounds(true).useAnchoringBounds(false);
  }

  @Override
  public boolean next() {
    try {
      if (fromStartOnly) {
        fromStartOnly = !matcher.lookingAt();
        return !fromStartOnly;
      }
      return matcher.find();
    } catch (StackOverflowError e) {
      throw new MappingException(
          text,
          "the regular expression repeats a group more often than the limit of the thread's stack allows. Repeat a class instead: [ab]* for (a|b)*");
    }
  }

  @Override
  public int start(int group) {
    return matcher.start(group);
  }

  @Override
  public int end(int group) {
    return matcher.end(group);
  }

  @Override
  public char charAt(int index) {
    step();
    return text.charAt(index);
  }

  @Override
  public int length() {
    step();
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }

  private void step() {
    if (++spent > nextCheck) {
      nextCheck = StepBudget.check(spent, text);
    }
  }
}
