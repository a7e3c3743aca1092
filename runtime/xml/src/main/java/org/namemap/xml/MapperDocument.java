package org.namemap.xml;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.xml.ant.run.BuildAnalysis;
import org.namemap.xml.ant.run.BuildAnalyzer;
import org.namemap.xml.syntax.Element;

/** The mappers of one XML document. A fault in one of them does not keep the others from use. */
public final class MapperDocument {
  private static final int MOST_LISTED = 10;

  private final Location location;
  private final Environment environment;
  private final List<DeclaredMapper> mappers = new ArrayList<>();

  private final List<DeclaredMapper> importedMappers = new ArrayList<>();
  private final List<DeclaredMapper> withPresets = new ArrayList<>();
  private final Function<String, MapperDocument> readForTarget;
  private final String ofTarget;
  private final List<Location> unreadImports;

  MapperDocument(Element root, int size, Environment given, @Nullable Path file) {
    this(root, size, given, file, null);
  }

  private MapperDocument(
      Element root, int size, Environment given, @Nullable Path file, @Nullable String target) {
    location = new Location(root.location().file(), 0, 0);
    readForTarget = name -> new MapperDocument(root, size, given, file, name);
    ofTarget =
        target == null
            ? ""
            : " With the target \"" + target + "\", a mapper that it does not reach is left out.";
    BuildAnalysis build = BuildAnalyzer.analyze(root, size, given, file, target);
    unreadImports = build.unreadImports().stream().map(Element::location).toList();
    Declarations declarations = new Declarations(build);
    environment = build.wholeDocument().environment();
    Resolver resolver = new Resolver(build, declarations, target == null);
    Set<Element> presets = declarations.usedPresets();
    for (Element each : Stream.concat(Stream.of(root), build.imported().stream()).toList()) {
      for (Element element : declarations.outermostMappers(each)) {
        if (target == null || build.reaches(element)) {
          DeclaredMapper mapper = new DeclaredMapper(element, resolver);
          if (each.equals(root)) {
            withPresets.add(mapper);
          }
          if (!presets.contains(element)) {
            (each.equals(root) ? mappers : importedMappers).add(mapper);
          }
        }
      }
    }
  }

  /**
   * Returns this build as {@code ant NAME} runs it. The result has only the mappers that this
   * target comes to, and no doubt that another target causes. The files that the build names are
   * read again.
   *
   * @throws DefinitionException if the document has no such target
   * @since 0.3.0
   */
  public MapperDocument forTarget(String name) {
    return readForTarget.apply(requireNonNull(name, "name"));
  }

  /**
   * Returns the mappers of the files that a build imports, each once. The other methods choose only
   * among those of the document itself.
   *
   * @since 0.3.0
   */
  public List<DeclaredMapper> importedMappers() {
    return Collections.unmodifiableList(importedMappers);
  }

  /**
   * Returns where each import stands whose file was not read, so that its mappers are missing from
   * {@link #importedMappers}.
   *
   * @since 0.3.0
   */
  public List<Location> unreadImports() {
    return unreadImports;
  }

  /**
   * Returns an environment with its base directory and its properties: those of the top level, and
   * then those of all targets. In a build file, {@link DeclaredMapper#environment} is closer to
   * what one mapper sees.
   */
  public Environment environment() {
    return environment;
  }

  /** Returns the mappers that stand in no other mapper, in the order written. */
  public List<DeclaredMapper> mappers() {
    return Collections.unmodifiableList(mappers);
  }

  /**
   * Returns the document's one mapper.
   *
   * @throws DefinitionException if it has none, or several
   */
  public DeclaredMapper only() {
    if (mappers.size() != 1) {
      throw noChoice(
          mappers.isEmpty()
              ? "there is no mapper in this document."
              : "there are " + mappers.size() + " mappers; choose one by its id or its line.");
    }
    return mappers.get(0);
  }

  /**
   * Returns the mapper with this {@code id}, at any depth.
   *
   * @throws DefinitionException if there is none, or several
   */
  public DeclaredMapper withId(String id) {
    List<DeclaredMapper> found =
        everyMapper().filter(each -> each.id().equals(Optional.of(id))).toList();
    if (found.size() != 1) {
      throw noChoice(
          found.isEmpty()
              ? "no mapper has the id \"" + id + "\"."
              : found.size() + " mappers have the id \"" + id + "\"; choose one by its line.");
    }
    return found.get(0);
  }

  /**
   * Returns the first mapper that starts on this line, else the outermost one that spans it.
   *
   * @throws DefinitionException if there is none
   */
  public DeclaredMapper atLine(int line) {
    return everyMapper()
        .filter(each -> each.location().line() == line)
        .findFirst()
        .or(() -> mappers.stream().filter(each -> each.spans(line)).findFirst())
        .orElseThrow(() -> noChoice("there is no mapper on line " + line + "."));
  }

  private Stream<DeclaredMapper> everyMapper() {
    return withPresets.stream().flatMap(DeclaredMapper::andNested);
  }

  private DefinitionException noChoice(String reason) {
    StringJoiner choices =
        new StringJoiner(", ", " Mappers: ", mappers.size() > MOST_LISTED ? ", ..." : ".")
            .setEmptyValue("");
    for (DeclaredMapper each : mappers.subList(0, Math.min(MOST_LISTED, mappers.size()))) {
      choices.add(
          "line %s%s"
              .formatted(
                  each.location().line(), each.id().map(id -> " (id \"" + id + "\")").orElse("")));
    }
    return new DefinitionException(location, reason + ofTarget + choices);
  }
}
