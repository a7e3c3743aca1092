package org.namemap.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Turns a source file name into target file names.
 *
 * <p>A mapper is immutable and safe to share between threads. It works on text alone: the files
 * need not exist.
 */
@FunctionalInterface
@ConsumerType
public interface FileNameMapper {
  /**
   * Returns the targets of {@code source} in order, or an empty list if the name is ignored. Never
   * returns null. The caller must not change the list.
   *
   * @throws MappingException if this name cannot be mapped; the mapper stays usable
   */
  List<String> map(String source);
}
