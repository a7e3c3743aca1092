package org.namemap.files;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A finished move that can be undone.
 *
 * @param time when it finished
 * @param source the folder that the files came from
 * @param destination the folder to give to {@link Undo#lastMoveInto}
 * @param files the number of files that it moved
 * @see Undo#history
 * @since 0.3.0
 */
public record RecordedMove(Instant time, Path source, Path destination, int files) {}
