package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

public class SelectionTest {
  private static List<String> chosen(Selection selection) {
    return Stream.of("A.java", "a/B.java", "a/b/C.java", "a/b/c.txt", "ab/\ud83d\ude00.txt")
        .filter(selection::matches)
        .toList();
  }

  @Test
  public void aStarStaysWithinOnePartAndTwoCrossAnyNumber() {
    assertEquals(List.of("A.java"), chosen(Selection.all().including("*.java")));
    assertEquals(
        List.of("a/B.java", "a/b/C.java"), chosen(Selection.all().including("a/**/*.java")));
    assertEquals(
        List.of("a/b/c.txt", "ab/\ud83d\ude00.txt"), chosen(Selection.all().including("**/?.txt")));
  }

  @Test
  public void aFinalSlashMeansEverythingBelowAndAnExcludeWins() {
    assertEquals(
        List.of("a/B.java"), chosen(Selection.all().including("./a/").excluding("a\\b\\")));
  }

  @Test
  public void manyStarsDoNotBacktrackExponentially() {
    assertFalse(Selection.all().including("*a".repeat(200) + "b").matches("a".repeat(2000)));
    assertFalse(
        Selection.all().including("**/a/".repeat(200) + "b").matches("a/".repeat(2000) + "c"));
  }
}
