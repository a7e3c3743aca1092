package org.namemap.xml.ant;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.spi.FileAccess;
import org.namemap.xml.syntax.Element;

/**
 * A document and the files that it brings in. It tells what is known at each element. Not
 * thread-safe.
 */
public final class BuildAnalysis {
  private final Element root;
  private final Environment given;
  private final Path file;
  private final ReadingLimits limits = new ReadingLimits();
  private final BuildFiles files;
  private final PropertyLookup lookup;
  private final DefinedNames types = new DefinedNames();
  private final Targets targets = new Targets();
  private final Calls calls = new Calls();
  private final PathsToElements visits = new PathsToElements();
  private final DoubtReason byItself;
  private final Scope start;
  private Imports imports;

  /**
   * Reads a document.
   *
   * @param size its size in bytes, which counts towards the limit for all files
   */
  public BuildAnalysis(Element root, int size, Environment environment, @Nullable Path ownFile) {
    this.root = root;
    this.given = withBaseDirectory(root, environment, ownFile);
    this.file = ownFile == null ? given.baseDirectory().resolve("-") : ownFile.normalize();
    this.files = new BuildFiles(given.isTrusted(), limits);
    this.lookup = new PropertyLookup(given);
    this.imports = new Imports(file);
    this.byItself = DoubtReason.of(root, "comes to the mapper more than once, with other values");
    this.start = ownProperties(ownFile != null);
    limits.read(root, size);
    root.andDescendants().forEach(types::declare);
    lookup.guessFrom(start);
    if (isAnt()) {
      limits.parsed(root, root);
      followEveryWay();
    } else if (root.is("mappers")) {
      // A file of definitions has no order: all its mappers see all its properties.
      BuildInterpreter run =
          new BuildInterpreter(this, start, byItself, PathsToElements.PathKind.NONE);
      run.interpretAll(
          root.children().stream()
              .filter(child -> child.key().matches("property|typedef|componentdef"))
              .toList());
      lookup.guessFrom(run.scope());
    }
  }

  private static Environment withBaseDirectory(
      Element root, Environment given, @Nullable Path file) {
    String asked = given.givenProperties().get("basedir");
    Path folder =
        (file == null || asked != null) ? Path.of("") : requireNonNullElse(file.getParent(), file);
    String written = (asked == null && root.is("project")) ? root.attribute("basedir") : asked;
    try {
      return given.withDefaultBaseDirectory(
          FileAccess.resolve(folder, requireNonNullElse(written, "")));
    } catch (IllegalArgumentException e) {
      throw root.refuse("the basedir \"" + written + "\" is no legal file name.");
    }
  }

  private Scope ownProperties(boolean hasFile) {
    Map<String, @Nullable String> own = new HashMap<>();
    own.put("ant.file", hasFile ? file.toString() : null);
    if (root.is("project")) {
      own.put("ant.project.name", root.attribute("name"));
      own.put("ant.project.default-target", root.attribute("default"));
      own.put(
          "ant.file." + root.attribute("name"),
          root.attribute("name") == null ? null : own.get("ant.file"));
    }
    Scope scope = Scope.EMPTY;
    for (String name : own.keySet()) {
      String value = own.get(name);
      scope =
          value == null
              ? scope
              : scope.with(name, Property.known(value, root.location().toString()));
    }
    return scope;
  }

  private void followEveryWay() {
    targets.addAll(root, "", false);
    BuildInterpreter top =
        new BuildInterpreter(this, start, byItself, PathsToElements.PathKind.OWN);
    top.survey("");
    top.block(() -> top.interpretAll(root.children()));
    Scope topLevel = top.scope();
    BuildInterpreter guessing =
        new BuildInterpreter(this, topLevel, byItself, PathsToElements.PathKind.NONE);
    root.children().stream()
        .filter(child -> child.is("target"))
        .flatMap(target -> target.children().stream())
        .filter(task -> task.is("property"))
        .forEach(guessing::interpret);
    lookup.guessFrom(guessing.scope());
    survey(topLevel);
    for (Targets.Target target : targets.all()) {
      targets.follow(
          target.name(),
          new BuildInterpreter(
              this,
              topLevel,
              DoubtReason.of(
                  target.element(),
                  "\"" + target.name() + "\" comes to the mapper with another value"),
              PathsToElements.PathKind.OWN),
          PathsToElements.PathKind.NONE);
    }
    String usual = root.attribute("default");
    if (usual != null && targets.has(usual)) {
      targets.follow(
          usual,
          new BuildInterpreter(
              this,
              topLevel,
              DoubtReason.of(
                  root, "has a default target that comes to the mapper with another value"),
              PathsToElements.PathKind.NONE),
          PathsToElements.PathKind.OTHER);
    }
    calls.followAll(this);
    for (Macro macro : types.macros()) {
      macro.call(
          macro.definition(),
          new BuildInterpreter(
              this, topLevel.reaching(Set.of()), byItself, PathsToElements.PathKind.SKIPPED));
    }
  }

  /** Learns what each target may set and write. Each sees the tasks that those before it define. */
  private void survey(Scope topLevel) {
    Scope scope = topLevel;
    for (Targets.Target target : targets.all()) {
      BuildInterpreter run =
          new BuildInterpreter(this, scope, byItself, PathsToElements.PathKind.NONE);
      run.survey(target.id());
      run.block(() -> run.interpretAll(target.element().children()));
      scope =
          new Scope(
              scope.properties(),
              scope.unread(),
              scope.ids(),
              run.scope().tasks(),
              run.scope().writes(),
              null,
              null);
    }
    calls.expect(scope.writes());
  }

  /** Returns the top level as a called project has it, which starts with {@code parameters}. */
  Scope followTopLevelAgain(Scope parameters) {
    imports = new Imports(file);
    BuildInterpreter run =
        new BuildInterpreter(this, parameters, byItself, PathsToElements.PathKind.NONE);
    run.block(() -> run.interpretAll(root.children()));
    return run.scope();
  }

  /** Returns the place of an element. */
  public ElementScopes scopesOf(Element element) {
    List<ElementScopes.ScopeOnPath> ways = visits.to(element);
    return ways.isEmpty() ? wholeDocument() : new ElementScopes(this, ways);
  }

  /**
   * Returns the place that sees the top level, and then the {@code <property>} elements of all
   * targets.
   */
  public ElementScopes wholeDocument() {
    return new ElementScopes(
        this, List.of(new ElementScopes.ScopeOnPath(lookup.guesses(), byItself)));
  }

  /** Returns whether the document is one of Ant's, and not a file of definitions. */
  public boolean isAnt() {
    return root.is("project") || root.is("antlib");
  }

  /** Returns the element names that it defines. */
  public DefinedNames types() {
    return types;
  }

  /** Returns the root element. */
  public Element root() {
    return root;
  }

  Environment given() {
    return given;
  }

  Scope start() {
    return start;
  }

  ReadingLimits limits() {
    return limits;
  }

  BuildFiles files() {
    return files;
  }

  PropertyLookup lookup() {
    return lookup;
  }

  Imports imports() {
    return imports;
  }

  Targets targets() {
    return targets;
  }

  Calls calls() {
    return calls;
  }

  PathsToElements visits() {
    return visits;
  }
}
