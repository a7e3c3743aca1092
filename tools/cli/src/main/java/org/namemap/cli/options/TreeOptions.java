package org.namemap.cli.options;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.namemap.cli.io.Console;
import org.namemap.files.Selection;
import org.namemap.files.TreeMapping;
import org.namemap.registry.CloseableMapper;
import org.namemap.spi.SourceFolder;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** What {@code copy}, {@code move} and {@code outdated} share. */
public final class TreeOptions {
  @Mixin public final MapperOptions mapperOptions = new MapperOptions();
  @Mixin public final PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "Takes only these files, such as '**/*.java'. May be repeated.")
  public List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Leaves out these files, such as '.git/'. May be repeated.")
  public List<String> excludes = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "plain or json.")
  public Format format = Format.plain;

  @Parameters(index = "0", paramLabel = "SRC", description = "The source folder.")
  public Path source = Path.of("");

  @Parameters(index = "1", paramLabel = "DEST", description = "The destination folder.")
  public Path destination = Path.of("");

  /** In lower case, as they are typed. */
  public enum Format {
    plain,
    json
  }

  /** A question to the two trees. */
  public interface Query<T> {
    T ask(TreeMapping trees) throws IOException;
  }

  public <T> T ask(Query<T> query, Console console, CommandLine line) throws IOException {
    // An unset shell variable must not come to mean the working directory.
    if (source.toString().isEmpty() || destination.toString().isEmpty()) {
      throw new ParameterException(
          line, "SRC and DEST cannot be empty. Write . for the working directory.");
    }
    Selection selection = Selection.all().withLabels("--include", "--exclude");
    for (String pattern : includes) {
      selection = selection.including(pattern);
    }
    for (String pattern : excludes) {
      selection = selection.excluding(pattern);
    }
    try (plugins;
        CloseableMapper mapper =
            mapperOptions.createFor(
                new SourceFolder(source), plugins.open(console, line), console, line)) {
      return query.ask(TreeMapping.of(mapper, source, destination).selecting(selection));
    } catch (FileSystemException e) {
      throw new ParameterException(line, e.getMessage(), e);
    }
  }

  public void warnOfNoMatch(List<String> ignored, Console console) {
    if (!ignored.isEmpty()) {
      console.warn(
          "no file matched the mapper. 'namemap explain' shows why it ignores a name such as "
              + ignored.get(0));
    } else if (includes.isEmpty() && excludes.isEmpty()) {
      console.warn("no file matched: " + source + " holds none.");
    } else {
      console.warn(
          "no file matched: " + source + " holds none that --include and --exclude choose.");
    }
  }
}
