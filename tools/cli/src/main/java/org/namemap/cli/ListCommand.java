package org.namemap.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.cli.io.Console;
import org.namemap.cli.options.PluginOptions;
import org.namemap.internal.ShortNames;
import org.namemap.registry.Installed;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.Problem;
import org.namemap.spi.Attribute;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Shows the providers' descriptions. */
@Command(
    description = "Lists what is installed, or the attributes of one element.",
    footerHeading = "%nExamples:%n",
    footer = {"  namemap list --plugins plugins", "  namemap list globmapper"})
final class ListCommand implements Action {
  @Mixin final PluginOptions plugins = new PluginOptions();

  @Parameters(
      paramLabel = "ELEMENT",
      arity = "0..1",
      description = "An element, a type, an engine or a language.")
  @Nullable String element;

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    try (plugins) {
      if (element == null) {
        listAll(plugins.open(line), console);
      } else {
        describe(element, plugins.open(console, line), console, line);
      }
    }
    return 0;
  }

  private static void listAll(MapperRegistry registry, Console console) throws IOException {
    Installed previous = null;
    for (Installed each : registry.installed()) {
      if (previous == null || previous.kind() != each.kind()) {
        console.line(each.kind().noun() + "s:");
      }
      previous = each;
      String shortName = ShortNames.of(each).map(name -> " (-t " + name + ")").orElse("");
      console.line(
          String.format(
              Locale.ROOT,
              "  %-41s %s",
              each.descriptor().name() + shortName,
              origin(each, registry)));
      console.line("      " + each.descriptor().help());
      List<String> attributes =
          workingAttributes(each.descriptor()).stream().map(Attribute::name).toList();
      if (!attributes.isEmpty()) {
        console.line("      Attributes: " + String.join(", ", attributes));
      }
    }
    for (Problem problem : registry.problems()) {
      console.line("Failed to load " + problem);
    }
    if (console.isStrict()) {
      registry.problems().forEach(problem -> console.warn("failed to load " + problem.origin()));
    }
  }

  private static void describe(
      String name, MapperRegistry registry, Console console, CommandLine line) throws IOException {
    List<Installed> found =
        registry.installed().stream()
            .filter(
                each ->
                    name.equalsIgnoreCase(each.descriptor().name())
                        || (name + "mapper").equalsIgnoreCase(each.descriptor().name())
                        || name.equalsIgnoreCase(each.descriptor().type().orElse(null)))
            .toList();
    if (found.isEmpty()) {
      List<String> names =
          registry.installed().stream().map(each -> each.descriptor().name()).toList();
      List<String> accepted =
          Stream.concat(new ShortNames(registry).all().stream(), names.stream()).toList();
      throw new ParameterException(
          line,
          "Nothing called \"%s\" is installed.%s Installed: %s."
              .formatted(name, Spelling.suggestion(name, accepted), String.join(", ", names)));
    }
    for (Installed each : found) {
      Descriptor descriptor = each.descriptor();
      console.line(
          "%s: a %s in %s%s"
              .formatted(
                  title(descriptor),
                  each.kind().noun(),
                  origin(each, registry),
                  descriptor.priority() == Integer.MIN_VALUE
                      ? ", with the lowest priority"
                      : ", priority " + descriptor.priority()));
      describe(descriptor, "  ", console);
      for (Example example : descriptor.examples()) {
        show(example, console);
      }
      console.line("  Class: " + each.provider().getClass().getName());
      for (String alias : descriptor.aliases()) {
        console.line("  Alias: " + alias);
      }
    }
  }

  private static void describe(Descriptor descriptor, String indent, Console console)
      throws IOException {
    console.line(indent + descriptor.help());
    for (Attribute<?> attribute : workingAttributes(descriptor)) {
      String need =
          attribute.isRequired()
              ? "; required"
              : attribute.defaultValue().map(value -> "; default \"" + value + "\"").orElse("");
      console.line(
          "%s  %s (%s%s): %s"
              .formatted(
                  indent,
                  String.join(" or ", attribute.names()),
                  attribute.values(),
                  need,
                  attribute.help()));
    }
    for (Descriptor part : descriptor.parts()) {
      console.line(indent + "Nested <" + part.name() + ">:");
      describe(part, indent + "  ", console);
    }
  }

  private static List<Attribute<?>> workingAttributes(Descriptor descriptor) {
    return descriptor.attributes().stream().filter(attribute -> !attribute.isIgnored()).toList();
  }

  private static void show(Example example, Console console) throws IOException {
    console.line("  Example: " + example.definition());
    for (Map.Entry<String, String> file : example.files().entrySet()) {
      console.line("    where " + file.getKey() + " holds \"" + file.getValue() + "\"");
    }
    for (Map.Entry<String, List<String>> row : example.targets().entrySet()) {
      console.line(
          "    \"%s\" -> %s"
              .formatted(
                  row.getKey(),
                  row.getValue().isEmpty()
                      ? "ignored"
                      : "\"" + String.join("\", \"", row.getValue()) + "\""));
    }
  }

  private static String title(Descriptor descriptor) {
    return descriptor.name() + descriptor.type().map(type -> " (type " + type + ")").orElse("");
  }

  /** Returns the jar, its version, and the provider that wins over this one or ties with it. */
  private static String origin(Installed provider, MapperRegistry registry) {
    String standing =
        provider.standingAmong(registry.installed()).map(text -> ", " + text).orElse("");
    return provider.origin()
        + provider.version().map(version -> ", version " + version).orElse("")
        + standing;
  }
}
