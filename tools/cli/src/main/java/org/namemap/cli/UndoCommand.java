package org.namemap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.JsonWriter;
import org.namemap.cli.io.Report;
import org.namemap.cli.io.Text;
import org.namemap.cli.options.TreeOptions;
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
                        "There is nothing to undo: %s has no record of a move into %s."
                            .formatted(Undo.usualRecords(), destination)));
    return carryOut(
        new Back(
            undo, new Report(undo.mappings(), Set.of(), undo.conflicts(), undo.warnings()), dryRun),
        format,
        console);
  }

  private record Back(Undo undo, Report report, boolean dryRun) implements Change {
    @Override
    public Map<String, Object> moreJson() {
      return JsonWriter.object(
          "source",
          undo.source().toString(),
          "time",
          undo.time().toString(),
          "deletedFiles",
          undo.deletedFiles(),
          "removedFolders",
          undo.removedFolders(),
          "createdFolders",
          undo.createdFolders());
    }

    @Override
    public List<String> otherChanges() {
      return Stream.of(
              undo.deletedFiles().stream().map(name -> "delete the spare copy " + name),
              undo.removedFolders().stream().map(name -> "remove the folder " + name),
              undo.createdFolders().stream().map(name -> "create the folder " + name))
          .flatMap(lines -> lines)
          .toList();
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
      String wouldBe = dryRun ? " would be" : "";
      // An overwritten file goes back to its own place, which is given as an absolute path.
      long restored =
          report.mappings().stream()
              .filter(each -> Path.of(each.targets().get(0)).isAbsolute())
              .count();
      return Text.count(report.mappings().size() - restored, "file")
          + wouldBe
          + " moved back to "
          + undo.source()
          + "."
          + (restored == 0
              ? ""
              : " " + Text.count(restored, "overwritten file") + wouldBe + " restored.")
          + (undo.deletedFiles().isEmpty()
              ? ""
              : " " + Text.count(undo.deletedFiles().size(), "spare file") + wouldBe + " deleted.")
          + " That move was made on "
          + HistoryCommand.TIME.format(undo.time())
          + ".";
    }
  }
}
