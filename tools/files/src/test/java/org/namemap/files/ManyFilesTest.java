package org.namemap.files;

import static java.util.stream.Collectors.toMap;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Enough files on the real disk for several threads to share them. */
public class ManyFilesTest {
  private static final List<String> NAMES =
      IntStream.range(0, 2_100).mapToObj(i -> "d" + i % 10 + "/" + i).sorted().toList();

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path root;
  private TreeMapping renaming;

  @Before
  public void createFiles() throws IOException {
    root = Tree.create(temporary.getRoot().toPath(), NAMES.toArray(String[]::new));
    renaming = TreeMapping.of(name -> List.of(name + "~"), root, root);
  }

  @Test
  public void progressIsToldInOrderOnTheCallersThread() throws IOException {
    Thread caller = Thread.currentThread();
    List<String> told = new ArrayList<>();
    renaming
        .planMove()
        .execute(
            mapping ->
                told.add(
                    caller.equals(Thread.currentThread())
                        ? Tree.asOnUnix(mapping.source())
                        : "another thread"));
    assertEquals(NAMES, told);
    assertEquals(NAMES.stream().collect(toMap(name -> name + "~", name -> name)), Tree.read(root));
  }

  @Test
  public void aTargetThatAppearsLateStopsEveryThreadAndIsKept() throws IOException {
    Plan plan = renaming.planMove();
    Map<String, String> before = Tree.read(Tree.create(root, NAMES.get(1_500) + "~"));
    assertMentions(
        assertThrows(TransferException.class, plan::execute).getMessage(),
        "exists already",
        "Every file is back");
    assertEquals(before, Tree.read(root));
  }

  @Test
  public void anInterruptedCopyLeavesNoTemporaryFile() throws IOException {
    Plan plan = renaming.planCopy();
    TransferException failure =
        assertThrows(
            TransferException.class,
            () -> plan.execute(mapping -> Thread.currentThread().interrupt()));
    assertTrue(Thread.interrupted());
    assertMentions(
        failure.getMessage(),
        "interrupted",
        "each whole: "
            + (Tree.read(root).size() - NAMES.size())
            + ". Its temporary files are deleted.");
  }

  @Test
  public void anUpdateOfSeveralBatchesWritesExactlyTheOutdatedFiles() throws IOException {
    List<String> names = IntStream.range(0, 9000).mapToObj(i -> "d" + i / 3000 + "/" + i).toList();
    Path source = Tree.create(root.resolve("source"), names.toArray(String[]::new));
    Path copy = Tree.create(root.resolve("copy"), names.toArray(String[]::new));
    Files.delete(copy.resolve("d0/7"));
    Files.setLastModifiedTime(copy.resolve("d1/3007"), FileTime.fromMillis(0));
    Files.setLastModifiedTime(copy.resolve("d2/8999"), FileTime.fromMillis(0));
    Plan plan = TreeMapping.of(List::of, source, copy).updating().planCopy();
    assertEquals(
        List.of("d0/7", "d1/3007", "d2/8999"),
        plan.mappings().stream().map(each -> Tree.asOnUnix(each.source())).toList());
    assertEquals(8997, plan.unchanged().size());
  }
}
