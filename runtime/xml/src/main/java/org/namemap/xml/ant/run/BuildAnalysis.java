package org.namemap.xml.ant.run;

import java.util.List;
import org.namemap.xml.ant.scope.ElementScopes;
import org.namemap.xml.ant.scope.PathsToElements;
import org.namemap.xml.ant.scope.ScopeOnPath;
import org.namemap.xml.syntax.Element;

/**
 * The result of reading a document: what is known at each element. Nothing changes it afterwards.
 *
 * @param imported the root of each file that the document brings in
 * @param unreadImports the imports that were skipped, or could not be followed
 * @param wholeDocument the top level, followed by the {@code <property>} elements of every target
 */
public record BuildAnalysis(
    Element root,
    List<Element> imported,
    List<Element> unreadImports,
    DefinedNames names,
    PathsToElements usual,
    PathsToElements cautious,
    ElementScopes wholeDocument) {
  /** Returns whether the document is one of Ant's, and not a file of definitions. */
  public boolean isAnt() {
    return root.is("project") || root.is("antlib");
  }

  /** Returns what is known at an element. One that no path leads to sees the whole document. */
  public ElementScopes scopesOf(Element element) {
    List<ScopeOnPath> paths = usual.to(element);
    return new ElementScopes(
        wholeDocument.lookup(),
        wholeDocument.limits(),
        paths.isEmpty() ? wholeDocument.paths() : paths,
        cautious.to(element));
  }

  /** Returns whether Ant may come to an element. */
  public boolean reaches(Element element) {
    return cautious.countTo(element) > 0;
  }
}
