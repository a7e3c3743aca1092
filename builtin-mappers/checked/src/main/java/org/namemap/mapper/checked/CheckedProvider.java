package org.namemap.mapper.checked;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Deadline;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.osgi.service.component.annotations.Component;

/** Tests its nested mapper when it is created, and then stands for that mapper. */
@Component
public final class CheckedProvider implements MapperProvider {
  private static final int MOST_FAULTS = 10;
  private static final Attribute<String> SOURCE =
      Attribute.text("source", "The name to map.").required();
  private static final Attribute<String> TARGET =
      Attribute.text("target", "The target that the name must have.");
  private static final Attribute<Boolean> IGNORED =
      Attribute.flag("ignored", "Whether the name must have no target.").orElse(false);
  private static final Descriptor EXPECT =
      Descriptor.of(
              "expect",
              "An answer that the nested mapper must give. Several with one source are its targets in order.")
          .with(SOURCE, TARGET, IGNORED);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "checkedmapper",
            "Maps like its nested mapper, and refuses the definition if that mapper does not give the expected answers.")
        .withPriority(Integer.MIN_VALUE)
        .withTraits(Descriptor.Trait.CONTAINS_MAPPERS)
        .withPart(EXPECT)
        .withExample(
            Example.of(
                    Definition.of("checkedmapper")
                        .containing(
                            Definition.of("globmapper").with("from", "*.md").with("to", "*.html"),
                            Definition.of("expect").with("source", "a.md").with("target", "a.html"),
                            Definition.of("expect")
                                .with("source", "logo.png")
                                .with("ignored", "true")))
                .maps("news.md", "news.html"));
  }

  @Override
  public FileNameMapper create(Context context) {
    if (context.mappers().size() != 1) {
      throw context.refuse(
          "it takes one nested mapper. For several, use <chainedmapper> or <compositemapper>.");
    }
    FileNameMapper nested = context.mappers().get(0);
    Map<String, List<Context>> bySource = new LinkedHashMap<>();
    for (Context expect : context.parts(EXPECT)) {
      bySource.computeIfAbsent(expect.get(SOURCE), unused -> new ArrayList<>()).add(expect);
    }
    Supplier<FileNameMapper> checked =
        () -> {
          checkAll(nested, bySource);
          return nested;
        };
    // All sources share one time limit, or a stranger could multiply it by adding more of them.
    return context.environment().isTrusted() ? checked.get() : Deadline.forOneName(checked);
  }

  /** Throws the first fault, with the next few as suppressed. */
  private static void checkAll(FileNameMapper mapper, Map<String, List<Context>> bySource) {
    List<DefinitionException> faults = new ArrayList<>();
    for (Map.Entry<String, List<Context>> source : bySource.entrySet()) {
      try {
        if (faults.size() < MOST_FAULTS) {
          check(mapper, source.getKey(), source.getValue());
        }
      } catch (DefinitionException e) {
        faults.add(e);
      }
    }
    if (!faults.isEmpty()) {
      DefinitionException first = faults.remove(0);
      faults.forEach(first::addSuppressed);
      throw first;
    }
  }

  private static void check(FileNameMapper mapper, String source, List<Context> expects) {
    List<String> expected = expectedTargets(expects);
    Definition first = expects.get(0).definition();
    String expectation =
        "%s: \"%s\" should give %s, but ".formatted(first.tag(), source, describe(expected));
    List<String> actual;
    try {
      actual = mapper.map(source);
    } catch (MappingException e) {
      throw new DefinitionException(first.location(), expectation + "fails: " + e.getMessage(), e);
    }
    if (!actual.equals(expected)) {
      throw new DefinitionException(
          first.location(), expectation + "gives " + describe(actual) + ".");
    }
  }

  private static List<String> expectedTargets(List<Context> expects) {
    List<String> targets = new ArrayList<>();
    boolean ignored = expects.get(0).get(IGNORED);
    for (Context expect : expects) {
      if (expect.find(TARGET).isPresent() == expect.get(IGNORED)) {
        throw expect.refuse("give either a target or ignored=\"true\".");
      }
      if (expect.get(IGNORED) != ignored) {
        throw expect.refuse(
            "\"" + expect.get(SOURCE) + "\" is expected both to be ignored and to have a target.");
      }
      expect.find(TARGET).ifPresent(targets::add);
    }
    return targets;
  }

  private static String describe(List<String> targets) {
    return targets.isEmpty() ? "no target" : "\"" + String.join("\", \"", targets) + "\"";
  }
}
