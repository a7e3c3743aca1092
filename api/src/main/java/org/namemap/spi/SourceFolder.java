package org.namemap.spi;

import java.nio.file.Path;
import org.namemap.api.Environment;

/**
 * The folder that source names are relative to. A host that maps the files of a tree gives it as a
 * {@linkplain Environment#withHostObject host object}. A provider that reads those files declares
 * {@link Descriptor.Trait#READS_FILES}.
 *
 * @param path the folder
 */
public record SourceFolder(Path path) {}
