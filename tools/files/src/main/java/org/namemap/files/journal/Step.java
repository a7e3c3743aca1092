package org.namemap.files.journal;

import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.FolderAttributes;

/**
 * One line of a journal.
 *
 * @param action what is done
 * @param source a name below the source, or empty
 * @param target a name below the destination, or empty
 * @param waiting the name in the staging folder under which the source waits, or empty
 * @param attributes those that a source folder has, or that a new folder is to get
 * @param identity that of the file which is moved; format 2 has none
 */
public record Step(
    Action action,
    String source,
    String target,
    String waiting,
    @Nullable FolderAttributes attributes,
    @Nullable FileIdentity identity) {
  /** The phase of a journal whose every step is done. */
  public static final int FINISHED = 7;

  /**
   * What a step does. Within one phase no two steps write the same name, and none writes a name
   * that another frees. So the disk alone tells which steps of the current phase are done.
   */
  public enum Action {
    /** Changes nothing, but notes the attributes of a source folder that the move leaves. */
    NOTE(0),
    /** Moves a file that is to be overwritten into the staging folder. */
    REPLACE(1),
    /** Moves a source that is in the way into the staging folder. */
    WAIT(1),
    /** Renames a source folder that is in the way into the staging folder. */
    WAIT_FOLDER(1),
    /** Removes an emptied source folder that is in the way. */
    CLEAR(2),
    /** Creates a folder. Its source, if it has one, is the folder whose ACL it gets. */
    CREATE(3),
    /** Renames a whole folder to its target. */
    RENAME_FOLDER(4),
    /** Changes nothing, but lists a file in the folder that the last RENAME_FOLDER renames. */
    CARRIED(4),
    /** Copies a source to a further target. */
    COPY(4),
    /** Moves a source to its target. */
    MOVE(5),
    /** Removes a source folder, if it is empty. */
    PRUNE(6);

    private final int phase;

    Action(int phase) {
      this.phase = phase;
    }

    /** Returns when it is done: each phase is complete before the next begins. */
    public int phase() {
      return phase;
    }

    /** Returns whether it moves or copies one file. */
    public boolean transfersFile() {
      return this == REPLACE || this == WAIT || this == COPY || this == MOVE;
    }
  }

  /** Returns a step on a file whose identity is not needed. */
  public static Step onFile(Action action, String source, String target, String waiting) {
    return new Step(action, source, target, waiting, null, null);
  }

  /** Returns a step on a folder that does not wait. */
  public static Step onFolder(
      Action action, String source, String target, @Nullable FolderAttributes attributes) {
    return new Step(action, source, target, "", attributes, null);
  }

  /** Returns this step with another identity. */
  public Step with(FileIdentity other) {
    return new Step(action, source, target, waiting, attributes, other);
  }

  /** Returns whether the step brings a file to its first target, alone or with its folder. */
  public boolean deliversFile() {
    return action == Action.MOVE || action == Action.CARRIED;
  }

  /** Returns whether the step holds the attributes of a source folder, which an undo may need. */
  public boolean describesSourceFolder() {
    return action == Action.NOTE || action == Action.CLEAR || action == Action.PRUNE;
  }
}
