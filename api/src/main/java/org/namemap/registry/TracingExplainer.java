package org.namemap.registry;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.MapperException;
import org.namemap.api.Warning;
import org.namemap.spi.Attribute;
import org.namemap.spi.Deadline;

/**
 * Explains with a {@link Tracer}. It finds a near miss by trying again, with any mapper that has
 * the attribute {@code casesensitive}: such a mapper matches names, and does nothing else.
 */
record TracingExplainer(
    MapperRegistry registry, Environment environment, Tracer tracer, Resolution traced)
    implements Explainer {
  private static final String CASE_SENSITIVE = "casesensitive";
  private static final Pattern SHELL_WILDCARD = Pattern.compile("\\?|\\{[^{},]*+,[^{}]*+}");

  @Override
  public Trace explain(String source) {
    return tracer.run(traced.mapper(), source);
  }

  @Override
  public List<Warning> warnings() {
    return traced.warnings();
  }

  @Override
  public Optional<String> nearMiss(Trace step) {
    Definition element = step.element();
    List<String> attributes =
        tracer.descriptorOf(element).stream()
            .flatMap(each -> each.attributes().stream())
            .map(Attribute::name)
            .toList();
    if (!step.targets().isEmpty()
        || step.failure().isPresent()
        || !attributes.contains(CASE_SENSITIVE)) {
      return Optional.empty();
    }
    String source = step.source();
    if (maps(element, source.replaceFirst("(?<![\\h\\v])[\\h\\v]++\\z", ""))) {
      return Optional.of("the name ends in white space, and would match without it");
    }
    if (maps(element, source.replace('\\', '/')) || maps(element, source.replace('/', '\\'))) {
      return Optional.of(
          "it would match with the other slash"
              + (attributes.contains("handledirsep") ? "; set handledirsep=\"yes\"" : ""));
    }
    if (maps(element, Normalizer.normalize(source, Normalizer.Form.NFC))) {
      return Optional.of(
          "the name stores an accent apart from its letter (Unicode NFD), and the pattern does not");
    }
    if (maps(element, Normalizer.normalize(source, Normalizer.Form.NFD))) {
      return Optional.of(
          "the pattern stores an accent apart from its letter (Unicode NFD), and the name does not");
    }
    if (maps(element.with(CASE_SENSITIVE, "no"), source)) {
      return Optional.of("it would match in another letter case; set casesensitive=\"no\"");
    }
    if (attributes.contains(Attribute.ENGINE.name())) {
      return Optional.empty();
    }
    if (element.attribute("from").filter(SHELL_WILDCARD.asPredicate()).isPresent()) {
      return Optional.of(
          "? and {a,b} are plain text here, and only * is a wildcard; use <regexpmapper>");
    }
    int folderEnd =
        Math.max(source.lastIndexOf('/'), source.lastIndexOf(environment.fileSeparator()));
    return (folderEnd >= 0 && maps(element, source.substring(folderEnd + 1)))
        ? Optional.of("it would match without its folder; put it in <partmapper part=\"name\">")
        : Optional.empty();
  }

  /** The tries for near misses share one deadline. */
  @Override
  public List<String> outline(Trace trace, boolean withLineNumbers) {
    Supplier<List<String>> lines = () -> Explainer.super.outline(trace, withLineNumbers);
    return environment.isTrusted() ? lines.get() : Deadline.forOneName(lines);
  }

  @Override
  public void close() {
    OwningMapper.closeable(traced.mapper()).close();
  }

  private boolean maps(Definition element, String source) {
    try (CloseableMapper mapper = registry.open(element, environment)) {
      return !mapper.map(source).isEmpty();
    } catch (MapperException noHint) {
      return false;
    }
  }
}
