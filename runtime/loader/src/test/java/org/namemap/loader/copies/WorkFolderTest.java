package org.namemap.loader.copies;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class WorkFolderTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path leftBy(String name, String... files) throws IOException {
    Path directory = temporary.newFolder(name).toPath();
    for (String file : files) {
      Files.createDirectories(directory.resolve(file).getParent());
      Files.createFile(directory.resolve(file));
    }
    return directory;
  }

  private void useOnce() throws IOException {
    try (WorkFolder work = new WorkFolder(temporary.getRoot().toPath())) {
      assertTrue(Files.isDirectory(work.newSubfolder()));
    }
  }

  @Test
  public void theCopiesOfADeadProcessAreDeleted() throws IOException {
    Path dead = leftBy("namemap-plugins-1-1-1", "lock", "0/0/a.jar");
    useOnce();
    assertFalse(Files.exists(dead));
  }

  @Test
  public void whatMayBeInUseOrIsNotOursIsLeftAlone() throws IOException {
    Path locked = leftBy("namemap-plugins-1-1-1", "lock");
    Path starting = leftBy("namemap-plugins-2-2-2", "lock.new");
    Path foreign = leftBy("something-else", "lock");
    try (FileChannel channel = FileChannel.open(locked.resolve("lock"), StandardOpenOption.WRITE)) {
      assertTrue(channel.lock().isValid());
      useOnce();
    }
    assertTrue(Stream.of(locked, starting, foreign).allMatch(Files::exists));
  }

  @Test
  public void anotherFolderOfThisProcessKeepsItsCopiesAndItsLock() throws IOException {
    try (WorkFolder first = new WorkFolder(temporary.getRoot().toPath())) {
      Path copies = first.newSubfolder();
      useOnce();
      assertTrue(Files.exists(copies));
      try (FileChannel channel =
          FileChannel.open(copies.resolveSibling("lock"), StandardOpenOption.WRITE)) {
        assertThrows(OverlappingFileLockException.class, channel::tryLock);
      }
    }
  }

  @Test
  public void nothingIsWrittenToWhatHasTakenTheDirectorysName() throws IOException {
    assumeFalse("Windows keeps the open lock file", File.separatorChar == '\\');
    try (WorkFolder work = new WorkFolder(temporary.getRoot().toPath())) {
      Path directory = work.ensureExists();
      Files.delete(directory.resolve("lock"));
      Files.delete(directory);
      Files.createFile(directory);
      assertMentions(assertThrows(IOException.class, work::newSubfolder).getMessage(), "replaced");
    }
  }

  @Test
  public void aClosedFolderMakesNoMoreCopies() throws IOException {
    WorkFolder work = new WorkFolder(temporary.getRoot().toPath());
    work.close();
    assertThrows(IOException.class, work::newSubfolder);
  }
}
