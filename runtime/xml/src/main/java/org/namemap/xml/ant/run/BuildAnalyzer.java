package org.namemap.xml.ant.run;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.spi.FileAccess;
import org.namemap.xml.ant.scope.ChangedFiles;
import org.namemap.xml.ant.scope.PathsToElements;
import org.namemap.xml.ant.scope.PossibleSetters;
import org.namemap.xml.ant.scope.PropertyLookup;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.scope.ScopeOnPath;
import org.namemap.xml.ant.value.BuildFiles;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.ReadingLimits;
import org.namemap.xml.syntax.Element;

/** Reads a document in passes. Each pass is a method that returns its result. */
public final class BuildAnalyzer {
  private BuildAnalyzer() {}

  /**
   * Reads a document and the files that it brings in.
   *
   * @param size its size in bytes, which counts towards the limit for all files
   * @param target the one target that Ant is asked to run, or null for any
   */
  public static BuildAnalysis analyze(
      Element root,
      int size,
      Environment environment,
      @Nullable Path ownFile,
      @Nullable String target) {
    Environment given = withBaseDirectory(root, environment, ownFile);
    Path file = ownFile == null ? given.baseDirectory().resolve("-") : ownFile.normalize();
    ReadingLimits limits = new ReadingLimits(given.isTrusted());
    limits.read(root, size);
    DefinedNames names = new DefinedNames();
    root.andDescendants().forEach(names::declare);
    Scope initial = propertiesSetByAnt(root, ownFile == null ? null : file);
    PropertyLookup lookup = new PropertyLookup(given, initial, new PossibleSetters(), null);
    BuildContext context =
        new BuildContext(
            root,
            file,
            new BuildFiles(given, limits),
            names,
            limits,
            lookup,
            initial,
            ChangedFiles.NONE,
            false);
    if (target != null && !root.is("project")) {
      throw root.refuse("only a <project> has targets.");
    }
    return context.isAnt() ? analyzeBuild(context, target) : analyzeDefinitions(context);
  }

  /** A file of definitions has no order, so all its mappers see all its properties. */
  private static BuildAnalysis analyzeDefinitions(BuildContext context) {
    BuildInterpreter run = Tasks.interpreter(context, context.initial());
    if (context.root().is("mappers")) {
      run.interpretAll(
          context.root().children().stream()
              .filter(child -> child.key().matches("property|typedef|componentdef"))
              .toList());
    }
    PathsToElements none = new PathsToElements();
    return new BuildAnalysis(
        context.root(),
        List.of(),
        List.of(),
        context.names(),
        none,
        none,
        context.scopesAt(run.scope()));
  }

  private static BuildAnalysis analyzeBuild(BuildContext first, @Nullable String targetName) {
    Element root = first.root();
    first.limits().parsed(root, root);
    BuildInterpreter topLevel = readTopLevel(first, first.initial());
    Targets targets = collectTargets(root, topLevel.observations());
    Targets.Target chosen = targetName == null ? null : targets.require(targetName, root);
    Scope guesses = guessValues(first, topLevel.scope());
    Survey survey = survey(first, topLevel.scope(), topLevel.observations(), targets);
    // With a chosen target, what the other targets set cannot matter.
    PossibleSetters setters = chosen == null ? survey.setters() : new PossibleSetters();
    BuildContext context =
        first.with(
            new PropertyLookup(first.lookup().given(), guesses, setters, null),
            survey.changedFiles());
    PathsToElements usual = new PathFinder(context, targets, topLevel).usualPaths(chosen);
    List<Element> imported = context.files().documents();
    PathsToElements cautious =
        readCautiously(context.forCautiousReading(), targets, chosen, imported);
    List<Element> unreadImports =
        elementsOf(root, imported)
            .filter(
                each ->
                    Imports.isImport(each)
                        && !topLevel.observations().followedImports().contains(each))
            .toList();
    return new BuildAnalysis(
        root, imported, unreadImports, context.names(), usual, cautious, context.scopesAt(guesses));
  }

