package org.namemap.files.select;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.Test;

/** What patterns say of a folder before anybody has looked inside. */
public class PatternsTest {
  private static List<String> where(Predicate<String> test) {
    return Stream.of("a", "a/b", "a/b/c", "x").filter(test).toList();
  }

  private static List<String> reachedBy(String include) {
    return where(
        new Patterns(List.of(include), List.of(), '/', Patterns.Labels.PLAIN)::mayIncludeBelow);
  }

  @Test
  public void anIncludeReachesTheFoldersOnItsWay() {
    assertEquals(List.of("a"), reachedBy("a/b"));
    assertEquals(List.of("a", "a/b"), reachedBy("a/*/*.txt"));
    assertEquals(List.of("a", "a/b", "a/b/c"), reachedBy("a/**/*.txt"));
    assertEquals(List.of(), reachedBy("*.txt"));
  }

  @Test
  public void anExcludeClosesAFolderOnlyIfItTakesAllBelow() {
    assertEquals(
        List.of("a", "x"),
        where(
            new Patterns(List.of(), List.of("a/b/"), '/', Patterns.Labels.PLAIN)::mayIncludeBelow));
    assertEquals(
        List.of(),
        where(
            new Patterns(List.of(), List.of("a/*", "x", ""), '/', Patterns.Labels.PLAIN)
                ::excludesAllBelow));
  }
}
