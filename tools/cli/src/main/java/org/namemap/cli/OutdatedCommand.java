package org.namemap.cli;

import java.io.IOException;
import java.util.Set;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.JsonWriter;
import org.namemap.cli.io.Report;
import org.namemap.cli.io.Text;
import org.namemap.cli.options.TreeOptions;
import org.namemap.files.Freshness;
import org.namemap.files.Mapping;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the sources that need work. */
@Command(
    description =
        "Lists the sources whose targets are missing or older. Exits with 1 if there are any.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = "  namemap outdated -t glob --from '*.java' --to '*.class' src classes")
final class OutdatedCommand implements Action {
  @Mixin final TreeOptions trees = new TreeOptions();

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    Freshness found = trees.ask(mapping -> mapping.compare(console::warn), console, line);
    try {
      print(found, console);
    } catch (Console.ReaderHasGone e) {
      // The exit status still counts.
    }
    if (found.outdated().isEmpty() && found.current().isEmpty()) {
      trees.warnOfNoMatch(found.ignored(), console);
    }
    console.error(
        "%s outdated, %s up to date, %s ignored."
            .formatted(
                Text.count(found.outdated().size(), "file"),
                found.current().size(),
                found.ignored().size()));
    return found.outdated().isEmpty() ? 0 : 1;
  }

  private void print(Freshness found, Console console) throws IOException {
    if (trees.format == TreeOptions.Format.json) {
      new JsonWriter(console)
          .document(
              JsonWriter.object(
                  "outdated",
                  Report.asJson(found.outdated(), Set.of()),
                  "current",
                  found.current(),
                  "ignored",
                  found.ignored()));
    } else {
      for (Mapping mapping : found.outdated()) {
        console.line(mapping.source());
      }
    }
    console.flush();
  }
}
