package org.namemap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.namemap.files.TransferException;
import org.namemap.files.Undo;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Takes back a move. */
@Command(
    description =
        "Takes back the last move into a folder, finished or killed, unless there is a conflict.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  namemap undo --dry-run photos")
final class UndoCommand extends ChangeCommand {
  @Option(names = "--format", paramLabel = "FORMAT", description = "plain or json.")
  TreeOptions.Format format = TreeOptions.Format.plain;

  @Parameters(paramLabel = "DEST", description = "The destination folder of the move.")
  Path destination = Path.of("");

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    if (destination.toString().isEmpty()) {
      throw new ParameterException(
          line, "DEST cannot be empty. Write . for the working directory.");
    }
    Undo undo =
        Undo.lastMoveInto(destination, Undo.usualRecords())
            .orElseThrow(
                () ->
                    new IOException(
                        "There is nothing to undo: "
                            + Undo.usualRecords()
                            + " has no record of a move into "
                            + destination
                            + "."));
    return carryOut(
        new Back(
            undo, new Report(undo.mappings(), Set.of(), undo.conflicts(), undo.warnings()), dryRun),
        format,
        console);
  }

  private record Back(Undo undo, Report report, boolean dryRun) implements Change {
    @Override
    public String moreJson() {
      return ",\n\"source\":" + Text.json(undo.source().toString());
    }

    @Override
    public boolean movesFiles() {
      return true;
    }

    @Override
    public void execute(Console console) throws TransferException {
      undo.execute();
    }

    @Override
    public String summary() {
      return Text.count(report.mappings().size(), "file")
          + (dryRun ? " would be" : "")
          + " moved back to "
          + undo.source()
          + ".";
    }
  }
}
