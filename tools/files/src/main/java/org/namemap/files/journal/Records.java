package org.namemap.files.journal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.namemap.files.disk.Disk;

/** The folder that keeps the journals of finished moves, so that they can be undone. */
public record Records(Path folder) {
  private static final int MOST_RECORDS = 100;
  private static final Duration OLDEST = Duration.ofDays(90);

  /** Returns why no record could be written, if that can be seen without writing. */
  public Optional<String> obstacle() {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      return Optional.of(existing + " is not a folder");
    }
    return Files.isWritable(existing)
        ? Optional.empty()
        : Optional.of("permission to write in " + existing + " is missing");
  }

  /** Returns the warning for a move whose record cannot be written for this reason. */
  public static String cannotBeUndone(String reason) {
    return "this move cannot be undone, because its record cannot be written: " + reason + ".";
  }

  /** Keeps the journal of a finished move, and deletes old records. */
  public void add(Journal journal, Disk disk) throws IOException {
    List<RecordFile> earlier = list();
    write(journal, RecordFile.WHOLE_MOVE, disk);
    for (int i = 0; i < earlier.size(); i++) {
      if (earlier.size() - i >= MOST_RECORDS
          || earlier.get(i).time().plus(OLDEST).isBefore(Instant.now())) {
        try {
          templatesOf(earlier.get(i).id()).delete(disk);
          disk.delete(earlier.get(i).file());
        } catch (IOException keptForNow) {
          // The next move tries again.
        }
      }
    }
  }

  /** Keeps the steps of the files that an undo did not find, in case they come back. */
  public void addRemainder(Journal journal, Disk disk) throws IOException {
    write(journal, RecordFile.REMAINDER, disk);
  }

  private void write(Journal journal, String extension, Disk disk) throws IOException {
    disk.createFolders(folder, true, null);
    // The newest record must sort last, even if the clock was set back.
    long next = list().stream().mapToLong(each -> each.time().toEpochMilli() + 1).max().orElse(0);
    RecordFile record =
        RecordFile.in(folder, Math.max(System.currentTimeMillis(), next), journal, extension);
    Path temporary = Disk.temporaryFor(record.file(), journal.id(), 0);
    try {
      disk.write(temporary, out -> JournalFormat.write(journal, out));
      disk.rename(temporary, record.file());
    } catch (IOException | RuntimeException e) {
      disk.discard(temporary, e);
      throw e;
    }
  }

  FolderTemplates templatesOf(String id) {
    return new FolderTemplates(folder.resolve(id + ".templates"));
  }

  /** Returns the records, the newest last. */
  public List<RecordFile> list() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> RecordFile.NAME.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .map(RecordFile::new)
          .toList();
    }
  }
}
