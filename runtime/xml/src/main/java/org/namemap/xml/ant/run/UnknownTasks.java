package org.namemap.xml.ant.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Truth;
import org.namemap.xml.syntax.Element;

/**
 * What an element that is not understood may do: set properties, write files, and run what it
 * holds.
 */
final class UnknownTasks {
  private static final Set<String> SET_ANYTHING =
      Set.of("script", "groovy", "xmlproperty", "propertyhelper", "antcallback", "antfetch");

  /** Their {@code <property>} elements are for another project. */
  private static final Set<String> OTHER_PROJECTS = Set.of("ant", "subant", "antcall");

  /** These of ant-contrib replace a value. */
  private static final Set<String> REPLACE = Set.of("var", "propertycopy");

  private UnknownTasks() {}

  static void run(Element task, BuildInterpreter run) {
    DoubtReason reason = DoubtReason.of(task, "may set it");
    if (task.isEntity()
        || SET_ANYTHING.contains(task.key())
        || run.context().names().isScript(task)) {
      run.doubtAll(
          task.is("xmlproperty") ? PropertyTasks.prefixIn(task, "prefix", run.values()) : "",
          reason);
    }
    for (String name : setBy(task, run)) {
      if (REPLACE.contains(task.key()) || task.attribute("override") != null) {
        run.doubtEvenIfSet(name, reason);
      }
      run.doubt(task, name, reason);
    }
    run.setScope(
        run.scope().withChangedFiles(run.scope().changedFiles().after(task, run.values())));
    if (Calls.isCall(task)) {
      run.visitCall(task);
      run.setScope(
          run.scope()
              .withChangedFiles(
                  run.scope().changedFiles().afterCall(run.context().changedByAnyTarget())));
    }
    List<Element> nested = new ArrayList<>(task.children());
    nested.removeIf(child -> OTHER_PROJECTS.contains(task.key()) && child.is("property"));
    if (!nested.isEmpty()) {
      run.interpretIf(
          new Truth(false, DoubtReason.of(task, "holds something that may set it")),
          task,
          () -> run.interpretInFrame(Macros.frameInside(task, run), nested));
    }
  }

  private static List<String> setBy(Element task, BuildInterpreter run) {
    List<String> names = new ArrayList<>();
    for (String attribute : task.attributes().keySet()) {
      if ((attribute.endsWith("property") && !task.is("isset"))
          || (attribute.equals("name") && REPLACE.contains(task.key()))) {
        Element parent = task.parent();
        String prefix =
            (parent != null && parent.is("tstamp"))
                ? PropertyTasks.prefixIn(parent, "prefix", run.values())
                : "";
        names.add(prefix + PropertyTasks.nameIn(task, attribute, run));
      }
    }
    if (task.is("tstamp")) {
      Stream.of("DSTAMP", "TSTAMP", "TODAY")
          .map(PropertyTasks.prefixIn(task, "prefix", run.values())::concat)
          .forEach(names::add);
    } else if (task.is("buildnumber")) {
      names.add("build.number");
    }
    return names;
  }
}
