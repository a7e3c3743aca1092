package org.namemap.xml.ant.run;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.syntax.Element;

/** Follows {@code <import>} and {@code <include>}. */
final class Imports {
  private final Set<Path> imported = new HashSet<>();

  /** The files that are being read, the innermost first. */
  private final Deque<Path> open = new ArrayDeque<>();

  private String prefix = "";
  private boolean including;

  /** Starts with the root's own file, or a name in its base directory if it has none. */
  Imports(Path file) {
    imported.add(file);
    open.push(file);
  }

  /** Returns whether an element brings in a file. A file set's {@code <include>} does not. */
  static boolean isImport(Element element) {
    return element.is("import") || (element.is("include") && element.attribute("name") == null);
  }

  void follow(Element task, BuildInterpreter run) {
    Element parent = task.parent();
    if (parent == null || !parent.is("project")) {
      // A fileset's <include>, or the like.
      UnknownTasks.run(task, run);
      return;
    }
    Expander values = run.values();
    Path file =
        values.toRead(
            Expander.file(task, open.element().resolveSibling(""), values.required(task, "file")));
    run.doubtAllIfUnsure("", values);
    boolean include = task.is("include");
    if (run.isSkipping()) {
      return;
    }
    if ((values.flag(task, "optional", false) && !run.context().files().exists(task, file))
        || open.contains(file)
        || (!include && imported.contains(file))) {
      run.observations().followedImports().add(task);
      return;
    }
    Element project = run.context().files().document(task, file);
    imported.add(file);
    run.observations().followedImports().add(task);
    String name =
        values.attribute(task, "as").orElse(requireNonNullElse(project.attribute("name"), ""));
    String own = name.isEmpty() ? "" : name + values.attribute(task, "prefixseparator").orElse(".");
    String outerPrefix = prefix;
    boolean outerIncluding = including;
    String whole = (including || include) ? prefix + own : own;
    run.observations()
        .targetChanges()
        .put(List.of(project, whole, include), targets -> targets.addAll(project, whole, include));
    prefix = include ? whole : prefix;
    including |= include;
    open.push(file);
    try {
      if (project.attribute("name") != null) {
        run.put(
            "ant.file." + project.attribute("name"), Property.known(file.toString(), task.place()));
      }
      run.interpretBlock(project.children());
    } finally {
      open.pop();
      prefix = outerPrefix;
      including = outerIncluding;
    }
  }
}
