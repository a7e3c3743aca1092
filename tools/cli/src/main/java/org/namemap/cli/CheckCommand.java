package org.namemap.cli;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.api.Warning;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.Text;
import org.namemap.cli.options.EnvironmentOptions;
import org.namemap.cli.options.PluginOptions;
import org.namemap.cli.options.UnresolvedValues;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.DeclaredMapper;
import org.namemap.xml.MapperDocument;
import org.namemap.xml.MapperXml;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Creates every mapper in some files, and reports what is wrong. */
@Command(
    description =
        "Checks every mapper in definition files, or in Ant build files and their imports.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  namemap check -Dversion=1.0 build.xml")
final class CheckCommand implements Action {
  @Mixin final EnvironmentOptions given = new EnvironmentOptions();
  @Mixin final PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--requirements",
      description =
          "Prints the OSGi header Require-Capability for the plugins that the mappers use."
              + " All else goes to standard error.")
  boolean printsRequirements;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A definition file or an Ant build file.")
  List<Path> files = new ArrayList<>();

  /** A fault in a mapper that others refer to is met more than once. */
  private final Set<String> faults = new HashSet<>();

  private final Set<Warning> warnings = new HashSet<>();

  /** Several builds may import one file, whose mappers still count once. */
  private final Set<Location> mappers = new HashSet<>();

  private final Set<Location> notChecked = new HashSet<>();

  private final Requirements requirements = new Requirements();

  private boolean lacksPlugins;

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    try (plugins) {
      MapperRegistry registry = plugins.open(console, line);
      for (Path file : files) {
        try {
          MapperDocument document = given.forTarget(MapperXml.read(file, given.environment(line)));
          for (Location unread : document.unreadImports()) {
            report(
                new Warning(unread, "this import was not read, so its mappers are not checked."),
                console);
          }
          for (DeclaredMapper mapper : mappersOf(document)) {
            mappers.add(mapper.location());
            check(UnresolvedValues.withAdvice(mapper), registry, console);
          }
        } catch (DefinitionException e) {
          report(e, console);
        }
      }
      console.flush();
    } catch (Console.ReaderHasGone e) {
      // The faults found so far still decide the exit status.
    }
    if (lacksPlugins) {
      console.error(Faults.PLUGIN_HINT);
    }
    console.error(
        "%s in %s: %s, %s not checked."
            .formatted(
                Text.count(mappers.size(), "mapper"),
                Text.count(files.size(), "file"),
                Text.count(faults.size(), "fault"),
                notChecked.size()));
    if (!faults.isEmpty() || (!warnings.isEmpty() && console.isStrict())) {
      return 2;
    }
    return printsRequirements ? printRequirements(console) : 0;
  }

  private int printRequirements(Console console) throws IOException {
    if (!notChecked.isEmpty()) {
      console.error(
          "No header is printed, because a mapper that is not checked may need more plugins.");
      return 2;
    }
    if (!mappers.isEmpty()) {
      console.line(requirements.header());
    }
    return 0;
  }

  /** An imported file that is also named on the command line is checked by itself. */
  private List<DeclaredMapper> mappersOf(MapperDocument document) {
    Set<Path> named =
        files.stream().map(file -> file.toAbsolutePath().normalize()).collect(toSet());
    return Stream.concat(
            document.mappers().stream(),
            document.importedMappers().stream()
                .filter(mapper -> !named.contains(Path.of(mapper.location().file()))))
        .toList();
  }

  private void check(DeclaredMapper mapper, MapperRegistry registry, Console console)
      throws IOException {
    if (!mapper.blockingDoubts().isEmpty()) {
      notChecked.add(mapper.location());
      for (Warning doubt : mapper.warnings().subList(0, mapper.doubts().size())) {
        if (warnings.add(doubt)) {
          print(console, mapper.location() + ": not checked: " + doubt.message());
        }
      }
      return;
    }
    try {
      Definition definition = mapper.definition();
      for (Warning warning : mapper.warnings()) {
        report(warning, console);
      }
      try (CloseableMapper created = mapper.open(registry)) {
        for (Warning warning : created.warnings()) {
          report(warning, console);
        }
        if (printsRequirements) {
          requirements.add(registry.resolve(definition, mapper.environment()));
        }
      } catch (DefinitionException first) {
        reportUnlessExcused(Faults.of(first), mapper, definition, registry, console);
      }
    } catch (DefinitionException e) {
      report(e, console);
    }
  }

  /**
   * An undefined property stays as written, which may be why a value is refused. A fault depends on
   * that property if it is another fault when the property is spelled differently.
   */
  private void reportUnlessExcused(
      List<DefinitionException> found,
      DeclaredMapper mapper,
      Definition definition,
      MapperRegistry registry,
      Console console)
      throws IOException {
    Set<String> excuses = new TreeSet<>();
    List<DefinitionException> certain = new ArrayList<>(found);
    for (String name : mapper.undefinedProperties()) {
      Set<String> otherwise = faultsOf(respell(definition, name), mapper.environment(), registry);
      Predicate<DefinitionException> dependsOnIt =
          fault -> !otherwise.contains(String.valueOf(fault.getMessage()));
      if (found.stream().anyMatch(dependsOnIt)) {
        excuses.add(name);
        certain.removeIf(dependsOnIt);
      }
    }
    for (DefinitionException fault : certain) {
      report(fault, console);
    }
    if (!excuses.isEmpty() && notChecked.add(mapper.location())) {
      print(
          console,
          "%s: not checked: it depends on the value of %s."
              .formatted(mapper.location(), String.join(", ", excuses)));
    }
  }

  private static Definition respell(Definition element, String property) {
    UnaryOperator<String> change =
        text -> text.replace("${" + property + "}", "${" + property + "_}");
    Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
    attributes.replaceAll((name, value) -> change.apply(value));
    return Definition.of(element.name())
        .at(element.location())
        .with(attributes)
        .withText(change.apply(element.text()))
        .containing(element.children().stream().map(child -> respell(child, property)).toList());
  }

  private static Set<String> faultsOf(
      Definition definition, Environment environment, MapperRegistry registry) {
    try {
      registry.open(definition, environment).close();
      return Set.of();
    } catch (DefinitionException first) {
      return Faults.of(first).stream()
          .map(fault -> String.valueOf(fault.getMessage()))
          .collect(toSet());
    }
  }

  private void report(DefinitionException fault, Console console) throws IOException {
    String message = String.valueOf(fault.getMessage());
    if (faults.add(message)) {
      for (String text : message.lines().toList()) {
        print(console, text);
      }
      if (Faults.mayNeedAPlugin(fault) && plugins.folders.isEmpty()) {
        lacksPlugins = true;
      }
    }
  }

  private void report(Warning warning, Console console) throws IOException {
    if (warnings.add(warning)) {
      print(console, warning.toString());
    }
  }

  private void print(Console console, String finding) throws IOException {
    if (printsRequirements) {
      console.error(finding);
    } else {
      console.line(finding);
    }
  }
}
