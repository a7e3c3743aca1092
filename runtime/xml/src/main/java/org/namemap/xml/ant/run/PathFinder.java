package org.namemap.xml.ant.run;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.ant.run.Observations.Call;
import org.namemap.xml.ant.run.Observations.Visit;
import org.namemap.xml.ant.run.Targets.Target;
import org.namemap.xml.ant.scope.ChangedFiles;
import org.namemap.xml.ant.scope.Conditions;
import org.namemap.xml.ant.scope.PathsToElements;
import org.namemap.xml.ant.scope.PropertyLookup;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.scope.ScopeOnPath;
import org.namemap.xml.ant.scope.TaskDefinition;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.syntax.Element;

/** Follows the build from its targets, and collects the paths on which it comes to each mapper. */
final class PathFinder {
  /** Calls can recur without end, so each is followed only so often, and only so deep. */
  private static final int MOST_PATHS_PER_CALL = 16;

  private static final int MOST_CALL_DEPTH = 50;
  private static final int MOST_CAUTIOUS_PATHS = 1000;

  /** A scope that is kept takes about a kilobyte, so the limit on steps also bounds memory. */
  private static final int STEPS_PER_KEPT_SCOPE = 24;

  private final BuildContext context;
  private final Targets targets;
  private final BuildInterpreter topLevel;
  private final PathsToElements paths = new PathsToElements();
  private final Map<Element, Integer> timesFollowed = new HashMap<>();

  /** The calls that lead to no mapper, by their target and the tasks that are defined for them. */
  private final Set<List<Object>> withoutMappers = new HashSet<>();

  private final Map<String, Call> unfollowed = new LinkedHashMap<>();

  /** A visit, and how its path starts. */
  private record Arrival(Visit visit, DoubtReason entry) {}

  PathFinder(BuildContext context, Targets targets, BuildInterpreter topLevel) {
    this.context = context;
    this.targets = targets;
    this.topLevel = topLevel;
  }

  /**
   * Runs each target by itself, and then the default target. With a chosen target, runs only that.
   */
  PathsToElements usualPaths(@Nullable Target chosen) {
    List<Call> calls = new ArrayList<>(topLevel.observations().calls());
    record(visitsIn(List.of(topLevel.observations()), context.repeatedVisit()));
    for (Target target : chosen == null ? targets.all() : List.of(chosen)) {
      List<Observations> seen = run(context, target, topLevel.scope());
      seen = chosen == null ? seen.subList(seen.size() - 1, seen.size()) : seen;
      record(visitsIn(seen, entryOf(target)));
      seen.forEach(each -> calls.addAll(each.calls()));
    }
    Target byDefault = defaultTarget();
    if (chosen == null && byDefault != null) {
      List<Observations> seen = run(context, byDefault, topLevel.scope());
      seen.remove(seen.size() - 1);
      DoubtReason entry =
          DoubtReason.of(
              context.root(), "has a default target that comes to the mapper with another value");
      record(visitsIn(seen, entry.asBetweenTargets()));
      seen.forEach(each -> calls.addAll(each.calls()));
    }
    calls.forEach(call -> record(follow(context, call, 0)));
    for (TaskDefinition.Macro macro : context.names().macros()) {
      BuildInterpreter run = Tasks.interpreter(context, topLevel.scope().withTargets(Set.of()));
      Macros.call(macro, macro.definition(), run);
      visitsIn(List.of(run.observations()), context.repeatedVisit()).forEach(this::recordFallback);
    }
    return paths;
  }

  /** Runs each target that a user can run, or only the chosen one. */
  PathsToElements cautiousPaths(@Nullable Target chosen) {
    enter(null, chosen == null);
    List<Target> internal = new ArrayList<>();
    for (Target target : chosen == null ? targets.all() : List.of(chosen)) {
      if (target.name().startsWith("-") && chosen == null && !target.equals(defaultTarget())) {
        internal.add(target);
      } else {
        enter(target, chosen == null);
      }
    }
    Set<String> entered = new HashSet<>();
    while (!unfollowed.isEmpty()) {
      Call call = unfollowed.values().iterator().next();
      unfollowed.remove(call.target());
      context.limits().steps(call.from().element(), targets.all().size());
      for (Target target : targets.matching(call.target())) {
        if ((chosen == null || call.from().unmet() == null) && entered.add(target.name())) {
          enterWithAnyParameter(target, call.from().element());
        }
      }
    }
    internal.forEach(
        target -> arrivalsFrom(context, topLevel, target).forEach(this::recordFallback));
    return paths;
  }

