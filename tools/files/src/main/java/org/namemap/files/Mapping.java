package org.namemap.files;

import java.util.List;

/**
 * A file and where it goes.
 *
 * @param source its name below the source folder
 * @param targets its names below the destination, each once
 */
public record Mapping(String source, List<String> targets) {
  /** Copies {@code targets}. */
  public Mapping {
    targets = List.copyOf(targets);
  }
}
