package org.namemap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.cli.io.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Hands over to the Felix launcher, in a class loader that sees nothing of the command line. */
@Command(
    description = "Runs the bundles in Apache Felix, with the Gogo shell. Opens no port.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  namemap felix -c namemap:list",
      "  namemap felix --deploy deploy -c namemap:status"
    })
final class FelixCommand implements Action {
  private static final Pattern FRAMEWORK =
      Pattern.compile("(org\\.apache\\.felix\\.framework|namemap-felix)-.*");
  private static final Pattern PLUGIN_OR_API = Pattern.compile("namemap-(?!cli|loader|files).*");
  private static final Pattern BUNDLE =
      Pattern.compile("(?!org\\.apache\\.felix\\.framework).*\\.jar");

  @Option(
      names = "--deploy",
      paramLabel = "DIR",
      description = "A folder that is watched for bundles and .cfg files.")
  @Nullable Path deploy;

  @Option(
      names = {"-c", "--command"},
      paramLabel = "COMMAND",
      description = "Runs this once everything has started, and exits. May be repeated.")
  List<String> commands = new ArrayList<>();

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    Path home = Path.of(System.getProperty("namemap.home", ""));
    if (!Files.isDirectory(home.resolve("felix"))) {
      throw new ParameterException(
          line,
          "The folder %s is missing. Start namemap with the script of its distribution."
              .formatted(home.resolve("felix")));
    }
    if (deploy != null && !Files.isDirectory(deploy)) {
      throw new ParameterException(line, "--deploy " + deploy + ": there is no such folder.");
    }
    List<String> arguments = new ArrayList<>();
    jars(home.resolve("felix"), BUNDLE).forEach(jar -> arguments.add("bundle=" + jar));
    jars(home.resolve("lib"), PLUGIN_OR_API).forEach(jar -> arguments.add("bundle=" + jar));
    commands.forEach(command -> arguments.add("command=" + command));
    if (deploy != null) {
      arguments.add("deploy=" + deploy.toAbsolutePath());
    }
    if (commands.isEmpty()) {
      System.setOut(new PrintStream(console.rawOut(), true, UTF_8));
    }
    System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "%4$s: %5$s%n");

    List<URL> classPath = new ArrayList<>();
    for (Path jar : jars(home.resolve("felix"), FRAMEWORK)) {
      classPath.add(jar.toUri().toURL());
    }
    // It stays open, because the framework stops when the JVM does.
    ClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    ToolProvider container =
        ServiceLoader.load(ToolProvider.class, loader).stream()
            .filter(each -> loader.equals(each.type().getClassLoader()))
            .findFirst()
            .orElseThrow()
            .get();
    PrintWriter out = new PrintWriter(console.rawOut(), true, UTF_8);
    int status =
        container.run(
            out, new PrintWriter(console.err(), true, UTF_8), arguments.toArray(String[]::new));
    out.flush();
    return status;
  }

  private static List<Path> jars(Path folder, Pattern names) throws IOException {
    try (Stream<Path> files = Files.list(folder.toRealPath())) {
      return files
          .filter(file -> names.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .toList();
    }
  }
}
