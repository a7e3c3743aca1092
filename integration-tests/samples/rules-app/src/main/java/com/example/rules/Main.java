package com.example.rules;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.MappingException;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.Installed;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperData;

/** Maps names by the rules in a YAML file, and follows the upgrades in a plugin folder. */
public final class Main implements AutoCloseable {
  private final PluginFolder plugins;
  private final Map<String, LiveMapper> serving = new TreeMap<>();
  private final Map<String, DefinitionException> refused = new TreeMap<>();

  private Main(PluginFolder plugins) {
    this.plugins = plugins;
  }

  /** Answers each line of the standard input: "RULE NAME", "status" or "reload". */
  public static void main(String[] args) throws IOException {
    if (args.length != 3) {
      System.err.println("Arguments: RULES.yaml PLUGIN-FOLDER TENANT");
      System.exit(2);
    }
    Map<String, Object> rules =
        new YAMLMapper().readValue(Path.of(args[0]).toFile(), new TypeReference<>() {});
    Environment environment = Environment.defaults().withProperties(Map.of("tenant", args[2]));

    // The mappers are closed first, and then the plugins that they use.
    try (PluginFolder plugins = PluginFolder.open(Path.of(args[1]));
        Main application = new Main(plugins)) {
      rules.forEach((name, data) -> application.addRule(name, data, environment));
      plugins.watch(Duration.ofSeconds(2));
      var input = new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        switch (line) {
          case "status" -> application.printStatus();
          case "reload" -> plugins.reload();
          default -> System.out.println(application.answer(line));
        }
      }
    }
  }

  /** A bad rule is kept for the status, so that it does not stop the other rules. */
  private void addRule(String name, Object data, Environment environment) {
    try {
      Definition definition = MapperData.read(data, name, plugins, environment);
      serving.put(name, plugins.live(definition, environment));
    } catch (DefinitionException e) {
      refused.put(name, e);
    }
  }

  private String answer(String request) {
    String[] ruleAndName = request.split(" ", 2);
    LiveMapper mapper = serving.get(ruleAndName[0]);
    if (mapper == null || ruleAndName.length < 2) {
      return "Give one of the rules " + serving.keySet() + " and a name.";
    }
    try {
      return mapper.map(ruleAndName[1]).toString();
    } catch (MappingException e) {
      return "Failed: " + e.getMessage();
    }
  }

  private void printStatus() {
    serving.forEach(Main::printRule);
    refused.forEach((name, e) -> System.out.println(name + " is refused: " + e.getMessage()));
    plugins.problems().forEach(problem -> System.out.println("Plugin problem: " + problem));
  }

  private static void printRule(String name, LiveMapper mapper) {
    System.out.println(name + " is serving");
    for (Installed provider : mapper.providers()) {
      System.out.println("  " + provider.descriptor().name() + " from " + provider.origin());
    }
    mapper.warnings().forEach(warning -> System.out.println("  warning: " + warning));
    mapper.failure().ifPresent(e -> System.out.println("  held back: " + e.getMessage()));
  }

  @Override
  public void close() {
    serving.values().forEach(LiveMapper::close);
  }
}
