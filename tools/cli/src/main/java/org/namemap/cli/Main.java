package org.namemap.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.namemap.api.DefinitionException;
import org.namemap.api.MapperException;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.Platform;
import org.namemap.spi.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point. Exit status: 0 done; 1 a name or a file failed; 2 bad usage or a bad definition.
 */
@Command(
    name = "namemap",
    description = "Maps source file names to target file names with Ant's mapper vocabulary.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  namemap map -t glob --from '*.java' --to '*.java.bak' A.java",
      "  namemap copy -x '<flattenmapper/>' --dry-run src out",
      "  namemap explain -f build.xml --line 14 foo/bar/B.java",
      "  namemap help move",
      "",
      "Exit status: 0 done; 1 a name failed, a conflict was found, or something is",
      "outdated; 2 bad usage or a bad definition."
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "map",
          "explain",
          "check",
          "list",
          "schema",
          "copy",
          "move",
          "undo",
          "history",
          "outdated",
          "felix",
          "completion");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Shows the version.")
  boolean version;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Shows the stack trace of a failure.")
  boolean verbose;

  @Option(
      names = "--strict",
      scope = ScopeType.INHERIT,
      description = "Makes any warning an error.")
  boolean strict;

  /** The names of the options that the commands in use take. */
  private final Set<String> optionNames = new HashSet<>();

  private Main() {}

  /** Runs one command, and exits. */
  public static void main(String[] arguments) {
    // No option has one of these types, and picocli would load them all.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Console console = Console.ofProcess();
    // What a script or a plugin prints is no result.
    System.setOut(console.err());
    if (console.errIsTerminal()) {
      System.setErr(console.err());
    }
    // java.exe would expand wildcards and lose characters, so namemap.cmd passes them in this way.
    System.exit(
        Boolean.getBoolean("namemap.windowsArguments")
            ? runWindowsLine(console, requireNonNullElse(System.getenv("NAMEMAP_ARGUMENTS"), ""))
            : run(console, arguments));
  }

  private static int runWindowsLine(Console console, String typed) {
    List<String> arguments;
    try {
      arguments = Platform.splitArguments(typed);
    } catch (IllegalArgumentException e) {
      console.error(e.getMessage());
      return 2;
    }
    return run(console, arguments.toArray(String[]::new));
  }

  static int run(Console console, String... arguments) {
    Main main = new Main();
    try (console) {
      boolean isHelp = arguments.length > 0 && arguments[0].equals("help");
      return main.execute(
          console,
          isHelp
              ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help"))
                  .toArray(String[]::new)
              : arguments);
    } catch (ParameterException e) {
      console.error(e.getMessage());
      if (e instanceof UnmatchedArgumentException unmatched
          && e.getCommandLine().getParent() == null) {
        String typed = unmatched.getUnmatched().stream().findFirst().orElse("");
        console.error(
            "Commands: %s.%s"
                .formatted(String.join(", ", COMMANDS), Spelling.suggestion(typed, COMMANDS)));
      } else {
        UnmatchedArgumentException.printSuggestions(e, console.err());
      }
      main.hintAtMissingDash(console, arguments);
      UnquotedGlob.hintFor(arguments).ifPresent(console::error);
      console.error("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return 2;
    } catch (Console.ReaderHasGone e) {
      return 0;
    } catch (Exception | Error e) {
      console.error(explain(e));
      if (e instanceof DefinitionException fault) {
        main.hintAtMissingDash(console, arguments);
        if (Faults.of(fault).stream().anyMatch(Faults::mayNeedAPlugin)
            && Stream.of(arguments).noneMatch(argument -> argument.startsWith("--plugins"))) {
          console.error(Faults.PLUGIN_HINT);
        }
      }
      if (main.verbose) {
        console.stackTrace(e);
      }
      return e instanceof DefinitionException ? 2 : 1;
    }
  }

  /** picocli reads {@code -from} as {@code -f rom}, so its own message is about something else. */
  private void hintAtMissingDash(Console console, String... arguments) {
    Stream.of(arguments)
        .takeWhile(argument -> !argument.equals("--"))
        .map(argument -> argument.split("=", 2)[0])
        .filter(name -> name.startsWith("-") && optionNames.contains("-" + name))
        .distinct()
        .forEach(name -> console.error("The option " + name + " needs two dashes: -" + name + "."));
  }

  private int execute(Console console, String... arguments) throws IOException {
    CommandLine line = new CommandLine(this);
    // Reading a command's annotations takes time, so only the one that is asked for is added.
    boolean one =
        arguments.length > 0
            && COMMANDS.contains(arguments[0])
            && !arguments[0].equals("completion");
    for (String name : one ? List.of(arguments[0]) : COMMANDS) {
      CommandLine command = new CommandLine(command(name));
      line.addSubcommand(name, command);
      optionNames.addAll(command.getCommandSpec().optionsMap().keySet());
    }
    line.setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
    for (String argument : arguments) {
      if (argument.indexOf('\ufffd') >= 0) {
        throw new ParameterException(
            line,
            "The argument \"%s\" is not valid in this locale's encoding. Give such names on standard input, with --encoding."
                .formatted(argument));
      }
    }

    if (Platform.isWindows()) {
      Platform.singleQuoted(arguments)
          .ifPresent(
              text ->
                  console.warn(
                      "the single quotes in %s are part of the argument. In cmd.exe, use double quotes."
                          .formatted(text)));
    }
    List<CommandLine> parsed = line.parseArgs(arguments).asCommandLineList();
    CommandLine chosen = parsed.get(parsed.size() - 1);
    if (chosen.equals(line) && !line.getUnmatchedArguments().isEmpty()) {
      // picocli passes over a word that is no command when help is asked for.
      throw new UnmatchedArgumentException(line, line.getUnmatchedArguments());
    } else if (version) {
      console.line("namemap " + versionNumber());
    } else if (line.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      console.write(Platform.withOwnQuotes(chosen.getUsageMessage(Help.Ansi.OFF)));
    } else if (chosen.getCommand() instanceof Action action) {
      if (strict) {
        console.beStrict();
      }
      if (chosen.getCommand() instanceof MapCommand
          || chosen.getCommand() instanceof ExplainCommand) {
        // These take the rest of an expanded pattern for names, so no error would show.
        UnquotedGlob.hintFor(arguments).ifPresent(console::warn);
      }
      int status = action.run(console, chosen);
      if (status == 0) {
        console.stopIfStrict();
      }
      return status;
    } else {
      console.err().print(Platform.withOwnQuotes(line.getUsageMessage(Help.Ansi.OFF)));
      return 2;
    }
    return 0;
  }

  private static Action command(String name) {
    return switch (name) {
      case "map" -> new MapCommand();
      case "explain" -> new ExplainCommand();
      case "check" -> new CheckCommand();
      case "list" -> new ListCommand();
      case "schema" -> new SchemaCommand();
      case "copy" -> new TransferCommand.Copy();
      case "move" -> new TransferCommand.Move();
      case "undo" -> new UndoCommand();
      case "history" -> new HistoryCommand();
      case "outdated" -> new OutdatedCommand();
      case "felix" -> new FelixCommand();
      default -> new CompletionCommand();
    };
  }

  private static String versionNumber() {
    return Optional.ofNullable(Main.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .orElseGet(
            () ->
                requireNonNullElse(
                    Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
  }

  private static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Give the JVM more, for example with JAVA_OPTS=-Xmx2g.";
    }
    if (failure instanceof DefinitionException fault) {
      return String.join("\n", Faults.of(fault).stream().map(Throwable::getMessage).toList());
    }
    return (failure instanceof MapperException || failure instanceof IOException)
        ? String.valueOf(failure.getMessage())
        : "Unexpected failure: " + failure + ". --verbose shows where.";
  }
}
