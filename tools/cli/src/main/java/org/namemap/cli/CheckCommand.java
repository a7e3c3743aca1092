package org.namemap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Warning;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.DeclaredMapper;
import org.namemap.xml.Doubt;
import org.namemap.xml.MapperDocument;
import org.namemap.xml.MapperXml;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Creates every mapper in some files, and reports what is wrong. */
@Command(
    description = "Checks every mapper in definition files or Ant build files.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  namemap check -Dversion=1.0 build.xml")
final class CheckCommand implements Action {
  @Mixin final EnvironmentOptions given = new EnvironmentOptions();
  @Mixin final PluginOptions plugins = new PluginOptions();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A definition file or an Ant build file.")
  List<Path> files = new ArrayList<>();

  /** A fault in a mapper that others refer to is met more than once. */
  private final Set<String> faults = new HashSet<>();

  private final Set<Warning> warnings = new HashSet<>();
  private int mappers;
  private int notChecked;

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    try (plugins) {
      MapperRegistry registry = plugins.open(console, line);
      for (Path file : files) {
        try {
          MapperDocument document = MapperXml.read(file, given.environment(line));
          for (DeclaredMapper mapper : document.mappers()) {
            mappers++;
            check(mapper, definition -> registry.open(definition, mapper.environment()), console);
          }
        } catch (DefinitionException e) {
          report(e, console);
        }
      }
      console.flush();
    } catch (Console.ReaderHasGone e) {
      // The faults found so far still decide the exit status.
    }
    console.error(
        Text.count(mappers, "mapper")
            + " in "
            + Text.count(files.size(), "file")
            + ": "
            + Text.count(faults.size(), "fault")
            + ", "
            + notChecked
            + " not checked.");
    return (faults.isEmpty() && (warnings.isEmpty() || !console.isStrict())) ? 0 : 2;
  }

  private void check(
      DeclaredMapper mapper, Function<Definition, CloseableMapper> create, Console console)
      throws IOException {
    List<Doubt> doubts = mapper.doubts();
    if (!doubts.isEmpty()) {
      notChecked++;
      for (Doubt doubt : doubts) {
        warnings.add(new Warning(mapper.location(), doubt.message()));
        console.line(mapper.location() + ": not checked: " + doubt.message());
      }
      return;
    }
    Set<String> undefined = Set.of();
    try {
      undefined = mapper.undefinedProperties();
      for (Warning warning : Unknowns.undefined(mapper)) {
        report(warning, console);
      }
      try (CloseableMapper created = create.apply(mapper.definition())) {
        for (Warning warning : created.warnings()) {
          report(warning, console);
        }
      }
    } catch (DefinitionException first) {
      Set<String> excuses = new TreeSet<>();
      for (DefinitionException fault : Faults.of(first)) {
        List<String> causes =
            undefined.stream()
                .filter(name -> String.valueOf(fault.getMessage()).contains("${" + name + "}"))
                .toList();
        excuses.addAll(causes);
        if (causes.isEmpty()) {
          report(fault, console);
        }
      }
      if (!excuses.isEmpty()) {
        notChecked++;
        console.line(
            mapper.location()
                + ": not checked: it depends on the value of "
                + String.join(", ", excuses)
                + ".");
      }
    }
  }

  private void report(DefinitionException fault, Console console) throws IOException {
    String message = String.valueOf(fault.getMessage());
    if (faults.add(message)) {
      for (String text : message.lines().toList()) {
        console.line(text);
      }
    }
  }

  private void report(Warning warning, Console console) throws IOException {
    if (warnings.add(warning)) {
      console.line(warning.toString());
    }
  }
}
