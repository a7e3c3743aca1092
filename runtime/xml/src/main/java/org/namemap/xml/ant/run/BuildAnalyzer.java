package org.namemap.xml.ant.run;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.spi.FileAccess;
import org.namemap.xml.ant.scope.ChangedFiles;
import org.namemap.xml.ant.scope.Conditions;
import org.namemap.xml.ant.scope.PathsToElements;
import org.namemap.xml.ant.scope.PossibleSetters;
import org.namemap.xml.ant.scope.PropertyLookup;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.scope.ScopeOnPath;
import org.namemap.xml.ant.scope.TaskDefinition;
import org.namemap.xml.ant.value.BuildFiles;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.ReadingLimits;
import org.namemap.xml.syntax.Element;

/** Reads a document in passes. Each pass is a method that returns its result. */
public final class BuildAnalyzer {
  /** Calls can recur without end, so each is followed for only this many of the paths to it. */
  private static final int MOST_PATHS_PER_CALL = 16;

  private BuildAnalyzer() {}

  /**
   * Reads a document and the files that it brings in.
   *
   * @param size its size in bytes, which counts towards the limit for all files
   */
  public static BuildAnalysis analyze(
      Element root, int size, Environment environment, @Nullable Path ownFile) {
    Environment given = withBaseDirectory(root, environment, ownFile);
    Path file = ownFile == null ? given.baseDirectory().resolve("-") : ownFile.normalize();
    ReadingLimits limits = new ReadingLimits();
    limits.read(root, size);
    DefinedNames names = new DefinedNames();
    root.andDescendants().forEach(names::declare);
    Scope initial = propertiesSetByAnt(root, ownFile == null ? null : file);
    BuildContext context =
        new BuildContext(
            root,
            file,
            new BuildFiles(given.isTrusted(), limits),
            names,
            limits,
            new PropertyLookup(given, initial, new PossibleSetters()),
            ChangedFiles.NONE);
    return context.isAnt() ? analyzeBuild(context, initial) : analyzeDefinitions(context, initial);
  }

  /** A file of definitions has no order, so all its mappers see all its properties. */
  private static BuildAnalysis analyzeDefinitions(BuildContext context, Scope initial) {
    BuildInterpreter run = Tasks.interpreter(context, initial);
    if (context.root().is("mappers")) {
      run.interpretAll(
          context.root().children().stream()
              .filter(child -> child.key().matches("property|typedef|componentdef"))
              .toList());
    }
    return new BuildAnalysis(
        context.root(), context.names(), new PathsToElements(), context.scopesAt(run.scope()));
  }

  private static BuildAnalysis analyzeBuild(BuildContext first, Scope initial) {
    first.limits().parsed(first.root(), first.root());
    BuildInterpreter topLevel = readTopLevel(first, initial);
    Targets targets = collectTargets(first.root(), topLevel.observations());
    Scope guesses = guessValues(first, topLevel.scope());
    Survey survey = survey(first, topLevel, targets);
    BuildContext context =
        first.with(
            new PropertyLookup(first.lookup().given(), guesses, survey.setters()),
            survey.changedFiles());
    return new BuildAnalysis(
        context.root(),
        context.names(),
        followPaths(context, initial, topLevel, targets),
        context.scopesAt(guesses));
  }

  static BuildInterpreter readTopLevel(BuildContext context, Scope start) {
    BuildInterpreter run = Tasks.interpreter(context, start);
    run.interpretBlock(context.root().children());
    return run;
  }

