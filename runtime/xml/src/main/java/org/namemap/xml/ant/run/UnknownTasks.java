package org.namemap.xml.ant.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.namemap.api.DefinitionException;
import org.namemap.xml.ant.scope.ChangedFiles;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Truth;
import org.namemap.xml.syntax.Element;

/**
 * What an element that is not understood is likely to do: set the properties and write the files
 * that it names as its results, and run what it holds. {@link CautiousEffects} adds the rest.
 */
final class UnknownTasks {
  private static final Set<String> SET_ANYTHING =
      Set.of("xmlproperty", "propertyhelper", "antcallback", "antfetch");

  private static final Set<String> OUTPUT_ATTRIBUTES =
      Set.of("tofile", "todir", "destfile", "destdir", "dest", "output", "out");

  /** These change what {@code file} or {@code dir} names, which other tasks only read. */
  private static final Set<String> CHANGE_THEIR_INPUT =
      Set.of(
          "buildnumber delete echo echoxml mkdir move propertyfile replace replaceregexp touch"
              .split(" ", -1));

  /** A longer text is no file's name. */
  private static final int LONGEST_NAME = 4096;

  /** Their {@code <property>} elements are for another project. */
  private static final Set<String> OTHER_PROJECTS = Set.of("ant", "subant", "antcall");

  /** These of ant-contrib replace a value. */
  private static final Set<String> REPLACE = Set.of("var", "propertycopy");

  private UnknownTasks() {}

  static void run(Element task, BuildInterpreter run) {
    DoubtReason reason = DoubtReason.of(task, "may set it");
    if (task.isEntity()
        || SET_ANYTHING.contains(task.key())
        || run.context().names().scriptOf(task).isPresent()) {
      run.doubtAll(
          task.is("xmlproperty")
              ? PropertyTasks.prefixIn(task, "prefix", run.values()).replaceFirst("^\\.$", "")
              : "",
          reason);
    }
    for (String name : setBy(task, run)) {
      if (REPLACE.contains(task.key()) || task.attribute("override") != null) {
        run.doubtEvenIfSet(name, reason);
      }
      run.doubt(task, name, reason);
    }
    for (String attribute : task.attributes().keySet()) {
      if (OUTPUT_ATTRIBUTES.contains(attribute)
          || (CHANGE_THEIR_INPUT.contains(task.key())
              && (attribute.equals("file") || attribute.equals("dir")))) {
        Expander values = run.values();
        changeFiles(task, values.readableAttribute(task, attribute).stream().toList(), values, run);
      }
    }
    Calls.note(task, run);
    List<Element> nested = new ArrayList<>(task.children());
    nested.removeIf(child -> OTHER_PROJECTS.contains(task.key()) && child.is("property"));
    if (run.context().cautious()
        && !task.is("parallel")
        && nested.stream().anyMatch(child -> child.is("sequential"))) {
      // It may be a loop, whose second round sees what the first has done.
      nested.addAll(List.copyOf(nested));
    }
    if (!nested.isEmpty()) {
      run.interpretIf(
          new Truth(false, DoubtReason.of(task, "holds something that may set it")),
          task,
          () -> run.interpretInFrame(Macros.frameInside(task, run), nested));
    }
    // Ant has expanded the attributes of a nested mapper before the task does anything.
    if (run.context().cautious()) {
      CautiousEffects.apply(task, run);
    }
  }

  /** Notes that a task may change the files of these names, which {@code values} has expanded. */
  static void changeFiles(Element task, List<String> names, Expander values, BuildInterpreter run) {
    ChangedFiles changed = run.scope().changedFiles();
    for (String name : names) {
      int length = 0;
      if (values.isTrusted() && !name.isEmpty() && name.length() <= LONGEST_NAME) {
        try {
          Path file = values.file(task, name);
          changed = changed.with(task, file);
          length = file.toString().length();
        } catch (DefinitionException noFileName) {
          // The text is something else.
        }
      }
      if (run.context().cautious()) {
        // The name stays in memory for as long as the scope does.
        run.context().limits().steps(task, length / 16);
      }
    }
    run.setScope(run.scope().withChangedFiles(changed));
    if (run.context().cautious() && values.reads().firstDoubt() != null) {
      changeAnyFile(task, run);
    }
  }

  static void changeAnyFile(Element task, BuildInterpreter run) {
    DoubtReason reason = DoubtReason.of(task, "may change a file that decides it");
    run.setScope(run.scope().withChangedFiles(run.scope().changedFiles().withAll(reason)));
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
