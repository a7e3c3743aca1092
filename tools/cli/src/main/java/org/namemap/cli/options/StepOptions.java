package org.namemap.cli.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.Location;
import org.namemap.cli.io.Console;
import org.namemap.internal.ShortNames;
import org.namemap.registry.Installed;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Attribute;
import org.namemap.spi.Descriptor;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * The options that describe a mapper without XML. Each further {@code -t} starts the next step of a
 * chain. The options before the first one belong to the first step.
 */
final class StepOptions {
  @Option(
      names = {"-t", "--type"},
      paramLabel = "TYPE",
      description =
          "A mapper or filter by its short name, such as glob; see namemap list. Repeat it for a chain: the --from, --to and -a after each belong to that step.")
  List<String> types = new ArrayList<>();

  @Option(names = "--classname", paramLabel = "CLASS", description = "A mapper class.")
  @Nullable String className;

  @Option(names = "--classpath", paramLabel = "PATH", description = "Where to find CLASS.")
  List<String> classPaths = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "TEXT",
      description = "The from attribute of TYPE or CLASS, as typed.")
  List<String> froms = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "TEXT",
      description = "The to attribute of TYPE or CLASS, as typed.")
  List<String> tos = new ArrayList<>();

  @Option(
      names = {"-a", "--attribute"},
      paramLabel = "NAME=VALUE",
      description = "Another attribute of TYPE or CLASS, as typed.")
  List<String> attributes = new ArrayList<>();

  /** The attributes of one step, and the option that gave each. */
  private record Step(Map<String, String> attributes, Map<String, String> options) {
    Step() {
      this(new LinkedHashMap<>(), new HashMap<>());
    }

    void add(String option, String name, String value, CommandLine line) {
      String key = name.toLowerCase(Locale.ROOT);
      String earlier = options.put(key, option);
      // A later -a overrides an earlier one.
      if (earlier != null && !(earlier.startsWith("-a") && option.startsWith("-a"))) {
        throw new ParameterException(
            line,
            "The attribute \"%s\" is given twice for one step. To start the next step of a chain, add another -t."
                .formatted(key));
      }
      attributes.put(key, value);
    }
  }

  boolean hasAttributes() {
    return Stream.of(classPaths, froms, tos, attributes).anyMatch(values -> !values.isEmpty());
  }

  /** Returns the mapper or the chain, and warns of each option that its step ignores. */
  Definition definition(MapperRegistry registry, Console console, CommandLine line) {
    List<Step> steps = steps(line);
    if (className != null) {
      Step only = steps.get(0);
      only.add("--classname", "classname", className, line);
      for (Installed each : registry.installed()) {
        if (each.descriptor().aliases().contains(className)
            || each.provider().getClass().getName().equals(className)) {
          warnOfIgnored(only, each.descriptor(), className, console);
        }
      }
      return Definition.of("mapper").with(only.attributes());
    }
    ShortNames names = new ShortNames(registry);
    List<Definition> chain = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      steps.get(i).add("--type", "type", "", line);
      steps.get(i).attributes().remove("type");
      String type = types.get(i);
      Installed provider =
          names
              .find(type)
              .orElseThrow(() -> names.unknown(type, "--type " + type, Location.UNKNOWN));
      Descriptor descriptor = provider.descriptor();
      warnOfIgnored(steps.get(i), descriptor, type, console);
      if (descriptor.has(Descriptor.Trait.CONTAINS_MAPPERS)
          || descriptor.has(Descriptor.Trait.CONTAINS_FILTERS)) {
        console.warn(
            type + " needs nested elements, which -t cannot give. Write it as XML, with -x.");
      }
      chain.add(
          ShortNames.asMapper(
              provider, ShortNames.element(provider, type).with(steps.get(i).attributes())));
    }
    return chain.size() == 1 ? chain.get(0) : Definition.of("chainedmapper").containing(chain);
  }

  private static void warnOfIgnored(
      Step step, Descriptor descriptor, String mapper, Console console) {
    for (Attribute<?> attribute : descriptor.attributes()) {
      if (attribute.isIgnored() && step.attributes().containsKey(attribute.name())) {
        console.warn(
            "%s ignores %s. To select or reshape names, add a step with -t glob."
                .formatted(mapper, step.options().get(attribute.name())));
      }
    }
  }

  /** picocli gives each option's values in a list, and the order of the options apart from that. */
  private List<Step> steps(CommandLine line) {
    Map<String, Iterator<String>> values =
        Map.of(
            "--classpath",
            classPaths.iterator(),
            "--from",
            froms.iterator(),
            "--to",
            tos.iterator());
    Iterator<String> pairs = attributes.iterator();
    List<Step> steps = new ArrayList<>(List.of(new Step()));
    int typesSeen = 0;
    for (OptionSpec option : line.getParseResult().matchedOptions()) {
      String name = option.longestName();
      Step step = steps.get(steps.size() - 1);
      Iterator<String> value = values.get(name);
      if (name.equals("--type") && typesSeen++ > 0) {
        steps.add(new Step());
      } else if (value != null) {
        step.add(name, name.substring(2), value.next(), line);
      } else if (name.equals("--attribute")) {
        String[] pair = pairs.next().split("=", 2);
        if (pair.length < 2) {
          throw new ParameterException(line, "-a takes NAME=VALUE, not " + pair[0] + ".");
        }
        step.add("-a " + pair[0], pair[0], pair[1], line);
      }
    }
    return steps;
  }
}
