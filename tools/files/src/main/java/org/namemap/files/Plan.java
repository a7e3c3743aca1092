package org.namemap.files;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Warning;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.StoppedException;
import org.namemap.files.execute.CopyExecutor;
import org.namemap.files.execute.CopyJournal;
import org.namemap.files.execute.MoveExecutor;
import org.namemap.files.journal.Records;
import org.namemap.files.plan.Schedule;

/**
 * What a copy or a move would do. Making it touches nothing. Files that change between planning and
 * executing can make it fail, and a target that appeared meanwhile is not replaced. A folder that
 * is renamed whole takes along the files that were added to it meanwhile.
 */
public final class Plan {
  private final boolean moves;
  private final Schedule schedule;
  private final List<String> ignored;
  private final List<String> unchanged;
  private final Findings findings;
  private final @Nullable Path records;
  private final List<CopyJournal> killedCopies;

  Plan(
      boolean moves,
      Schedule schedule,
      List<String> ignored,
      List<String> unchanged,
      Findings findings,
      @Nullable Path records,
      List<CopyJournal> killedCopies) {
    this.killedCopies = killedCopies;
    this.moves = moves;
    this.schedule = schedule;
    this.ignored = ignored;
    this.unchanged = unchanged;
    this.findings = findings;
    this.records = records;
  }

  /** Returns the files to copy or move, by name. */
  public List<Mapping> mappings() {
    return Collections.unmodifiableList(schedule.mappings());
  }

  /** Returns the files to which the mapper gives no target. */
  public List<String> ignored() {
    return ignored;
  }

  /**
   * Returns the files whose only target is the file itself, or whose targets are all up to date in
   * an update. They are left alone.
   */
  public List<String> unchanged() {
    return unchanged;
  }

  /** Returns everything that keeps the plan from being executed. */
  public List<Conflict> conflicts() {
    return findings.conflicts();
  }

  /**
   * Returns the targets whose present file would be given up.
   *
   * @since 0.2.0
   */
  public Set<String> replaced() {
    return Collections.unmodifiableSet(schedule.replaced());
  }

  /**
   * Returns what is doubtful, such as a pattern that selects nothing or a link that would dangle.
   *
   * @since 0.2.0
   */
  public List<Warning> warnings() {
    return findings.warnings();
  }

  /**
   * Copies or moves the files. A target appears whole or not at all, and a failed move puts back
   * what it moved. Interrupting the thread counts as a failure, and the thread stays interrupted.
   *
   * @throws TransferException if the plan has a conflict, and nothing was touched; or if a step
   *     fails
   */
  public void execute() throws TransferException {
    execute(mapping -> {});
  }

  /**
   * Executes the plan, and tells {@code progress} of each file that has reached its targets. An
   * exception from it counts as a failed step, which is a way to cancel.
   *
   * @throws TransferException as {@link #execute()} does
   */
  public void execute(Consumer<Mapping> progress) throws TransferException {
    execute(
        progress,
        warning ->
            System.getLogger(Plan.class.getName())
                .log(System.Logger.Level.WARNING, warning.message()));
  }

  /**
   * Does as {@link #execute(Consumer)}, and tells {@code warnings} if a move's record cannot be
   * written in full.
   *
   * @throws TransferException as {@link #execute()} does
   * @since 0.2.0
   */
  public void execute(Consumer<Mapping> progress, Consumer<Warning> warnings)
      throws TransferException {
    execute(progress, warnings, new Disk(() -> {}));
  }

  void execute(Consumer<Mapping> progress, Consumer<Warning> warnings, Disk disk)
      throws TransferException {
    TransferException.refuseIfAny(conflicts());
    try {
      if (!moves) {
        new CopyExecutor(schedule, killedCopies, disk).run(progress);
      } else if (!schedule.mappings().isEmpty()) {
        new MoveExecutor(schedule, records == null ? null : new Records(records), disk)
            .run(progress, warnings);
      }
    } catch (StoppedException e) {
      throw TransferException.of(e);
    }
  }
}