  /**
   * If this reading meets a limit or a fault, every property is in doubt, but the document opens.
   */
  private static PathsToElements readCautiously(
      BuildContext first,
      Targets targets,
      Targets.@Nullable Target chosen,
      List<Element> imported) {
    try {
      BuildInterpreter topLevel = readTopLevel(first, first.initial());
      // A called target sees whatever its caller has set.
      Scope called = topLevel.scope().withUnread("", DoubtReason.of(first.root(), "may call it"));
      BuildContext context =
          first.with(
              first.lookup(),
              survey(first, called, topLevel.observations(), targets).changedFiles());
      return new PathFinder(context, targets, topLevel).cautiousPaths(chosen);
    } catch (DefinitionException gaveUp) {
      PathsToElements paths = new PathsToElements();
      ScopeOnPath unexplored = PathFinder.unexplored(first.root());
      elementsOf(first.root(), imported)
          .filter(first.names()::mayBeMapper)
          .forEach(mapper -> paths.add(mapper, unexplored));
      return paths;
    }
  }

  static BuildInterpreter readTopLevel(BuildContext context, Scope start) {
    BuildInterpreter run = Tasks.interpreter(context, start);
    run.interpretBlock(context.root().children());
    return run;
  }

  private static Targets collectTargets(Element root, Observations topLevel) {
    Targets targets = new Targets();
    targets.addAll(root, "", false);
    topLevel.targetChanges().values().forEach(change -> change.accept(targets));
    return targets;
  }

  /** Returns the top level, followed by the {@code <property>} elements of every target. */
  private static Scope guessValues(BuildContext context, Scope topLevel) {
    BuildInterpreter run = Tasks.interpreter(context, topLevel);
    context.root().children().stream()
        .filter(child -> child.is("target"))
        .flatMap(target -> target.children().stream())
        .filter(task -> task.is("property"))
        .forEach(run::interpret);
    return run.scope();
  }

  private record Survey(PossibleSetters setters, ChangedFiles changedFiles) {}

  /**
   * Learns what each target may set and change. Each sees the tasks that those before it define.
   */
  private static Survey survey(
      BuildContext context, Scope start, Observations topLevel, Targets targets) {
    PossibleSetters setters = new PossibleSetters();
    addSetters(topLevel, PossibleSetters.TOP_LEVEL, setters);
    Scope scope = start;
    for (Targets.Target target : targets.all()) {
      BuildInterpreter run = Tasks.interpreter(context, scope);
      run.interpretBlock(target.element().children());
      addSetters(run.observations(), target.id(), setters);
      scope = scope.withTasks(run.scope().tasks()).withChangedFiles(run.scope().changedFiles());
    }
    return new Survey(setters, scope.changedFiles());
  }

  private static void addSetters(Observations seen, String target, PossibleSetters setters) {
    seen.setters().forEach((name, task) -> setters.add(name, target, task));
    seen.prefixSetters().forEach((prefix, reason) -> setters.addPrefix(prefix, target, reason));
  }

  private static Stream<Element> elementsOf(Element root, List<Element> imported) {
    return Stream.concat(Stream.of(root), imported.stream()).flatMap(Element::andDescendants);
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

  private static Scope propertiesSetByAnt(Element root, @Nullable Path file) {
    Map<String, @Nullable Object> own = new HashMap<>();
    own.put("ant.file", file);
    if (root.is("project")) {
      String name = root.attribute("name");
      own.put("ant.project.name", name);
      own.put("ant.project.default-target", root.attribute("default"));
      own.put("ant.file." + name, name == null ? null : file);
    }
    Scope scope = Scope.EMPTY;
    for (Map.Entry<String, @Nullable Object> each : own.entrySet()) {
      if (each.getValue() != null) {
        scope = scope.with(each.getKey(), Property.known(each.getValue().toString(), root.place()));
      }
    }
    return scope;
  }
}
