package org.namemap.files.disk;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Every change can be made to fail, or the tests of failures and kills would pass some over. */
public class DiskTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  private final Disk refusing =
      new Disk(
          () -> {
            throw new IOException("refused");
          });
  private Path root;
  private Path file;
  private Path target;

  @Before
  public void createAFile() throws IOException {
    root = temporary.getRoot().toPath();
    file = Files.writeString(root.resolve("file"), "content");
    target = root.resolve("target");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(root)) {
      return files.toList();
    }
  }

  @Test
  public void noChangeGoesAroundTheCheckpoint() throws IOException {
    for (Disk.Checkpoint change :
        List.<Disk.Checkpoint>of(
            () -> refusing.createFolders(target, false, null),
            () -> refusing.copyToTemporary(file, FileIdentity.of(file), target),
            () -> refusing.rename(file, target),
            () -> refusing.renameOnOneDevice(file, target),
            () -> refusing.write(target, out -> {}),
            () -> refusing.delete(file))) {
      assertEquals("refused", assertThrows(IOException.class, change::pass).getMessage());
      assertEquals(List.of(file), files());
    }
  }

  @Test
  public void aCopyThatFailsAtAnyStepLeavesNoDraft() throws IOException {
    for (int failing : List.of(1, 2, 3)) {
      AtomicInteger steps = new AtomicInteger();
      Disk disk =
          new Disk(
              () -> {
                if (steps.incrementAndGet() == failing) {
                  throw new IOException();
                }
              });
      assertThrows(IOException.class, () -> disk.copy(file, root.resolve("draft"), target));
      assertEquals(List.of(file), files());
    }
  }

  @Test
  public void aDraftThatCannotBeDeletedIsNamed() {
    IOException failure = new IOException();
    refusing.discard(file, failure);
    assertMentions(failure.getSuppressed()[0].getMessage(), file.toString());
  }

  @Test
  public void onlyAnEmptyFolderIsPruned() throws IOException {
    Disk disk = new Disk(() -> {});
    assertFalse("a file", disk.prune(file));
    assertFalse("a folder that holds a file", disk.prune(root));
    assertTrue("an empty folder", disk.prune(Files.createDirectory(target)));
  }
}
