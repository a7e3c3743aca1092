package org.namemap.cli.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.xml.MapperDocument;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** What a definition may see. */
public final class EnvironmentOptions {
  @Option(
      names = "-D",
      paramLabel = "KEY=VALUE",
      description = "Sets a property, which wins over the document's.")
  public Map<String, String> properties = new LinkedHashMap<>();

  @Option(
      names = "--untrusted",
      description =
          "Forbids scripts, classes, files, system properties, and regexp engines without a step budget.")
  public boolean untrusted;

  @Option(
      names = "--script-timeout",
      paramLabel = "SECONDS",
      description = "How long JavaScript may run on one name; 5 by default.")
  public @Nullable Double scriptTimeout;

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "Reads an Ant build file as 'ant NAME' runs it.")
  @Nullable String target;

  /** Returns a document for the chosen target, if one was chosen. */
  public MapperDocument forTarget(MapperDocument document) {
    return target == null ? document : document.forTarget(target);
  }

  public Environment environment(CommandLine line) {
    Environment environment =
        (untrusted ? Environment.untrusted() : Environment.defaults()).withProperties(properties);
    String separator = properties.get("file.separator");
    String base = properties.get("basedir");
    try {
      if (separator != null && separator.length() == 1) {
        environment = environment.withFileSeparator(separator.charAt(0));
      }
      if (base != null) {
        environment = environment.withBaseDirectory(Path.of(base));
      }
      return scriptTimeout == null
          ? environment
          : environment.withScriptTimeout(Duration.ofNanos((long) (scriptTimeout * 1e9)));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(line, e.getMessage(), e);
    }
  }
}
