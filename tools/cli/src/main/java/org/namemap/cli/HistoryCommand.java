package org.namemap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.JsonWriter;
import org.namemap.cli.io.Text;
import org.namemap.cli.options.TreeOptions;
import org.namemap.files.RecordedMove;
import org.namemap.files.Undo;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the moves that can be undone. */
@Command(
    description = "Lists the moves that can be undone, the newest first.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  namemap history photos")
final class HistoryCommand implements Action {
  static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());

  @Option(names = "--format", paramLabel = "FORMAT", description = "plain or json.")
  TreeOptions.Format format = TreeOptions.Format.plain;

  @Parameters(
      arity = "0..1",
      paramLabel = "DEST",
      description = "Lists only the moves into this folder.")
  @Nullable Path destination;

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    List<RecordedMove> moves =
        destination == null
            ? Undo.history(Undo.usualRecords(), console::warn)
            : Undo.history(destination, Undo.usualRecords(), console::warn);
    if (format == TreeOptions.Format.json) {
      JsonWriter json = new JsonWriter(console);
      for (RecordedMove move : moves) {
        json.element(
            JsonWriter.object(
                "time",
                move.time().toString(),
                "source",
                move.source().toString(),
                "destination",
                move.destination().toString(),
                "files",
                move.files()));
      }
      json.endArray();
    } else {
      for (RecordedMove move : moves) {
        console.line(
            "%s  %s  %s -> %s"
                .formatted(
                    TIME.format(move.time()),
                    Text.count(move.files(), "file"),
                    move.source(),
                    move.destination()));
      }
    }
    console.flush();
    if (destination != null && Undo.killedMoveInto(destination).isPresent()) {
      console.error(
          "A move into %s was killed, or is still running. An undo takes that back first."
              .formatted(destination));
    } else if (moves.isEmpty()) {
      console.error("There is nothing to undo.");
    }
    return 0;
  }
}
