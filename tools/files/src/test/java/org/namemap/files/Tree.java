package org.namemap.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.junit.Assume.assumeTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.namemap.api.FileNameMapper;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FolderAttributes;

/** Builds and reads small trees. A file's content is the name that it was created under. */
final class Tree {
  private Tree() {}

  static Path unix() {
    return Jimfs.newFileSystem(
            Configuration.unix().toBuilder().setAttributeViews("basic", "posix").build())
        .getPath("/work");
  }

  static Path windows() {
    return Jimfs.newFileSystem(Configuration.windows()).getPath("C:\\work");
  }

  static Path mac() {
    return Jimfs.newFileSystem(Configuration.osX()).getPath("/work");
  }

  static Path create(Path root, String... names) throws IOException {
    Files.createDirectories(root);
    for (String name : names) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), name);
    }
    return root;
  }

  /** Returns each file's content by its name. An empty folder has the content "/". */
  static Map<String, String> read(Path root) throws IOException {
    Map<String, String> found = new TreeMap<>();
    if (Files.exists(root)) {
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path path : paths.skip(1).toList()) {
          String name = root.relativize(path).toString().replace('\\', '/');
          if (!Files.isDirectory(path, NOFOLLOW_LINKS)) {
            found.put(name, contentOf(path));
          } else if (isEmpty(path)) {
            found.put(name, "/");
          }
        }
      }
    }
    return found;
  }

  /** Returns a mapper for rules such as {@code "a>b", "a>c"}. */
  static FileNameMapper rules(String... rules) {
    return source ->
        Stream.of(rules)
            .map(rule -> rule.split(">", -1))
            .filter(rule -> rule[0].equals(source.replace('\\', '/')))
            .map(rule -> rule[1])
            .toList();
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  /** Returns the text of a file, or "-> " and the text of a link. */
  static String contentOf(Path file) throws IOException {
    return Files.isSymbolicLink(file)
        ? "-> " + Files.readSymbolicLink(file)
        : Files.readString(file);
  }

  /** Returns a disk that dies, as if its process were killed, at the change with this number. */
  static Disk killedAt(int change) {
    AtomicInteger left = new AtomicInteger(change);
    return new Disk(
        () -> {
          if (left.getAndDecrement() <= 0) {
            throw new Kill();
          }
        });
  }

  /** An error passes every handler, so it leaves the disk as a kill does. */
  static final class Kill extends Error {
    private static final long serialVersionUID = 1L;
  }

  /** Creates a symbolic link, or skips the test on Windows, where that needs a privilege. */
  static void link(Path link, Path target) throws IOException {
    assumeTrue(
        FolderAttributes.isUnix(link.getParent())
            || !link.getFileSystem().equals(FileSystems.getDefault()));
    Files.createSymbolicLink(link, target);
  }

  /** Returns a message as it reads on Unix: with slashes, and with single quotes. */
  static String asOnUnix(Object message) {
    return File.separatorChar == '/'
        ? message.toString()
        : message.toString().replace('\\', '/').replace("\"", "'");
  }
}