  /**
   * Runs a target, or only the top level. A mapper that is skipped is then tried with its condition
   * met.
   */
  private void enter(@Nullable Target target, boolean meetConditions) {
    List<Arrival> arrivals = arrivalsFrom(context, topLevel, target);
    record(arrivals);
    Set<Element> skipped = new HashSet<>();
    Set<String> tested = new TreeSet<>();
    for (Arrival each : arrivals) {
      if (each.visit().unmet() != null && context.names().mayBeMapper(each.visit().element())) {
        skipped.add(each.visit().element());
        tested.addAll(each.visit().unmet());
      }
    }
    if (meetConditions && !skipped.isEmpty()) {
      BuildContext met =
          assumingOtherValues(tested, target == null ? context.root() : target.element());
      record(
          arrivalsFrom(met, BuildAnalyzer.readTopLevel(met, met.initial()), target).stream()
              .filter(each -> skipped.contains(each.visit().element()))
              .toList());
    }
  }

  /**
   * If the build sets one of the properties itself, a user may also change whatever decides that.
   */
  private BuildContext assumingOtherValues(Set<String> tested, Element entry) {
    DoubtReason reason =
        DoubtReason.of(
            entry, "comes to the mapper only if an if or unless condition turns out otherwise");
    Scope start = context.initial();
    for (String name : tested) {
      start = start.with(name, start.property(name).withDoubt(reason.about(name)));
    }
    PropertyLookup lookup = context.lookup();
    if (tested.stream().anyMatch(name -> lookup.setters().of(name, target -> true) != null)) {
      return context
          .startingWith(start.withChangedFiles(ChangedFiles.NONE.withAll(reason)))
          .with(
              new PropertyLookup(lookup.given(), lookup.guesses(), lookup.setters(), reason),
              context.changedByAnyTarget());
    }
    return context.startingWith(start);
  }

  private void enterWithAnyParameter(Target target, Element task) {
    DoubtReason reason = DoubtReason.of(task, "cannot be followed, and may pass it as a parameter");
    BuildContext called =
        context.startingWith(
            context
                .initial()
                .withUnread("", reason)
                .with("basedir", Property.UNSET.withDoubt(reason)));
    BuildInterpreter itsTopLevel = BuildAnalyzer.readTopLevel(called, called.initial());
    record(visitsIn(List.of(itsTopLevel.observations()), entryOf(target)));
    record(arrivalsFrom(called, itsTopLevel, target));
  }

  private List<Arrival> arrivalsFrom(
      BuildContext project, BuildInterpreter itsTopLevel, @Nullable Target target) {
    timesFollowed.clear();
    return target == null
        ? withCalls(project, List.of(itsTopLevel.observations()), context.repeatedVisit(), 0)
        : withCalls(project, run(project, target, itsTopLevel.scope()), entryOf(target), 0);
  }

  private List<Arrival> withCalls(
      BuildContext project, List<Observations> seen, DoubtReason entry, int depth) {
    List<Arrival> arrivals = visitsIn(seen, entry);
    seen.forEach(
        each -> each.calls().forEach(call -> arrivals.addAll(follow(project, call, depth))));
    return arrivals;
  }