  private static Targets collectTargets(Element root, Observations topLevel) {
    Targets targets = new Targets();
    targets.addAll(root, "", false);
    topLevel.targetChanges().forEach(change -> change.accept(targets));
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
  private static Survey survey(BuildContext context, BuildInterpreter topLevel, Targets targets) {
    PossibleSetters setters = new PossibleSetters();
    addSetters(topLevel.observations(), PossibleSetters.TOP_LEVEL, setters);
    Scope scope = topLevel.scope();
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

  private static PathsToElements followPaths(
      BuildContext context, Scope initial, BuildInterpreter topLevel, Targets targets) {
    PathsToElements paths = new PathsToElements();
    Deque<Observations.Visit> calls = new ArrayDeque<>();
    record(topLevel.observations(), context.repeatedVisit(), paths, calls);
    for (Targets.Target target : targets.all()) {
      List<Observations> run = runTarget(context, targets, target, topLevel.scope());
      record(
          run.get(run.size() - 1),
          DoubtReason.of(
              target.element(), "\"" + target.name() + "\" comes to the mapper with another value"),
          paths,
          calls);
    }
    Targets.Target usual = targets.named(String.valueOf(context.root().attribute("default")));
    if (usual != null) {
      List<Observations> run = runTarget(context, targets, usual, topLevel.scope());
      run.subList(0, run.size() - 1)
          .forEach(
              seen ->
                  record(
                      seen,
                      DoubtReason.of(
                          context.root(),
                          "has a default target that comes to the mapper with another value"),
                      paths,
                      calls));
    }
    Map<Element, Integer> counts = new HashMap<>();
    for (Observations.Visit each = calls.poll(); each != null; each = calls.poll()) {
      DoubtReason entry = DoubtReason.of(each.element(), "calls the target with another value");
      if (counts.merge(each.element(), 1, Integer::sum) <= MOST_PATHS_PER_CALL) {
        for (Calls.Call call : Calls.of(each.element(), each.scope(), initial, context)) {
          Targets.Target target = targets.named(call.target());
          if (target != null) {
            Scope start =
                call.readsTopLevel() ? readTopLevel(context, call.start()).scope() : call.start();
            runTarget(context, targets, target, start)
                .forEach(seen -> record(seen, entry, paths, calls));
          }
        }
      }
    }
    for (TaskDefinition.Macro macro : context.names().macros()) {
      BuildInterpreter run = Tasks.interpreter(context, topLevel.scope().withTargets(Set.of()));
      Macros.call(macro, macro.definition(), run);
      run.observations()
          .visits()
          .forEach(
              visit ->
                  paths.addFallback(
                      visit.element(), new ScopeOnPath(visit.scope(), context.repeatedVisit())));
    }
    return paths;
  }

  private static void record(
      Observations seen,
      DoubtReason entry,
      PathsToElements paths,
      Deque<Observations.Visit> calls) {
    for (Observations.Visit visit : seen.visits()) {
      if (visit.skipped()) {
        paths.addFallback(visit.element(), new ScopeOnPath(visit.scope(), entry));
      } else {
        paths.add(visit.element(), new ScopeOnPath(visit.scope(), entry));
      }
    }
    calls.addAll(seen.calls());
  }

  /** Interprets a target after those that it depends on, and returns what each came across. */
  private static List<Observations> runTarget(
      BuildContext context, Targets targets, Targets.Target last, Scope start) {
    Map<String, Targets.@Nullable Target> order = targets.order(last.name(), context.limits());
    Scope scope =
        start.withTargets(
            order.values().stream()
                .filter(Objects::nonNull)
                .map(Targets.Target::id)
                .collect(toSet()));
    List<Observations> seen = new ArrayList<>();
    for (Map.Entry<String, Targets.@Nullable Target> each : order.entrySet()) {
      BuildInterpreter run = Tasks.interpreter(context, scope);
      Targets.Target target = each.getValue();
      if (target == null) {
        run.doubtAll(
            "",
            DoubtReason.of(
                last.element(),
                "depends on \"" + each.getKey() + "\", which was not found and may set it"));
      } else {
        Element element = target.element();
        run.interpretIf(
            Conditions.ofTarget(element, run.scopes()),
            element,
            () -> run.interpretBlock(element.children()));
      }
      scope = run.scope();
      seen.add(run.observations());
    }
    return seen;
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
        scope =
            scope.with(
                each.getKey(),
                Property.known(each.getValue().toString(), root.location().toString()));
      }
    }
    return scope;
  }
}
