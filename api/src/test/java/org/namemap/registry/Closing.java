package org.namemap.registry;

import java.util.List;
import org.namemap.api.FileNameMapper;

/** A mapper that gives its name as the target, and notes when it is closed. */
record Closing(String name, List<String> closed) implements FileNameMapper, AutoCloseable {
  @Override
  public List<String> map(String source) {
    return List.of(name);
  }

  @Override
  public void close() {
    closed.add(name);
    if (name.startsWith("throws")) {
      throw new ArithmeticException(name);
    }
  }
}
