package org.namemap.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.spi.FileAccess;

/** A host object that hears which files and properties a definition reads. Safe on many threads. */
public interface InputListener {
  /** Called with the bytes that were read, or with null if the file is missing or unreadable. */
  void fileRead(Path file, byte @Nullable [] content);

  /** Called when a property that the environment was given is looked up. */
  void propertyRead(String name);

  /** Reads a file as {@link FileAccess#read} does, and tells the environment's listener. */
  static byte[] readFile(Environment environment, Path file) throws IOException {
    byte[] content = null;
    try {
      content = FileAccess.read(file);
      return content;
    } finally {
      report(environment, file, content);
    }
  }

  /** Returns whether a file exists. The environment's listener is told of one that does not. */
  static boolean exists(Environment environment, Path file) {
    boolean exists = Files.exists(file);
    if (!exists) {
      report(environment, file, null);
    }
    return exists;
  }

  private static void report(Environment environment, Path file, byte @Nullable [] content) {
    environment.hostObject(InputListener.class).ifPresent(each -> each.fileRead(file, content));
  }
}
