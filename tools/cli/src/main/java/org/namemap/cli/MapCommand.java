package org.namemap.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.NameReader;
import org.namemap.cli.io.Results;
import org.namemap.cli.io.Text;
import org.namemap.cli.options.MapperOptions;
import org.namemap.cli.options.PluginOptions;
import org.namemap.registry.CloseableMapper;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Streams names through a mapper. */
@Command(
    description = "Maps names: those given, else those on standard input.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  namemap map -t glob --from '*.java' --to '*.java.bak' A.java",
      "  find src -type f -print0 | namemap map -0 -x '<flattenmapper/>'",
      "  namemap map -f build.xml --id reports --format pairs < names.txt"
    })
final class MapCommand implements Action {
  @Mixin final MapperOptions mapperOptions = new MapperOptions();
  @Mixin final PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "plain: one target a line. pairs: source, tab, target. json: one array.")
  Results.Format format = Results.Format.plain;

  @Option(
      names = {"-0", "--null"},
      description = "Names end in NUL, in the input and the output.")
  boolean nul;

  @Option(
      names = "--target-os",
      paramLabel = "OS",
      description = "unix or windows: writes every separator in a target as that system does.")
  @Nullable TargetOs targetOs;

  @Option(
      names = "--join",
      paramLabel = "TEXT",
      description = "Writes all targets on one line, with TEXT between them.")
  @Nullable String join;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of standard input, unless it has a byte-order mark; UTF-8 by default.")
  @Nullable String encoding;

  @Parameters(
      paramLabel = "NAME",
      description = "A source name. Put -- before names that start with -.")
  List<String> names = new ArrayList<>();

  private boolean failed;

  /** In lower case, as they are typed. */
  enum TargetOs {
    unix,
    windows
  }

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    if (join != null && format != Results.Format.plain) {
      throw new ParameterException(line, "--join goes with the plain format.");
    }
    Charset charset = encoding == null ? console.inputCharset() : charset(encoding, line);
    try (plugins;
        CloseableMapper chosen = mapperOptions.create(plugins.open(console, line), console, line)) {
      FileNameMapper mapper = forTargetOs(chosen);
      Results results = new Results(console, format, nul, join);
      for (String name : names) {
        map(mapper, name, results, console);
      }
      if (names.isEmpty()) {
        NameReader reader =
            new NameReader(
                console.in(), charset, nul, console::flush, fault -> fail(console, fault));
        for (String name = reader.next(); name != null; name = reader.next()) {
          map(mapper, name, results, console);
        }
      }
      results.finish();
    }
    return failed ? 1 : 0;
  }

  private static Charset charset(String encoding, CommandLine line) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          line,
          "--encoding " + encoding + ": no such encoding. Try UTF-8, UTF-16LE or windows-1252.",
          e);
    }
  }

  private FileNameMapper forTargetOs(FileNameMapper mapper) {
    if (targetOs == null) {
      return mapper;
    }
    char own = targetOs == TargetOs.unix ? '/' : '\\';
    char other = targetOs == TargetOs.unix ? '\\' : '/';
    return source -> mapper.map(source).stream().map(target -> target.replace(other, own)).toList();
  }

  private void map(FileNameMapper mapper, String name, Results results, Console console)
      throws IOException {
    try {
      results.add(name, mapper.map(name));
    } catch (MappingException e) {
      results.addFailure(name, e);
      fail(console, String.valueOf(e.getMessage()));
    }
  }

  private void fail(Console console, String message) {
    failed = true;
    console.error(Text.visible(message));
  }
}
