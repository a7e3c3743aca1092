package org.namemap.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.Report;
import org.namemap.cli.io.SignalGuard;
import org.namemap.cli.io.Text;
import org.namemap.cli.options.TreeOptions;
import org.namemap.files.Conflict;
import org.namemap.files.TransferException;
import picocli.CommandLine.Option;

/**
 * What {@code copy}, {@code move} and {@code undo} share: show a plan, and execute it if it is
 * clean.
 */
abstract class ChangeCommand implements Action {
  @Option(
      names = {"-n", "--dry-run"},
      description = "Shows the plan and its conflicts, and touches nothing.")
  boolean dryRun;

  @Option(
      names = {"-l", "--list"},
      description = "Lists what was done, as a dry run does.")
  boolean list;

  @Option(
      names = {"-y", "--yes"},
      description = "Does not ask after a warning.")
  boolean yes;

  /** A plan of one of the commands. */
  interface Change {
    Report report();

    /** Returns further members of the JSON. */
    Map<String, Object> moreJson();

    /** Returns a line for each change that is no mapping, such as a deletion. */
    default List<String> otherChanges() {
      return List.of();
    }

    /** Returns whether a person should confirm it after a warning. */
    boolean movesFiles();

    void execute(Console console) throws TransferException;

    /** Returns the last line, for a plan without a conflict. */
    String summary();
  }

  @SuppressWarnings("try") // The guard works by being open.
  final int carryOut(Change change, TreeOptions.Format format, Console console) throws IOException {
    Report report = change.report();
    report.warnings().forEach(console::warn);
    String refusal = refusal(change, console);
    try (SignalGuard guard = (refusal == null && !dryRun) ? new SignalGuard() : null) {
      String failure = null;
      try {
        if (guard != null) {
          change.execute(console);
        }
      } catch (TransferException e) {
        failure = e.getMessage();
      }
      boolean done = guard != null && failure == null;
      try {
        if (format == TreeOptions.Format.json) {
          report.json(done, change.moreJson(), failure, console);
        } else if (dryRun || (list && done)) {
          report.list(console);
          console.flush();
          // Standard output holds mappings only, since scripts read it.
          change.otherChanges().forEach(each -> console.error(Text.visible(each)));
        }
        console.flush();
      } catch (Console.ReaderHasGone e) {
        // The verdict below still counts.
      }
      report
          .conflicts()
          .forEach(conflict -> console.error("conflict: " + Text.visible(conflict.message())));
      String problem = failure != null ? failure : refusal;
      console.error(problem != null ? problem : change.summary());
      return problem == null ? 0 : 1;
    }
  }

  /** Returns why the plan is not executed, or null. */
  private @Nullable String refusal(Change change, Console console) throws IOException {
    Report report = change.report();
    if (!report.conflicts().isEmpty()) {
      boolean exists =
          this instanceof TransferCommand
              && report.conflicts().stream()
                  .anyMatch(conflict -> conflict.cause() == Conflict.Cause.TARGET_EXISTS);
      return "%s; nothing was touched.%s"
          .formatted(
              Text.count(report.conflicts().size(), "conflict"),
              exists ? " --overwrite permits targets that exist." : "");
    }
    if (console.hasWarned() && console.isStrict()) {
      return "--strict makes a warning an error; nothing was touched.";
    }
    boolean asks =
        console.hasWarned()
            && change.movesFiles()
            && !dryRun
            && !yes
            && !report.mappings().isEmpty();
    return (asks
            && !console.confirm(
                "Move " + Text.count(report.mappings().size(), "file") + " all the same?"))
        ? "Nothing was touched."
        : null;
  }
}
