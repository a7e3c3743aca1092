package org.namemap.suite;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.namemap.registry.Kind;
import org.namemap.spi.Regexp;
import org.namemap.spi.RegexpProvider;

/**
 * Holds ORO and Jakarta to the JDK on the syntax that docs/design/regexp-engines.md calls common.
 */
public class EngineParityIT {
  private static final int PATTERNS = Integer.getInteger("patterns", 5_000);

  private final Random random = new Random(Long.getLong("seed", 1));

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /**
   * Lazy quantifiers and back-references are common only where there is no choice between groups.
   */
  private String pattern() {
    boolean choices = random.nextBoolean();
    return pick("", "^")
        + sequence(2, choices)
        + (choices ? "" : pick("", "", "\\1"))
        + pick("", "$");
  }

  private String sequence(int depth, boolean choices) {
    StringBuilder pattern = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      if (depth > 0 && random.nextInt(3) == 0) {
        String other = (choices && random.nextInt(3) == 0) ? "|" + sequence(depth - 1, true) : "";
        String group = pick("(", "(", "(?:") + sequence(depth - 1, choices) + other + ")";
        boolean captures = group.replace("(?:", "").contains("(");
        pattern.append(group + ((choices && !captures) ? pick("", "?") : ""));
      } else {
        pattern.append(
            pick("a", "b", "/", "\\.", ".", "[ab]", "[^/]", "[a-c1]", "\\d", "\\w", "\\s"));
        pattern.append(
            pick(
                "",
                "",
                "",
                "*",
                "+",
                "?",
                "{2}",
                "{1,2}",
                choices ? "" : "*?",
                choices ? "" : "+?"));
      }
    }
    return pattern.toString();
  }

  private static String answer(Regexp regexp, String name) {
    Regexp.Search search = regexp.search(name);
    return !search.next()
        ? "no match"
        : IntStream.rangeClosed(0, regexp.groupCount())
            .mapToObj(
                group ->
                    search.start(group) < 0
                        ? ""
                        : name.substring(search.start(group), search.end(group)))
            .toList()
            .toString();
  }

  private static Regexp compile(String engine, String pattern) {
    return Xml.REGISTRY.installed().stream()
        .filter(each -> each.kind() == Kind.REGEXP && each.descriptor().name().equals(engine))
        .map(each -> ((RegexpProvider) each.provider()).compile(pattern, Set.of()))
        .findFirst()
        .orElseThrow();
  }

  private void compare(String engine) {
    Map<String, String> different =
        new TreeMap<>(comparing(String::length).thenComparing(Comparator.naturalOrder()));
    int refused = 0;
    for (int i = 0; i < PATTERNS; i++) {
      String pattern = pattern();
      Regexp jdk = compile("jdk", pattern);
      if (jdk.groupCount() == 0 && pattern.contains("\\1")) {
        continue;
      }
      Regexp other;
      try {
        other = compile(engine, pattern);
      } catch (IllegalArgumentException e) {
        refused++;
        continue;
      }
      for (int j = 0; j < 10; j++) {
        String name =
            Stream.generate(() -> pick("a", "a", "b", "/", ".", "1", " "))
                .limit(1 + random.nextInt(7))
                .collect(joining());
        if (!answer(jdk, name).equals(answer(other, name))) {
          different.put(pattern, "'" + name + "' " + answer(jdk, name) + answer(other, name));
        }
      }
    }
    assertEquals(
        different.size() + " differ", List.of(), different.entrySet().stream().limit(12).toList());
    assertTrue("too many are refused: " + refused, refused < PATTERNS / 2);
  }

  @Test
  public void oroGivesTheAnswerOfTheJdkOrRefuses() {
    compare("oro");
  }

  @Test
  public void jakartaGivesTheAnswerOfTheJdkOrRefuses() {
    compare("jakarta");
  }
}
