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
 * What every interpreter of one build is given.
 *
 * @param file the build file, or a name in the base directory if the build is only a text
 * @param changedByAnyTarget the files that a call may change, since it may lead to any target
 */
record BuildContext(
    Element root,
    Path file,
    BuildFiles files,
    DefinedNames names,
    ReadingLimits limits,
    PropertyLookup lookup,
    ChangedFiles changedByAnyTarget) {
  /** Returns whether the document is one of Ant's, and not a file of definitions. */
  boolean isAnt() {
    return root.is("project") || root.is("antlib");
  }

  BuildContext with(PropertyLookup newLookup, ChangedFiles changed) {
    return new BuildContext(root, file, files, names, limits, newLookup, changed);
  }

  /** Returns the reason for a doubt where one path comes to an element twice. */
  DoubtReason repeatedVisit() {
    return DoubtReason.of(root, "comes to the mapper more than once, with other values");
  }

  ElementScopes scopesAt(Scope scope) {
    return new ElementScopes(lookup, limits, List.of(new ScopeOnPath(scope, repeatedVisit())));
  }

  /** Returns an expander for the attributes of a task. */
  Expander valuesAt(Scope scope) {
    return new Expander(scopesAt(scope), new PropertyReads(), PropertyLookup.Purpose.TASK);
  }
}
