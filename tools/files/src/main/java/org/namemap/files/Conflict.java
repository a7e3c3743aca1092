package org.namemap.files;

/**
 * A reason why a plan cannot be carried out.
 *
 * @param cause what sort of conflict it is
 * @param source the file's name below the source folder
 * @param message the source, the target if there is one, and what is wrong
 */
public record Conflict(Cause cause, String source, String message) {
  /** The sorts of conflict. Later versions may add some. */
  public enum Cause {
    /** Two targets are one file, perhaps by letter case, Unicode form or a link. */
    SAME_TARGET,
    /** The target exists. This is the only conflict that overwriting permits. */
    TARGET_EXISTS,
    /** One name would be a file and a folder at once. */
    FILE_AND_FOLDER,
    /** The target has no file name. */
    EMPTY,
    /** The target starts at a root or a drive. */
    ABSOLUTE,
    /** The destination's file system cannot hold the target. */
    ILLEGAL,
    /** The target leaves the destination, by {@code ..} or through a symbolic link. */
    OUTSIDE,
    /** The source cannot be read or mapped. */
    BAD_SOURCE,
    /**
     * A link among the sources leads to the target.
     *
     * @since 0.2.0
     */
    LINKED_TARGET,
    /**
     * The move would take a version-control folder apart.
     *
     * @since 0.2.0
     */
    VERSION_CONTROL,
    /**
     * A move into the destination was killed, or is still running.
     *
     * @since 0.2.0
     */
    UNFINISHED_MOVE,
    /**
     * A permission is missing, or an undo cannot read a file or folder.
     *
     * @since 0.2.0
     */
    DENIED,
    /**
     * The destination of the move to undo is missing or empty, as when its disk is not connected.
     *
     * @since 0.3.0
     */
    MISSING_DESTINATION
  }

  /** Returns the message. */
  @Override
  public String toString() {
    return message;
  }
}
