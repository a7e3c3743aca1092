package org.namemap.osgi.shell;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.osgi.LiveRegistry;
import org.namemap.osgi.NamedMappers;
import org.namemap.osgi.config.Configurations;
import org.namemap.osgi.config.Recipe;
import org.namemap.osgi.config.StatusLine;
import org.namemap.osgi.status.MapperDTO;
import org.namemap.osgi.status.MapperStatus;
import org.namemap.osgi.status.ProblemDTO;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.Explainer;
import org.namemap.registry.Installed;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.MapperXml;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Commands for the Gogo and Karaf shells, which find them by their service properties. Gogo's help
 * reads the annotations. Karaf's help runs the command with {@code --help}.
 */
@Component(
    name = "org.namemap.osgi.ShellCommands",
    service = ShellCommands.class,
    property = {
      "osgi.command.scope=namemap",
      "osgi.command.function=list",
      "osgi.command.function=map",
      "osgi.command.function=explain",
      "osgi.command.function=status"
    })
public final class ShellCommands {
  private static final String HELP = "--help";
  private static final String LIST =
      "Lists each provider with its bundle, and the plugins that failed to load.";
  private static final String MAP = "Prints the targets of each name.";
  private static final String EXPLAIN = "Shows what each element of a mapper receives and returns.";
  private static final String STATUS =
      "Shows whether each configured mapper is published, and if not, why.";
  private static final String ARGUMENTS = " MAPPER NAME...";
  private static final String MAPPER = "The name of a published mapper, or a definition as XML.";
  private static final String NAMES = "The source names.";

  private final MapperRegistry registry;
  private final NamedMappers services;
  private final Configurations configurations;
  private final MapperStatus status;

  /** Called by the component runtime. */
  @Activate
  public ShellCommands(
      @Reference LiveRegistry registry,
      @Reference NamedMappers services,
      @Reference Configurations configurations,
      @Reference MapperStatus status) {
    this.registry = registry;
    this.services = services;
    this.configurations = configurations;
    this.status = status;
  }

  /** Runs {@code namemap:list}. */
  @Descriptor(LIST)
  public @Nullable String list(@Descriptor("Only --help.") String... options) {
    if (options.length > 0) {
      return printHelp("list", LIST);
    }
    StringJoiner lines = new StringJoiner("\n");
    List<Installed> all = registry.installed();
    for (Installed each : all) {
      String type = each.descriptor().type().map(name -> " (type " + name + ")").orElse("");
      lines.add(
          String.format(
              Locale.ROOT,
              "%-15s %-33s %s%s",
              each.kind().noun(),
              each.descriptor().name() + type,
              each.origin(),
              each.standingAmong(all).map(standing -> ", " + standing).orElse("")));
    }
    for (ProblemDTO problem : status.problems()) {
      lines.add("Failed to load " + problem.bundle + ": " + problem.reason);
    }
    return lines.toString();
  }

  /** Runs {@code namemap:map}, and returns null to print nothing. */
  @Descriptor(MAP)
  public @Nullable String map(
      @Descriptor(MAPPER) String mapper, @Descriptor(NAMES) String... names) {
    if (mapper.equals(HELP)) {
      return printHelp("map" + ARGUMENTS, MAP, "MAPPER  " + MAPPER, "NAME    " + NAMES);
    }
    Recipe recipe = recipe(mapper);
    try (CloseableMapper opened = registry.open(recipe.definition(), recipe.environment())) {
      List<String> targets = namesIn(names).flatMap(name -> opened.map(name).stream()).toList();
      return targets.isEmpty() ? null : String.join("\n", targets);
    }
  }

  /** Runs {@code namemap:explain}. */
  @Descriptor(EXPLAIN)
  public @Nullable String explain(
      @Descriptor(MAPPER) String mapper, @Descriptor(NAMES) String... names) {
    if (mapper.equals(HELP)) {
      return printHelp("explain" + ARGUMENTS, EXPLAIN, "MAPPER  " + MAPPER, "NAME    " + NAMES);
    }
    Recipe recipe =
        services.named(mapper).flatMap(configurations::recipeOf).orElseGet(() -> recipe(mapper));
    try (Explainer explainer = registry.explainer(recipe.definition(), recipe.environment())) {
      return namesIn(names)
          .flatMap(name -> explainer.outline(explainer.explain(name), false).stream())
          .collect(joining("\n"));
    }
  }

  /** Runs {@code namemap:status}. */
  @Descriptor(STATUS)
  public @Nullable String status(@Descriptor("Only --help.") String... options) {
    if (options.length > 0) {
      return printHelp("status", STATUS);
    }
    String lines = status.mappers().stream().map(ShellCommands::describe).collect(joining("\n"));
    return lines.isEmpty() ? "No mapper is configured." : lines;
  }

  private static String describe(MapperDTO mapper) {
    return StatusLine.of(mapper)
        + (mapper.plugins.isEmpty() ? "" : "\n  plugins: " + String.join(", ", mapper.plugins));
  }

  /** Gogo passes the word "null" as a null reference. */
  private static Stream<String> namesIn(String[] arguments) {
    return Stream.of(arguments).map(String::valueOf);
  }

  /** Karaf's help shows what a command prints, and drops what it returns. */
  private static @Nullable String printHelp(String usage, String... lines) {
    System.out.println("namemap:" + usage + "\n  " + String.join("\n  ", lines));
    return null;
  }

  private Recipe recipe(String mapper) {
    if (mapper.contains("<")) {
      return Recipe.of(MapperXml.parseMapper(mapper, Environment.defaults()));
    }
    if (services.named(mapper).isEmpty()) {
      throw new DefinitionException(
          Location.UNKNOWN,
          services.whyAbsent(mapper)
              + services.suggestion(mapper)
              + " namemap:status shows the configured ones.");
    }
    return new Recipe(NamedMappers.nesting(mapper), Environment.defaults(), List.of());
  }
}
