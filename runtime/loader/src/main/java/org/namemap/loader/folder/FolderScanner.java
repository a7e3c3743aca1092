package org.namemap.loader.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.namemap.loader.folder.PluginFiles.Fingerprint;

/**
 * Lists the plugins in some folders. It compares archives by checksum, because {@code cp -p} of a
 * reproducible build can leave a jar's size and time as they were. Not safe on several threads.
 */
public final class FolderScanner {
  /** A file system's clock can be this coarse, so a younger stamp may not show the next change. */
  private static final Duration CLOCK_RESOLUTION = Duration.ofSeconds(2);

  private final List<Path> folders;
  private final InstantSource clock;
  private Map<Stamp, Long> knownChecksums = Map.of();

  /** Creates a scanner of {@code folders}. */
  public FolderScanner(List<Path> folders, InstantSource clock) {
    this.folders = folders;
    this.clock = clock;
  }

  /**
   * Returns the entries that hold code, by path. Hidden ones are left out.
   *
   * @throws IOException if a folder itself cannot be listed
   */
  public Map<Path, PluginFiles> scan() throws IOException {
    Map<Path, PluginFiles> found = new TreeMap<>();
    Map<Stamp, Long> checksums = new HashMap<>();
    for (Path folder : folders) {
      for (Path entry : Layout.visibleIn(folder)) {
        Layout layout = Layout.of(entry);
        if (!layout.archives().isEmpty() || !layout.problems().isEmpty()) {
          found.put(
              entry,
              new PluginFiles(
                  entry,
                  fingerprints(layout.archives(), stamp -> checksum(stamp, checksums)),
                  fingerprints(
                      layout.unloaded(),
                      stamp ->
                          Layout.isArchiveWithSuffix(stamp.file())
                              ? checksum(stamp, checksums)
                              : Fingerprint.UNREAD),
                  layout.problems()));
        }
      }
    }
    knownChecksums = checksums;
    return found;
  }

  private static List<Fingerprint> fingerprints(List<Path> files, ToLongFunction<Stamp> checksum) {
    return files.stream()
        .map(Stamp::of)
        .map(
            stamp ->
                new Fingerprint(
                    stamp.file(), stamp.size(), stamp.modified(), checksum.applyAsLong(stamp)))
        .toList();
  }

  private long checksum(Stamp stamp, Map<Stamp, Long> checksumsToKeep) {
    boolean stampIsReliable =
        stamp.changed() != null
            && stamp.changed().toInstant().isBefore(clock.instant().minus(CLOCK_RESOLUTION));
    Long known = knownChecksums.get(stamp);
    long checksum = known != null ? known : checksumOf(stamp.file());
    if (stampIsReliable && checksum != Fingerprint.UNREAD) {
      checksumsToKeep.put(stamp, checksum);
    }
    return checksum;
  }

  private static long checksumOf(Path file) {
    // Opening a named pipe would block.
    if (!Files.isRegularFile(file)) {
      return Fingerprint.UNREAD;
    }
    try {
      return Fingerprint.checksumWhileCopying(file, OutputStream.nullOutputStream());
    } catch (IOException reportedWhenItIsCopied) {
      return Fingerprint.UNREAD;
    }
  }
}
