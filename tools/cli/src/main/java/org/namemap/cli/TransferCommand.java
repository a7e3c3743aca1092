package org.namemap.cli;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.JsonWriter;
import org.namemap.cli.io.ProgressBar;
import org.namemap.cli.io.Report;
import org.namemap.cli.io.Text;
import org.namemap.cli.options.TreeOptions;
import org.namemap.files.Mapping;
import org.namemap.files.Plan;
import org.namemap.files.TransferException;
import org.namemap.files.TreeMapping;
import org.namemap.files.Undo;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plans a copy or a move. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
abstract sealed class TransferCommand extends ChangeCommand {
  @Mixin final TreeOptions trees = new TreeOptions();

  @Option(names = "--overwrite", description = "Permits targets that exist.")
  boolean overwrite;

  @Command(
      description = "Copies files to their targets, unless there is a conflict.",
      footer = "  namemap copy -t flatten --include '**/*.jar' build lib")
  static final class Copy extends TransferCommand {
    @Option(
        names = {"-u", "--update"},
        description = "Writes only the targets that are missing or older.")
    boolean update;

    @Override
    Plan plan(TreeMapping mapping) throws IOException {
      return (update ? mapping.updating() : mapping).planCopy();
    }
  }

  @Command(
      description = "Moves files to their targets, unless there is a conflict. DEST may be SRC.",
      footer = "  namemap move -t glob --from '*.jpeg' --to '*.jpg' photos photos")
  static final class Move extends TransferCommand {
    @Override
    Plan plan(TreeMapping mapping) throws IOException {
      return mapping.recordingIn(Undo.usualRecords()).planMove();
    }
  }

  abstract Plan plan(TreeMapping mapping) throws IOException;

  @Override
  public final int run(Console console, CommandLine line) throws IOException {
    trees.mapperOptions.requireKnownValues();
    Plan plan =
        trees.ask(mapping -> plan(overwrite ? mapping.overwriting() : mapping), console, line);
    if (plan.conflicts().isEmpty() && plan.mappings().isEmpty() && plan.unchanged().isEmpty()) {
      trees.warnOfNoMatch(plan.ignored(), console);
    }
    return carryOut(new Transfer(plan), trees.format, console);
  }

  private final class Transfer implements Change {
    private final Plan plan;
    private boolean recorded = true;

    Transfer(Plan plan) {
      this.plan = plan;
    }

    @Override
    public Report report() {
      return new Report(plan.mappings(), plan.replaced(), plan.conflicts(), plan.warnings());
    }

    @Override
    public Map<String, Object> moreJson() {
      return JsonWriter.object("unchanged", plan.unchanged(), "ignored", plan.ignored());
    }

    @Override
    public boolean movesFiles() {
      return TransferCommand.this instanceof Move;
    }

    @Override
    public void execute(Console console) throws TransferException {
      try (ProgressBar bar = new ProgressBar(console, plan.mappings().size())) {
        plan.execute(
            mapping -> bar.advance(),
            warning -> {
              recorded = false;
              bar.wipe();
              console.warn(warning);
            });
      }
    }

    @Override
    public String summary() {
      boolean updates = TransferCommand.this instanceof Copy copy && copy.update;
      long elsewhere = plan.mappings().stream().filter(TransferCommand::changesFolder).count();
      String wouldBe = dryRun ? " would be" : "";
      StringBuilder text = new StringBuilder(Text.count(plan.mappings().size(), "file"));
      text.append(wouldBe).append(movesFiles() ? " moved, " : " copied, ");
      if (!plan.unchanged().isEmpty()) {
        text.append(plan.unchanged().size())
            .append(updates ? " up to date, " : " already in place, ");
      }
      text.append(plan.ignored().size()).append(" ignored.");
      if (!plan.replaced().isEmpty()) {
        text.append(" " + Text.count(plan.replaced().size(), "file") + wouldBe + " replaced.");
      }
      if (movesFiles() && !plan.replaced().isEmpty()) {
        text.append(" An undo cannot bring a replaced file back.");
      }
      if (elsewhere > 0) {
        text.append(" " + Text.count(elsewhere, "file"))
            .append(dryRun ? " would change folder." : " changed folder.");
      }
      if (movesFiles() && !dryRun && recorded && !plan.mappings().isEmpty()) {
        text.append(" To take it back: ").append(Undo.command(trees.destination));
      }
      return text.toString();
    }
  }

  private static boolean changesFolder(Mapping mapping) {
    int length = mapping.source().lastIndexOf(File.separatorChar);
    for (String target : mapping.targets()) {
      if (target.lastIndexOf(File.separatorChar) != length
          || !target.regionMatches(0, mapping.source(), 0, length)) {
        return true;
      }
    }
    return false;
  }
}
