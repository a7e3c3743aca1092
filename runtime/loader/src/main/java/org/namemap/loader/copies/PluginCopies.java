package org.namemap.loader.copies;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.namemap.loader.folder.PluginFiles.Fingerprint;

/**
 * The temporary copies that one plugin runs from, so that its own files can change at any time.
 *
 * <p>A cleaner of temporary files may delete them while the plugin is in use, and the originals may
 * be gone by then. So each copied archive stays open, which keeps its content readable, and each
 * step that wrote files is remembered, so that {@link #restore} can repeat it.
 */
public final class PluginCopies implements Closeable {
  private final WorkFolder workFolder;
  private final Path root;
  private final Unpacker unpacker = new Unpacker();
  private final List<RandomAccessFile> openCopies = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private boolean closed;

  private record Step(List<Path> written, Repetition repetition) {}

  private interface Repetition {
    void writeMissingFiles() throws IOException;
  }

  /** Starts with no copies. */
  public PluginCopies(WorkFolder workFolder) throws IOException {
    this.workFolder = workFolder;
    this.root = workFolder.newSubfolder();
  }

  /** Copies an archive, and checks that the copy is what the scan saw. */
  public synchronized Path copy(Fingerprint archive) throws IOException {
    Path source = archive.file();
    if (Files.exists(source) && !Files.isRegularFile(source)) {
      throw new UnusablePluginException(source.getFileName() + " is not a regular file.");
    }
    Path copy = Files.createDirectory(nextPlace()).resolve(String.valueOf(source.getFileName()));
    try (OutputStream out = Files.newOutputStream(copy)) {
      if (Fingerprint.checksumWhileCopying(source, out) != archive.checksum()) {
        throw new IOException(source.getFileName() + " changed while it was copied");
      }
    }
    RandomAccessFile content = new RandomAccessFile(copy.toFile(), "r");
    openCopies.add(content);
    steps.add(
        new Step(
            List.of(copy),
            () -> {
              content.seek(0);
              Unpacker.write(streamOf(content), copy);
            }));
    return copy;
  }

  /** A stream from the file's channel would close the file if the thread is interrupted. */
  private static InputStream streamOf(RandomAccessFile file) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return file.read();
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return file.read(buffer, offset, length);
      }
    };
  }

  /** Unpacks the {@code wanted} entries of a copy into a new folder, and returns that folder. */
  public synchronized Path unpack(Path archive, Predicate<String> wanted) throws IOException {
    Path place = Files.createDirectories(nextPlace());
    steps.add(
        new Step(
            unpacker.unpack(archive, wanted, place),
            () -> new Unpacker().unpack(archive, wanted, place)));
    return place;
  }

  /** Each step has a folder of its own, because two jars may have one name. */
  private Path nextPlace() throws IOException {
    if (closed) {
      throw new IOException("the plugin is closed");
    }
    return root.resolve(String.valueOf(steps.size()));
  }

  /** Writes each copy again that has been deleted. */
  public synchronized void restore() throws IOException {
    if (closed) {
      return;
    }
    for (Step step : steps) {
      if (!step.written().stream().allMatch(Files::exists)) {
        workFolder.ensureExists();
        step.repetition().writeMissingFiles();
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    for (RandomAccessFile content : openCopies) {
      content.close();
    }
    workFolder.delete(root);
  }
}
