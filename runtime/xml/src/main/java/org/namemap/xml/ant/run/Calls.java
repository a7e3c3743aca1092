package org.namemap.xml.ant.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.scope.MacroFrame;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.syntax.Element;

/** Works out which targets a task such as {@code <antcall>} runs, and with which properties. */
final class Calls {
  private Calls() {}

  /**
   * A run of one target in a new project.
   *
   * @param start the scope that the project starts with
   * @param readsTopLevel whether the top level must be interpreted in that scope first
   */
  record Call(String target, Scope start, boolean readsTopLevel) {}

  static boolean isCall(Element task) {
    return task.key().matches("ant|antcall(back)?|antfetch|foreach|runtarget")
        && task.attribute("antfile") == null
        && task.attribute("dir") == null;
  }

  static List<Call> of(Element task, Scope caller, Scope initial, BuildContext context) {
    Expander values = context.valuesAt(caller);
    boolean inherits = values.flag(task, "inheritall", !task.is("foreach"));
    Scope start = inherits ? caller.withFrame(MacroFrame.NONE) : initial;
    Optional<String> loopVariable = values.attribute(task, "param");
    if (loopVariable.isPresent()) {
      start =
          start.with(loopVariable.get(), Property.UNSET.doubting(DoubtReason.of(task, "sets it")));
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
                new Property(
                    values.attribute(child, "value").orElse(null),
                    child.location().toString(),
                    DoubtReason.of(child, "sets it for a call"),
                    Set.of(),
                    false));
      }
    }
    Scope withParameters = start;
    return targets.stream().map(target -> new Call(target, withParameters, !inherits)).toList();
  }
}
