package org.namemap.suite;

import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files that this process has open. Only Linux lists them; elsewhere a test is skipped. */
final class OpenFiles {
  private OpenFiles() {}

  static long named(String name) throws IOException {
    Path descriptors = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(descriptors));
    try (Stream<Path> all = Files.list(descriptors)) {
      return all.filter(
              descriptor -> {
                try {
                  return Files.readSymbolicLink(descriptor).toString().contains(name);
                } catch (IOException closedMeanwhile) {
                  return false;
                }
              })
          .count();
    }
  }
}
