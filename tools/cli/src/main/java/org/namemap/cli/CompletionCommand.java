package org.namemap.cli;

import java.io.IOException;
import java.util.List;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.Text;
import org.namemap.cli.options.PluginOptions;
import org.namemap.internal.ShortNames;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints picocli's completion script. */
@Command(
    description = "Prints a completion script for bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(namemap completion)")
final class CompletionCommand implements Action {
  @Mixin final PluginOptions plugins = new PluginOptions();

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    try (plugins) {
      List<String> types =
          new ShortNames(plugins.open(console, line))
              .all().stream().map(CompletionCommand::forDoubleQuotes).toList();
      for (CommandLine command : line.getParent().getSubcommands().values()) {
        offer(command.getCommandSpec(), "--type", types);
        offer(command.getCommandSpec(), "--part", List.of("name", "stem", "extension"));
      }
    }
    console.write(AutoComplete.bash("namemap", line.getParent()));
    return 0;
  }

  /** picocli puts each name between double quotes, and escapes nothing. */
  private static String forDoubleQuotes(String name) {
    return Text.visible(name).replaceAll("[\\\\\"$`]", "\\\\$0");
  }

  private static void offer(CommandSpec command, String name, List<String> values) {
    OptionSpec option = command.findOption(name);
    if (option != null) {
      command.remove(option).addOption(option.toBuilder().completionCandidates(values).build());
    }
  }
}
