package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Test;
import org.namemap.api.Warning;
import org.namemap.files.disk.Disk;

/** Disks that are full, absent, or coarse in their times. */
public class RemovableDiskTest extends OnDisk {
  @Test
  public void aMoveGoesOnWithAWarningIfItsTemplatesCannotBeSaved() throws IOException {
    assumeUnix();
    Tree.create(root, "s/folder/a");
    List<Warning> warnings = new ArrayList<>();
    Disk fullHome =
        new Disk(
            () -> {
              if (Stream.of(new Throwable().getStackTrace())
                  .anyMatch(frame -> frame.getMethodName().equals("saveFromSource"))) {
                throw new IOException("No space left");
              }
            });
    between("s", "d", replacing("folder/", ""))
        .planMove()
        .execute(mapping -> {}, warnings::add, fullHome);
    assertMentions(warnings.toString(), "an undo may not restore", "No space left");
    undo("d").execute();
    assertTrue(Files.exists(root.resolve("s/folder/a")));
  }

  @Test
  public void anUndoWarnsIfTheSourceFolderIsMissing() throws IOException {
    Tree.create(root, "s/a");
    between("s", "d", List::of).planMove().execute();
    Files.delete(root.resolve("s"));
    assertMentions(undo("d").warnings().toString(), "is missing", "connect that first");
  }

  @Test
  public void anUndoTellsTheTimeThatTheHistoryShows() throws IOException {
    Tree.create(root, "s/a");
    between("s", "d", List::of).planMove().execute();
    assertEquals(Undo.history(records, warning -> {}).get(0).time(), undo("d").time());
  }

  private boolean isOutdated(String secondsOfSource, String secondsOfTarget) throws IOException {
    for (Map.Entry<String, String> file :
        Map.of("s", secondsOfSource, "d", secondsOfTarget).entrySet()) {
      Path path =
          Files.writeString(Files.createDirectories(root.resolve(file.getKey())).resolve("a"), "");
      Files.setLastModifiedTime(
          path, FileTime.from(Instant.parse("2024-05-01T10:00:" + file.getValue() + "Z")));
    }
    return !between("s", "d", List::of).compare().outdated().isEmpty();
  }

  @Test
  public void aTimeThatFatRoundedCountsAsEqual() throws IOException {
    assertFalse(isOutdated("11.4", "10"));
    assertTrue(isOutdated("12", "10"));
  }

  @Test
  public void aTimeThatExfatRoundedCountsAsEqual() throws IOException {
    assertFalse(isOutdated("11.437", "11.43"));
    assertTrue(isOutdated("11.44", "11.43"));
  }
}
