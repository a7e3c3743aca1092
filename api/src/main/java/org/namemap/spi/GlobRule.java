package org.namemap.spi;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;

/**
 * The {@code from} and {@code to} patterns of the glob family, each with at most one {@code *}. A
 * plugin of that family adds only what it does to the text that the star matched.
 */
public final class GlobRule {
  private static final Attribute<String> FROM =
      Attribute.text("from", "The pattern of source names, with at most one *.").required();
  private static final Attribute<String> TO =
      Attribute.text("to", "The pattern of target names, with at most one *.").required();
  private static final Attribute<Boolean> CASE_SENSITIVE =
      Attribute.flag("casesensitive", "Whether letter case counts when a name is matched.")
          .orElse(true);
  private static final Attribute<Boolean> HANDLE_DIR_SEP =
      Attribute.flag("handledirsep", "Whether \\ and / match each other.")
          .orElse(false)
          .alias("ignoredirchar");

  /** After a name, {@code $1} may be an inner class, and {@code \1} a file or folder on Windows. */
  private static final Pattern REGEXP_GROUP =
      Pattern.compile(
          "(?:(?<!\\w)\\$1|\\$1(?![\\w$]{0,200}\\.class)|(?<![\\p{L}\\p{N}:])\\\\1)(?!\\.?\\d)");

  private final Wildcard from;
  private final Wildcard to;
  private final boolean ignoreCase;
  private final boolean eitherSlash;

  private GlobRule(Context context) {
    ignoreCase = !context.get(CASE_SENSITIVE);
    eitherSlash = context.get(HANDLE_DIR_SEP);
    from = wildcard(context, FROM);
    to = wildcard(context, TO);
    if (context.get(TO).contains("*") && !context.get(FROM).contains("*")) {
      context.warn(
          "to=\""
              + context.get(TO)
              + "\" has a *, but from=\""
              + context.get(FROM)
              + "\" has none, so it stands for nothing.");
    }
    Matcher group = REGEXP_GROUP.matcher(context.get(TO));
    if (context.get(FROM).contains("*") && !context.get(TO).contains("*") && group.find()) {
      context.warn(
          group.group() + " in to is plain text. For what the * in from matches, write *.");
    }
  }

  /** Returns {@code descriptor} with the attributes that {@link #of} reads. */
  public static Descriptor describe(Descriptor descriptor) {
    return descriptor.with(FROM, TO, CASE_SENSITIVE, HANDLE_DIR_SEP);
  }

  /**
   * Reads the rule of an element that {@link #describe} described.
   *
   * @throws DefinitionException if a pattern has two stars
   */
  public static GlobRule of(Context context) {
    return new GlobRule(context);
  }

  /** Returns whether {@code handledirsep} is on. */
  public boolean handlesEitherSlash() {
    return eitherSlash;
  }

  /**
   * Returns what the star of {@code from} matches in {@code source}, or null if the name does not
   * match.
   */
  public @Nullable String match(String source) {
    boolean matches =
        (ignoreCase || eitherSlash)
            ? from.matchesLoosely(source, ignoreCase, eitherSlash)
            : from.matches(source);
    return matches ? from.middleOf(source) : null;
  }

  /** Returns {@code to} with {@code middle} in place of its star. */
  public String fill(String middle) {
    return to.around(middle);
  }

  private static Wildcard wildcard(Context context, Attribute<String> attribute) {
    String pattern = context.get(attribute);
    if (pattern.indexOf('*') != pattern.lastIndexOf('*')) {
      throw context.refuse(
          attribute.name()
              + "=\""
              + pattern
              + "\" has more than one *. One * matches any text, slashes too; for more, use <regexpmapper>.");
    }
    return new Wildcard(pattern);
  }
}
