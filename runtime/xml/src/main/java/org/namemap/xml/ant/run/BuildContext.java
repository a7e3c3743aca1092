package org.namemap.xml.ant.run;

import java.nio.file.Path;
import java.util.List;
import org.namemap.xml.ant.scope.ChangedFiles;
import org.namemap.xml.ant.scope.ElementScopes;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.scope.PropertyLookup;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.scope.ScopeOnPath;
import org.namemap.xml.ant.value.BuildFiles;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.PropertyReads;
import org.namemap.xml.ant.value.ReadingLimits;
import org.namemap.xml.syntax.Element;

/**
 * What the interpreters of one project share. A call starts a new project.
 *
 * @param file the build file, or a name in the base directory if the build is only a text
 * @param initial the properties that the project starts with, and that no task can replace
 * @param changedByAnyTarget the files that a call may change, since it may lead to any target
 * @param cautious whether this is the cautious reading
 */
record BuildContext(
    Element root,
    Path file,
    BuildFiles files,
    DefinedNames names,
    ReadingLimits limits,
    PropertyLookup lookup,
    Scope initial,
    ChangedFiles changedByAnyTarget,
    boolean cautious) {
  /** Returns whether the document is one of Ant's, and not a file of definitions. */
  boolean isAnt() {
    return root.is("project") || root.is("antlib");
  }

  BuildContext with(PropertyLookup newLookup, ChangedFiles changed) {
    return new BuildContext(
        root, file, files, names, limits, newLookup, initial, changed, cautious);
  }

  BuildContext startingWith(Scope start) {
    return new BuildContext(
        root, file, files, names, limits, lookup, start, changedByAnyTarget, cautious);
  }

  /**
   * The cautious reading has its own limits, so that it can give up without failing the document.
   */
  BuildContext forCautiousReading() {
    return new BuildContext(
        root,
        file,
        files,
        names,
        new ReadingLimits(lookup.given().isTrusted()),
        lookup,
        initial,
        ChangedFiles.NONE,
        true);
  }

  /** Returns the reason for a doubt where one path comes to an element twice. */
  DoubtReason repeatedVisit() {
    return DoubtReason.of(root, "comes to the mapper more than once, with other values");
  }

  ElementScopes scopesAt(Scope scope) {
    return new ElementScopes(
        lookup, limits, List.of(new ScopeOnPath(scope, repeatedVisit())), List.of());
  }

  /** Returns an expander for the attributes of a task. */
  Expander valuesAt(Scope scope) {
    return new Expander(scopesAt(scope), new PropertyReads(), PropertyLookup.Purpose.TASK);
  }
}