  /**
   * Returns the visits that a call leads to. They include the call itself unless it leads to no
   * mapper.
   */
  private List<Arrival> follow(BuildContext caller, Call call, int depth) {
    Element task = call.from().element();
    Arrival itself =
        new Arrival(
            call.from(),
            DoubtReason.of(task, "calls the target with another value").asBetweenTargets());
    Scope start = call.start();
    if (start == null) {
      return giveUp(call, itself);
    }
    // A computed target may be another one the next time.
    List<Arrival> nowhere =
        String.valueOf(task.attribute("target")).contains("{") ? List.of(itself) : List.of();
    List<Object> key = List.of(call.target(), start.tasks());
    Target target = targets.named(call.target());
    if (withoutMappers.contains(key)) {
      return nowhere;
    }
    if (depth == MOST_CALL_DEPTH
        || timesFollowed.merge(task, 1, Integer::sum) > MOST_PATHS_PER_CALL) {
      return giveUp(call, itself);
    }
    BuildContext called = caller.startingWith(call.initial());
    List<Arrival> arrivals = new ArrayList<>();
    if (call.readsTopLevel()) {
      BuildInterpreter itsTopLevel = BuildAnalyzer.readTopLevel(called, start.withTargets(null));
      start = itsTopLevel.scope();
      if (context.cautious()) {
        if (!itsTopLevel
            .observations()
            .targetChanges()
            .keySet()
            .equals(topLevel.observations().targetChanges().keySet())) {
          // The parameters have changed which targets there are.
          return giveUp(new Call(call.from(), "*", call.initial(), null, true), itself);
        }
        arrivals.addAll(visitsIn(List.of(itsTopLevel.observations()), itself.entry()));
      }
    }
    if (target != null) {
      arrivals.addAll(withCalls(called, run(called, target, start), itself.entry(), depth + 1));
    }
    if (arrivals.stream()
        .map(each -> each.visit().element())
        .noneMatch(each -> context.names().mayBeMapper(each) || each.attribute("target") != null)) {
      withoutMappers.add(key);
      return nowhere;
    }
    arrivals.add(itself);
    return context.cautious()
        ? arrivals.stream()
            .map(each -> new Arrival(each.visit().inside(call.from()), each.entry()))
            .toList()
        : arrivals;
  }

  private List<Arrival> giveUp(Call call, Arrival itself) {
    unfollowed.merge(
        call.target(), call, (earlier, later) -> earlier.from().unmet() == null ? earlier : later);
    return List.of(itself);
  }

  /** Interprets a target after those that it depends on, and returns what each came across. */
  private List<Observations> run(BuildContext project, Target last, Scope start) {
    Map<String, @Nullable Target> order = targets.order(last.name(), context.limits());
    Scope scope =
        start.withTargets(
            order.values().stream().filter(Objects::nonNull).map(Target::id).collect(toSet()));
    List<Observations> seen = new ArrayList<>();
    for (Map.Entry<String, @Nullable Target> each : order.entrySet()) {
      BuildInterpreter run = Tasks.interpreter(project, scope);
      Target target = each.getValue();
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

  private List<Arrival> visitsIn(List<Observations> seen, DoubtReason entry) {
    List<Arrival> arrivals = new ArrayList<>();
    Scope previous = Scope.EMPTY;
    for (Observations each : seen) {
      for (Visit visit : each.visits()) {
        context
            .limits()
            .steps(visit.element(), visit.scope().equals(previous) ? 0 : STEPS_PER_KEPT_SCOPE);
        previous = visit.scope();
        arrivals.add(new Arrival(visit, entry));
      }
    }
    return arrivals;
  }

  private void record(List<Arrival> arrivals) {
    for (Arrival each : arrivals) {
      Element element = each.visit().element();
      int count = paths.countTo(element);
      if (each.visit().unmet() != null) {
        recordFallback(each);
      } else if (!context.cautious() || count < MOST_CAUTIOUS_PATHS) {
        paths.add(element, new ScopeOnPath(each.visit().scope(), each.entry()));
      } else if (count == MOST_CAUTIOUS_PATHS) {
        paths.add(element, unexplored(context.root()));
      }
    }
  }

  private void recordFallback(Arrival arrival) {
    paths.addFallback(
        arrival.visit().element(), new ScopeOnPath(arrival.visit().scope(), arrival.entry()));
  }

  /**
   * Returns a path on which every property is in doubt. It stands for those that were not followed.
   */
  static ScopeOnPath unexplored(Element root) {
    DoubtReason reason =
        DoubtReason.of(root, "has paths to the mapper that could not all be followed")
            .asBetweenTargets();
    return new ScopeOnPath(Scope.EMPTY.withUnread("", reason), reason);
  }

  private @Nullable Target defaultTarget() {
    return targets.named(String.valueOf(context.root().attribute("default")));
  }

  private static DoubtReason entryOf(Target target) {
    return DoubtReason.of(
            target.element(), "\"" + target.name() + "\" comes to the mapper with another value")
        .asBetweenTargets();
  }
}
