package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.namemap.api.Warning;

/** When a target counts as outdated. */
public class AgesTest {
  private final Path root = Tree.unix();

  private boolean isOutdated() throws IOException {
    return !TreeMapping.of(Tree.rules("a>b"), root, root).compare().outdated().isEmpty();
  }

  private boolean isOutdated(long sourceMillis, long targetMillis) throws IOException {
    Tree.create(root, "a", "b");
    Files.setLastModifiedTime(root.resolve("a"), FileTime.fromMillis(sourceMillis));
    Files.setLastModifiedTime(root.resolve("b"), FileTime.fromMillis(targetMillis));
    return isOutdated();
  }

  @Test
  public void timesAreComparedInMilliseconds() throws IOException {
    assertFalse(isOutdated(5_001, 5_001));
    assertTrue(isOutdated(5_002, 5_001));
  }

  @Test
  public void aTargetWithAWholeSecondIsComparedInSeconds() throws IOException {
    assertFalse(isOutdated(5_999, 5_000));
    assertTrue(isOutdated(6_000, 5_000));
  }

  @Test
  public void aDanglingLinkIsUpToDateOnlyWithALink() throws IOException {
    Tree.link(root.resolve("a"), root.resolve("nowhere"));
    assertTrue(isOutdated());
    Tree.link(root.resolve("b"), root.resolve("nowhere"));
    assertFalse(isOutdated());
  }

  @Test
  public void aTargetThatCannotExistIsMissing() throws IOException {
    Path windows = Tree.create(Tree.windows(), "a");
    assertEquals(
        List.of(new Mapping("a", List.of("b?"))),
        TreeMapping.of(Tree.rules("a>b?"), windows, windows).compare().outdated());
  }

  @Test
  public void comparingWarnsOfAnIdlePattern() throws IOException {
    List<Warning> warnings = new ArrayList<>();
    TreeMapping.of(List::of, root, root)
        .selecting(Selection.all().including("absent"))
        .compare(warnings::add);
    assertEquals("[warning: the include pattern absent selects nothing.]", warnings.toString());
  }
}
