package org.namemap.xml.ant.run;

import java.util.List;
import org.namemap.xml.ant.scope.ElementScopes;
import org.namemap.xml.ant.scope.PathsToElements;
import org.namemap.xml.ant.scope.ScopeOnPath;
import org.namemap.xml.syntax.Element;

/**
 * The result of reading a document: what is known at each element. Nothing changes it afterwards.
 */
public record BuildAnalysis(
    Element root, DefinedNames names, PathsToElements paths, ElementScopes wholeDocument) {
  /** Returns whether the document is one of Ant's, and not a file of definitions. */
  public boolean isAnt() {
    return root.is("project") || root.is("antlib");
  }

  /** Returns what is known at an element. One that no path leads to sees the whole document. */
  public ElementScopes scopesOf(Element element) {
    List<ScopeOnPath> found = paths.to(element);
    return found.isEmpty()
        ? wholeDocument
        : new ElementScopes(wholeDocument.lookup(), wholeDocument.limits(), found);
  }
}
