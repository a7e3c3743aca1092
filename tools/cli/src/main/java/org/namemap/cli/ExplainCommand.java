package org.namemap.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.namemap.cli.io.Console;
import org.namemap.cli.options.MapperOptions;
import org.namemap.cli.options.PluginOptions;
import org.namemap.registry.Explainer;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.Trace;
import org.namemap.xml.PropertyValue;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows a mapper at work. */
@Command(
    description = "Shows what each element of a mapper receives and returns.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = "  namemap explain -f build.xml --line 14 foo/bar/B.java")
final class ExplainCommand implements Action {
  @Mixin final MapperOptions mapperOptions = new MapperOptions();
  @Mixin final PluginOptions plugins = new PluginOptions();

  @Parameters(paramLabel = "NAME", arity = "1..*", description = "A source name.")
  List<String> names = new ArrayList<>();

  @Override
  public int run(Console console, CommandLine line) throws IOException {
    try (plugins) {
      MapperRegistry registry = plugins.open(console, line);
      MapperOptions.Choice choice = mapperOptions.choose(registry, console, line);
      try (Explainer explainer = registry.explainer(choice.definition(), choice.environment())) {
        return explain(explainer, choice, console);
      }
    }
  }

  private int explain(Explainer explainer, MapperOptions.Choice choice, Console console)
      throws IOException {
    explainer.warnings().forEach(console::warn);
    console.stopIfStrict();
    for (PropertyValue property : choice.properties()) {
      console.line(
          property.name() + " = \"" + property.value() + "\"  (" + property.origin() + ")");
    }
    int status = 0;
    boolean hinted = false;
    for (String name : names) {
      Trace trace = explainer.explain(name);
      for (String step : explainer.outline(trace, mapperOptions.file != null)) {
        console.line(step);
      }
      hinted |= hasHint(trace, explainer);
      if (trace.failure().isPresent()) {
        console.flush();
        console.error(trace.failure().get().getMessage());
        status = 1;
      }
    }
    if (hinted && mapperOptions.xml == null && mapperOptions.file == null) {
      console.line(
          "Where a hint names XML, use the option for it: -a casesensitive=no, -a handledirsep=yes, -t regexp or --part name.");
    }
    return status;
  }

  private static boolean hasHint(Trace step, Explainer explainer) {
    return explainer.nearMiss(step).isPresent()
        || step.steps().stream().anyMatch(nested -> hasHint(nested, explainer));
  }
}
