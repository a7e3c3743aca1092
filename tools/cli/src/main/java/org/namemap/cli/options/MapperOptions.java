package org.namemap.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.cli.io.Console;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.SourceFolder;
import org.namemap.xml.DeclaredMapper;
import org.namemap.xml.MapperDocument;
import org.namemap.xml.MapperXml;
import org.namemap.xml.PropertyValue;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The four ways to say which mapper is meant. */
public final class MapperOptions {
  @Option(
      names = {"-x", "--xml"},
      paramLabel = "TEXT",
      description = "The mapper as XML.")
  public @Nullable String xml;

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "A definition file or an Ant build file.")
  public @Nullable Path file;

  @Option(names = "--id", paramLabel = "ID", description = "The mapper in FILE that has this id.")
  public @Nullable String id;

  @Option(
      names = "--line",
      paramLabel = "N",
      description = "The mapper in FILE that is on this line.")
  public @Nullable Integer lineNumber;

  @Mixin final StepOptions steps = new StepOptions();

  @Option(
      names = "--part",
      paramLabel = "PART",
      description =
          "Maps only one part of each path: name, stem or extension. It applies to all steps of a chain.")
  @Nullable String part;

  @Mixin public final EnvironmentOptions given = new EnvironmentOptions();

  private boolean needsKnownValues;

  /** A definition, and what it is created in. */
  public record Choice(
      Definition definition, Environment environment, List<PropertyValue> properties) {}

  /** Refuses a value that is not known, which would become part of the name of a file. */
  public void requireKnownValues() {
    needsKnownValues = true;
  }

  public CloseableMapper create(MapperRegistry registry, Console console, CommandLine line) {
    Choice choice = choose(registry, console, line);
    return open(choice.definition(), choice.environment(), registry, console);
  }

  /** Creates the mapper for the files of a folder. */
  public CloseableMapper createFor(
      SourceFolder folder, MapperRegistry registry, Console console, CommandLine line) {
    Choice choice = choose(registry, console, line);
    return open(
        choice.definition(),
        choice.environment().withHostObject(SourceFolder.class, folder),
        registry,
        console);
  }

  private static CloseableMapper open(
      Definition definition, Environment environment, MapperRegistry registry, Console console) {
    CloseableMapper mapper = registry.open(definition, environment);
    mapper.warnings().forEach(console::warn);
    try {
      console.stopIfStrict();
    } catch (DefinitionException e) {
      mapper.close();
      throw e;
    }
    return mapper;
  }

  /** Returns the mapper that the options describe. */
  public Choice choose(MapperRegistry registry, Console console, CommandLine line) {
    Choice whole = chooseWithoutPart(registry, console, line);
    return part == null
        ? whole
        : new Choice(
            Definition.of("partmapper").with("part", part).containing(whole.definition()),
            whole.environment(),
            whole.properties());
  }

  private Choice chooseWithoutPart(MapperRegistry registry, Console console, CommandLine line) {
    long ways =
        Stream.of(xml, file, steps.className).filter(Objects::nonNull).count()
            + (steps.types.isEmpty() ? 0 : 1);
    if (ways != 1) {
      boolean lacksType = ways == 0 && !(steps.froms.isEmpty() && steps.tos.isEmpty());
      throw new ParameterException(
          line,
          "Give exactly one of --xml, --file, --type and --classname."
              + (lacksType ? " For --from and --to with a *, add -t glob." : ""));
    }
    Environment environment = given.environment(line);
    if (xml != null) {
      return chooseIn(MapperXml.parseDocument(xml, "--xml", environment), console, line);
    }
    if (file != null) {
      return chooseIn(MapperXml.read(file, environment), console, line);
    }
    if (id != null || lineNumber != null || given.target != null) {
      throw new ParameterException(line, "--id, --line and --target go with --file.");
    }
    if (needsKnownValues && steps.tos.stream().anyMatch(to -> to.matches("(?s).*[$@]\\{.*}.*"))) {
      console.warn(
          "--to is taken as typed, so the targets will hold its braces. Properties work in --xml and --file.");
    }
    return new Choice(steps.definition(registry, console, line), environment, List.of());
  }

  private Choice chooseIn(MapperDocument document, Console console, CommandLine line) {
    if (steps.hasAttributes()) {
      throw new ParameterException(
          line,
          "--from, --to, --classpath and -a go with --type or --classname. In XML, write attributes.");
    }
    if (id != null && lineNumber != null) {
      throw new ParameterException(line, "Give --id or --line, not both.");
    }
    DeclaredMapper mapper = UnresolvedValues.withAdvice(select(given.forTarget(document)));
    if (needsKnownValues) {
      UnresolvedValues.refuse(mapper);
    }
    // These come before the mapper is created, since they may explain why that fails.
    mapper.warnings().forEach(console::warn);
    return new Choice(mapper.definition(), mapper.environment(), mapper.propertyValues());
  }

  private DeclaredMapper select(MapperDocument document) {
    if (id != null) {
      return document.withId(id);
    }
    return lineNumber == null ? document.only() : document.atLine(lineNumber);
  }
}
