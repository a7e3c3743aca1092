package org.namemap.osgi.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.namemap.internal.InputListener;
import org.namemap.spi.FileAccess;

/** The files and properties that one snapshot's definition has read. Safe on many threads. */
final class Inputs implements InputListener {
  private static final long UNREADABLE = -1;

  /** Contents are compared, because two quick edits can leave a file's size and time the same. */
  private final Map<Path, Long> checksums = new ConcurrentHashMap<>();

  private final Set<String> properties = ConcurrentHashMap.newKeySet();

  @Override
  public void fileRead(Path file, byte @Nullable [] content) {
    checksums.putIfAbsent(file, content == null ? UNREADABLE : checksum(content));
  }

  @Override
  public void propertyRead(String name) {
    properties.add(name);
  }

  boolean hasRead(String property) {
    return properties.contains(property);
  }

  /**
   * Returns whether a file now differs from what was read.
   *
   * @param current the checksums that this poll has taken, since many mappers may share a file
   */
  boolean aFileHasChanged(Map<Path, Long> current) {
    return checksums.entrySet().stream()
        .anyMatch(
            read ->
                !read.getValue().equals(current.computeIfAbsent(read.getKey(), Inputs::checksum)));
  }

  private static long checksum(Path file) {
    try {
      return checksum(FileAccess.read(file));
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  private static long checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return crc.getValue();
  }
}
