package org.namemap.loader.folder;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a plugin folder as a scan found it. It equals an earlier one until a file changes.
 *
 * @param path the jar, zip file or subfolder
 * @param archives the jars to load, or the one zip file that holds them
 * @param unloaded the files that look like code, but are not loaded. Only those that are named like
 *     an archive with a suffix, such as {@code a.jar.part}, have a checksum.
 * @param problems what to tell the user about those
 */
public record PluginFiles(
    Path path, List<Fingerprint> archives, List<Fingerprint> unloaded, List<String> problems) {
  /**
   * What tells one state of a file from another.
   *
   * @param checksum the CRC-32C of the content, or {@link #UNREAD}
   */
  public record Fingerprint(Path file, long size, @Nullable FileTime modified, long checksum) {
    /** The checksum of a file that was not read. */
    public static final long UNREAD = -1;

    private static final int BUFFER_BYTES = 64 * 1024;

    /** Writes a file to {@code out}, and returns its checksum. */
    public static long checksumWhileCopying(Path file, OutputStream out) throws IOException {
      CRC32C checksum = new CRC32C();
      byte[] buffer = new byte[BUFFER_BYTES];
      try (InputStream in = Files.newInputStream(file)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          checksum.update(buffer, 0, count);
          out.write(buffer, 0, count);
        }
      }
      return checksum.getValue();
    }
  }

  /**
   * Returns whether this has a file such as {@code lib.jar.part} that {@code earlier} did not have,
   * and that is no backup of one of its jars.
   */
  public boolean hasUnfinishedJarSince(PluginFiles earlier) {
    Set<Long> known =
        checksums(Stream.concat(earlier.archives.stream(), earlier.unloaded.stream()));
    Set<Long> unloadedNow = checksums(unloaded.stream());
    return !known.containsAll(unloadedNow);
  }

  /**
   * Returns whether this is {@code plugin} under a name that is not loaded, as after renaming
   * {@code a.jar} to {@code a.jar.disabled}.
   */
  public boolean isDisabledCopyOf(PluginFiles plugin) {
    return archives.isEmpty()
        && !Collections.disjoint(checksums(unloaded.stream()), checksums(plugin.archives.stream()));
  }

  private static Set<Long> checksums(Stream<Fingerprint> files) {
    return files
        .map(Fingerprint::checksum)
        .filter(sum -> sum != Fingerprint.UNREAD)
        .collect(toSet());
  }
}
