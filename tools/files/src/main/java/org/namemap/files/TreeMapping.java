package org.namemap.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.api.Warning;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.execute.CopyJournal;
import org.namemap.files.journal.Records;
import org.namemap.files.plan.Schedule;
import org.namemap.files.plan.TransferPlanner;
import org.namemap.files.select.SourceWalk;

/**
 * A mapper applied to the files below a folder. Immutable.
 *
 * <pre>{@code
 * Plan plan = TreeMapping.of(mapper, source, destination).planCopy();
 * if (plan.conflicts().isEmpty()) {
 *   plan.execute();
 * }
 * }</pre>
 *
 * <p>The mapper receives each file's relative name, with the separator of the source's file system.
 * A symbolic link counts as a file, and is not followed. The two folders may be on different file
 * systems, or be one folder; a destination inside the source is left out of the source.
 */
public final class TreeMapping {
  private final FileNameMapper mapper;
  private final Path source;
  private final Path destination;
  private final Selection selection;
  private final TransferPlanner.Existing existing;
  private final @Nullable Path records;

  private TreeMapping(
      FileNameMapper mapper,
      Path source,
      Path destination,
      Selection selection,
      TransferPlanner.Existing existing,
      @Nullable Path records) {
    this.mapper = requireNonNull(mapper, "mapper");
    this.source = requireNonNull(source, "source");
    this.destination = requireNonNull(destination, "destination");
    this.selection = requireNonNull(selection, "selection");
    this.existing = existing;
    this.records = records;
  }

  /** Maps every file below {@code source} into {@code destination}, which need not exist. */
  public static TreeMapping of(FileNameMapper mapper, Path source, Path destination) {
    return new TreeMapping(
        mapper, source, destination, Selection.all(), TransferPlanner.Existing.CONFLICT, null);
  }

  /** Returns a copy that takes only these files. */
  public TreeMapping selecting(Selection files) {
    return new TreeMapping(mapper, source, destination, files, existing, records);
  }

  /** Returns a copy for which an existing target is no conflict. */
  public TreeMapping overwriting() {
    return new TreeMapping(
        mapper,
        source,
        destination,
        selection,
        existing == TransferPlanner.Existing.CONFLICT ? TransferPlanner.Existing.REPLACE : existing,
        records);
  }

  /**
   * Returns a copy that copies only to targets that are missing or older, and replaces those.
   *
   * @since 0.2.0
   */
  public TreeMapping updating() {
    return new TreeMapping(
        mapper, source, destination, selection, TransferPlanner.Existing.REPLACE_IF_OLDER, records);
  }

  /**
   * Returns a copy whose moves leave a record in {@code folder}, so that {@link Undo} can take them
   * back after they have finished. Old records there are pruned.
   *
   * @see Undo#usualRecords
   * @since 0.2.0
   */
  public TreeMapping recordingIn(Path folder) {
    return new TreeMapping(
        mapper, source, destination, selection, existing, requireNonNull(folder, "folder"));
  }

  /**
   * Plans to copy each file to all of its targets.
   *
   * @throws IOException if the source or the destination is not a folder
   */
  public Plan planCopy() throws IOException {
    return plan(false);
  }

  /**
   * Plans to move each file to its targets, and to remove the folders that this empties. A target
   * may be the present name of a file that moves too.
   *
   * @throws IOException if the source or the destination is not a folder
   * @throws IllegalStateException after {@link #updating}, which is for copies
   */
  public Plan planMove() throws IOException {
    if (existing == TransferPlanner.Existing.REPLACE_IF_OLDER) {
      throw new IllegalStateException("updating() is for copies");
    }
    return plan(true);
  }

  /**
   * Compares each file with its targets. Nothing is written, so here files may share a target, and
   * a target may lie outside the destination.
   *
   * @throws IOException if a folder or a time cannot be read
   * @throws MappingException if a name cannot be mapped
   */
  public Freshness compare() throws IOException {
    return compare(warning -> {});
  }

  /**
   * Does as {@link #compare()}, and tells {@code warnings} of each pattern that selects nothing.
   *
   * @throws IOException if a folder or a time cannot be read
   * @since 0.2.0
   */
  public Freshness compare(Consumer<Warning> warnings) throws IOException {
    SourceAndDestination trees = SourceAndDestination.resolve(source, destination);
    Findings findings = new Findings();
    SourceWalk walk = walk(trees, false, findings);
    if (!findings.conflicts().isEmpty()) {
      throw new IOException(findings.conflicts().get(0).message());
    }
    findings.warnings().forEach(warnings);
    return Freshness.of(mapper, trees, walk);
  }

  private Plan plan(boolean moves) throws IOException {
    SourceAndDestination trees = SourceAndDestination.resolve(source, destination);
    Findings findings = new Findings();
    TransferPlanner planner = new TransferPlanner(mapper, trees, moves, existing, findings);
    Schedule schedule = planner.plan(walk(trees, moves, findings));
    if (moves && records != null && !schedule.mappings().isEmpty()) {
      new Records(records)
          .obstacle()
          .map(Records::cannotBeUndone)
          .ifPresent(findings::warnWithoutLimit);
    }
    List<CopyJournal> killedCopies = moves ? List.of() : CopyJournal.killedIn(trees, findings);
    return new Plan(
        moves, schedule, planner.ignored(), planner.unchanged(), findings, records, killedCopies);
  }

  private SourceWalk walk(SourceAndDestination trees, boolean moves, Findings findings)
      throws IOException {
    List<Path> needed = new ArrayList<>(SourceAndDestination.filesLeadingTo(destination));
    if (moves && records != null) {
      needed.addAll(SourceAndDestination.filesLeadingTo(records));
    }
    return new SourceWalk(
        trees,
        selection.patterns(trees.source().getFileSystem().getSeparator().charAt(0)),
        needed,
        findings);
  }
}
