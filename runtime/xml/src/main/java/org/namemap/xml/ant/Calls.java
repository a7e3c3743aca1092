package org.namemap.xml.ant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.namemap.xml.syntax.Element;

/**
 * The calls of targets, such as {@code <antcall>}, which are further ways to a target's mappers.
 */
final class Calls {
  /** Calls can recur without end; each is followed for this many of the ways that lead to it. */
  private static final int MOST_WAYS = 16;

  private final Map<Element, Integer> counts = new HashMap<>();
  private final Deque<Call> waiting = new ArrayDeque<>();
  private ChangedFiles writesOfAllTargets = ChangedFiles.NONE;

  private record Call(Element task, String target, Scope start, boolean inherits) {}

  void expect(ChangedFiles ofAllTargets) {
    writesOfAllTargets = ofAllTargets;
  }

  void note(Element task, BuildInterpreter run) {
    boolean elsewhere =
        task.attribute("antfile") != null || task.attribute("dir") != null || task.is("subant");
    boolean calls = task.key().matches("ant|antcall(back)?|antfetch|foreach|runtarget");
    if (!calls || elsewhere) {
      return;
    }
    Scope caller = run.scope();
    run.moveTo(caller.withWrites(caller.writes().afterCall(writesOfAllTargets)));
    if (run.weight() == PathsToElements.PathKind.NONE
        || counts.merge(task, 1, Integer::sum) > MOST_WAYS) {
      return;
    }
    Expander values = run.values();
    Map<String, Property> parameters = new HashMap<>();
    values
        .attribute(task, "param")
        .ifPresent(
            name -> parameters.put(name, Property.UNSET.doubting(DoubtReason.of(task, "sets it"))));
    List<String> targets = new ArrayList<>(values.attribute(task, "target").stream().toList());
    for (Element child : task.children()) {
      Optional<String> name = values.attribute(child, "name");
      if (child.is("target")) {
        name.ifPresent(targets::add);
      } else if (name.isPresent() && (child.is("param") || child.is("property"))) {
        parameters.put(
            name.get(),
            new Property(
                values.attribute(child, "value").orElse(null),
                child.location().toString(),
                DoubtReason.of(child, "sets it for a call"),
                Set.of(),
                false));
      }
    }
    boolean inherits = values.flag(task, "inheritall", !task.is("foreach"));
    Scope start = inherits ? caller.in(null) : run.build().start();
    for (Map.Entry<String, Property> parameter : parameters.entrySet()) {
      start = start.with(parameter.getKey(), parameter.getValue());
    }
    for (String target : targets) {
      waiting.add(new Call(task, target, start, inherits));
    }
  }

  void followAll(BuildAnalysis build) {
    for (Call call = waiting.poll(); call != null; call = waiting.poll()) {
      if (build.targets().has(call.target())) {
        BuildInterpreter run =
            new BuildInterpreter(
                build,
                call.inherits() ? call.start() : build.followTopLevelAgain(call.start()),
                DoubtReason.of(call.task(), "calls the target with another value"),
                PathsToElements.PathKind.OTHER);
        build.targets().follow(call.target(), run, PathsToElements.PathKind.OTHER);
      }
    }
  }
}
