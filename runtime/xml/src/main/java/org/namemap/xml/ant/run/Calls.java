package org.namemap.xml.ant.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.namemap.xml.ant.run.Observations.Call;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.syntax.Element;

/** Works out which target a task such as {@code <antcall>} runs, and with which properties. */
final class Calls {
  private static final Set<String> CALLING_TASKS =
      Set.of("ant", "antcall", "antcallback", "antfetch", "foreach", "runtarget");

  private Calls() {}

  /** Notes the calls that a task makes, if it makes any. */
  static void note(Element task, BuildInterpreter run) {
    int before = run.observations().calls().size();
    if (run.context().cautious()) {
      noteCautiously(task, run);
      if (task.is("antcall") && !task.children().isEmpty()) {
        // A parameter may name the file that the target writes.
        UnknownTasks.changeAnyFile(task, run);
      }
    } else if (CALLING_TASKS.contains(task.key())
        && task.attribute("antfile") == null
        && task.attribute("dir") == null) {
      noteLikely(task, run);
    }
    if (run.observations().calls().size() > before) {
      run.setScope(
          run.scope()
              .withChangedFiles(
                  run.scope().changedFiles().afterCall(run.context().changedByAnyTarget())));
    }
  }

  /** The usual reading takes each parameter to be in doubt, and passes it only one call deep. */
  private static void noteLikely(Element task, BuildInterpreter run) {
    Expander values = run.values();
    Scope initial = run.context().initial();
    boolean inherits = values.flag(task, "inheritall", !task.is("foreach"));
    Scope start = inherits ? run.scopeWithoutLocals() : initial;
    Optional<String> loopVariable = values.attribute(task, "param");
    if (loopVariable.isPresent()) {
      start =
          start.with(loopVariable.get(), Property.UNSET.withDoubt(DoubtReason.of(task, "sets it")));
    }
    List<String> targets = new ArrayList<>(values.attribute(task, "target").stream().toList());
    for (Element child : task.children()) {
      Optional<String> name = values.attribute(child, "name");
      if (child.is("target")) {
        name.ifPresent(targets::add);
      } else if (name.isPresent() && (child.is("param") || child.is("property"))) {
        start =
            start.with(
                name.get(),
                run.values()
                    .asProperty(child, "value")
                    .withDoubt(DoubtReason.of(child, "sets it for a call").asBetweenTargets()));
      }
    }
    for (String target : targets) {
      run.observations().calls().add(new Call(run.here(task), target, initial, start, !inherits));
    }
  }

  private static void noteCautiously(Element task, BuildInterpreter run) {
    boolean namesAFile = task.is("ant") || task.is("subant");
    boolean unknown = !namesAFile && !task.is("antcall");
    if (unknown
        ? (task.attribute("target") == null || CautiousEffects.isListed(task, run))
        : (namesAFile && !mayRunThisBuild(task, run))) {
      return;
    }
    Expander values = run.values();
    String target =
        values
            .attribute(task, "target")
            .orElse(String.valueOf(run.context().root().attribute("default")));
    if (task.children().stream().anyMatch(child -> child.is("target"))) {
      noteUnfollowed(task, "", run);
    } else if (values.reads().firstDoubt() != null) {
      noteUnfollowed(
          task, String.valueOf(task.attribute("target")).replaceFirst("(?s)[$@]\\{.*", ""), run);
    } else {
      run.observations()
          .calls()
          .add(unknown ? unfollowed(task, target, run) : follow(task, target, run));
    }
    if (unknown && !task.is("foreach")) {
      // As <runtarget> does, it may run the target in this project.
      run.doubtAll("", DoubtReason.of(task, "may run a target that sets it"));
    }
  }

  /** Notes a call that may run any target whose name starts with {@code prefix}. */
  static void noteUnfollowed(Element task, String prefix, BuildInterpreter run) {
    run.observations().calls().add(unfollowed(task, prefix + "*", run));
  }

  private static Call unfollowed(Element task, String target, BuildInterpreter run) {
    return new Call(run.here(task), target, run.context().initial(), null, true);
  }

  /** Follows a call of this file in this folder, if it has nothing but plain parameters. */
  private static Call follow(Element task, String target, BuildInterpreter run) {
    Expander values = run.values();
    Scope initial = run.context().initial();
    Scope start =
        values.flag(task, "inheritall", true)
            ? run.scopeWithoutLocals()
            : run.scope().withPropertiesOf(initial);
    boolean plain =
        task.is("antcall")
            || (task.is("ant")
                && task.attribute("dir") == null
                && buildFileOf(task, values).equals(run.context().file()));
    for (Element child : task.children()) {
      plain &=
          child.key().matches("param|property")
              && child.attributes().keySet().equals(Set.of("name", "value"));
      if (plain) {
        String name = values.required(child, "name");
        // Another base directory changes the meaning of every relative name.
        plain = !name.equals("basedir");
        Property value = run.values().asProperty(child, "value");
        initial = initial.with(name, value);
        start = start.with(name, value);
      }
    }
    return (plain && values.reads().firstDoubt() == null)
        ? new Call(run.here(task), target, initial, start, true)
        : unfollowed(task, target, run);
  }

  private static boolean mayRunThisBuild(Element task, BuildInterpreter run) {
    Expander values = run.values();
    List<Path> named = new ArrayList<>();
    if (task.is("ant")) {
      named.add(buildFileOf(task, values));
    } else {
      for (Element each : task.andDescendants().filter(each -> !each.is("property")).toList()) {
        each.attributes()
            .keySet()
            .forEach(key -> named.addAll(values.files(each, values.required(each, key))));
      }
    }
    Path own = run.context().file();
    return values.reads().firstDoubt() != null
        || named.stream()
            .anyMatch(path -> own.startsWith(path) || run.context().files().hasRead(path));
  }

  private static Path buildFileOf(Element ant, Expander values) {
    Path folder = values.file(ant, values.attribute(ant, "dir").orElse(""));
    return Expander.file(ant, folder, values.attribute(ant, "antfile").orElse("build.xml"));
  }
}
