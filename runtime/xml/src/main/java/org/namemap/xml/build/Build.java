package org.namemap.xml.build;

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
public final class Build {
  private final Element root;
  private final Environment given;
  private final Path file;
  private final Budget budget = new Budget();
  private final BuildFiles files;
  private final Lookup lookup;
  private final Types types = new Types();
  private final Targets targets = new Targets();
  private final Calls calls = new Calls();
  private final Visits visits = new Visits();
  private final Cause byItself;
  private final Scope start;
  private Imports imports;

  /**
   * Reads a document.
   *
   * @param size its size in bytes, which counts towards the limit for all files
   */
  public Build(Element root, int size, Environment environment, @Nullable Path ownFile) {
    this.root = root;
    this.given = withBaseDirectory(root, environment, ownFile);
    this.file = ownFile == null ? given.baseDirectory().resolve("-") : ownFile.normalize();
    this.files = new BuildFiles(given.isTrusted(), budget);
    this.lookup = new Lookup(given);
    this.imports = new Imports(file);
    this.byItself = Cause.of(root, "comes to the mapper more than once, with other values");
    this.start = ownProperties(ownFile != null);
    budget.read(root, size);
    root.andDescendants().forEach(types::declare);
    lookup.guessFrom(start);
    if (isAnt()) {
      budget.parsed(root, root);
      followEveryWay();
    } else if (root.is("mappers")) {
      // A file of definitions has no order: all its mappers see all its properties.
      Run run = new Run(this, start, byItself, Visits.Weight.NONE);
      run.each(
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
    Run top = new Run(this, start, byItself, Visits.Weight.OWN);
    top.survey("");
    top.block(() -> top.each(root.children()));
    Scope topLevel = top.scope();
    Run guessing = new Run(this, topLevel, byItself, Visits.Weight.NONE);
    root.children().stream()
        .filter(child -> child.is("target"))
        .flatMap(target -> target.children().stream())
        .filter(task -> task.is("property"))
        .forEach(guessing::take);
    lookup.guessFrom(guessing.scope());
    survey(topLevel);
    for (Targets.Target target : targets.all()) {
      targets.follow(
          target.name(),
          new Run(
              this,
              topLevel,
              Cause.of(
                  target.element(),
                  "\"" + target.name() + "\" comes to the mapper with another value"),
              Visits.Weight.OWN),
          Visits.Weight.NONE);
    }
    String usual = root.attribute("default");
    if (usual != null && targets.has(usual)) {
      targets.follow(
          usual,
          new Run(
              this,
              topLevel,
              Cause.of(root, "has a default target that comes to the mapper with another value"),
              Visits.Weight.NONE),
          Visits.Weight.OTHER);
    }
    calls.followAll(this);
    for (Macro macro : types.macros()) {
      macro.call(
          macro.definition(),
          new Run(this, topLevel.reaching(Set.of()), byItself, Visits.Weight.SKIPPED));
    }
  }

  /** Learns what each target may set and write. Each sees the tasks that those before it define. */
  private void survey(Scope topLevel) {
    Scope scope = topLevel;
    for (Targets.Target target : targets.all()) {
      Run run = new Run(this, scope, byItself, Visits.Weight.NONE);
      run.survey(target.id());
      run.block(() -> run.each(target.element().children()));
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
    Run run = new Run(this, parameters, byItself, Visits.Weight.NONE);
    run.block(() -> run.each(root.children()));
    return run.scope();
  }

  /** Returns the place of an element. */
  public Site siteOf(Element element) {
    List<Site.Way> ways = visits.to(element);
    return ways.isEmpty() ? wholeDocument() : new Site(this, ways);
  }

  /**
   * Returns the place that sees the top level, and then the {@code <property>} elements of all
   * targets.
   */
  public Site wholeDocument() {
    return new Site(this, List.of(new Site.Way(lookup.guesses(), byItself)));
  }

  /** Returns whether the document is one of Ant's, and not a file of definitions. */
  public boolean isAnt() {
    return root.is("project") || root.is("antlib");
  }

  /** Returns the element names that it defines. */
  public Types types() {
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

  Budget budget() {
    return budget;
  }

  BuildFiles files() {
    return files;
  }

  Lookup lookup() {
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

  Visits visits() {
    return visits;
  }
}
