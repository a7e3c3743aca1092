package org.namemap.spi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

public class FilePatternTest {
  private static List<String> matching(String pattern, String... names) {
    return Stream.of(names)
        .filter(name -> new FilePattern(pattern).matches(FilePattern.split(name, '/')))
        .toList();
  }

  @Test
  public void oneStarStaysWithinAPart() {
    assertEquals(List.of("a.jar", ".jar"), matching("*.jar", "a.jar", ".jar", "d/a.jar", "a.JAR"));
  }

  @Test
  public void twoStarsStandForAnyNumberOfFolders() {
    assertEquals(List.of("a/x", "a/b/c/x"), matching("a/**/x", "a/x", "a/b/c/x", "b/x", "a/x/y"));
  }

  @Test
  public void aQuestionMarkTakesOneWholeCharacter() {
    assertEquals(List.of("ab", "a\ud842\udfb7"), matching("a?", "a", "ab", "a\ud842\udfb7", "abc"));
  }

  @Test
  public void aFinalSlashOfEitherKindTakesAllBelow() {
    assertTrue(new FilePattern("a\\").matchesAllBelow(List.of("a")));
    assertFalse(new FilePattern("a/*").matchesAllBelow(List.of("a")));
  }

  @Test
  public void itTellsWhichFoldersCanHoldAMatch() {
    FilePattern pattern = new FilePattern("a/*/x");
    assertEquals(
        List.of("a", "a/b"),
        Stream.of("a", "a/b", "a/b/x", "b")
            .filter(folder -> pattern.mayMatchBelow(FilePattern.split(folder, '/')))
            .toList());
  }
}
