package org.namemap.xml;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.namemap.api.Limits;
import org.namemap.xml.ant.scope.ElementScopes;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/** Evaluates Ant's path-like structures for one element. */
final class ClassPaths {
  private final Declarations declarations;
  private final Set<Path> entries = new LinkedHashSet<>();
  private final Set<Element> seen = new HashSet<>();
  private final Set<Element> inProgress = new HashSet<>();

  ClassPaths(Declarations declarations) {
    this.declarations = declarations;
  }

  Set<Path> entries() {
    return entries;
  }

  /** Adds the entries of {@code classpath}, {@code classpathref} and nested {@code <classpath>}. */
  void addFrom(Element owner, Expander values) {
    values
        .attribute(owner, "classpath")
        .ifPresent(path -> entries.addAll(values.files(owner, path)));
    values.attribute(owner, "classpathref").ifPresent(id -> follow(id, owner, values));
    owner.children().stream()
        .filter(child -> child.is("classpath"))
        .forEach(child -> add(child, values));
  }

  private void follow(String id, Element user, Expander values) {
    ElementScopes.Referent path = declarations.withId(id, user, values);
    add(path.element(), path.scopes().expander(values.reads()));
  }

  private void add(Element part, Expander values) {
    part.throwDeferredError();
    // Each mapper walks its path anew, so the visits count towards the document's limit.
    values.charge(part, 1);
    if (!inProgress.add(part)) {
      throw part.refuse("the path \"" + part.attribute("id") + "\" contains itself.");
    }
    if (inProgress.size() > Limits.DEPTH) {
      throw LimitExceeded.mark(
          part.refuse("is nested deeper than " + Limits.describe(Limits.DEPTH, "levels") + "."));
    }
    if (seen.add(part) && values.takes(part)) {
      values
          .attribute(part, "refid")
          .ifPresentOrElse(id -> follow(id, part, values), () -> addContent(part, values));
    }
    inProgress.remove(part);
  }

  private void addContent(Element part, Expander values) {
    switch (part.key()) {
      case "path", "classpath", "pathelement" -> {
        values.attribute(part, "location").ifPresent(file -> entries.add(values.file(part, file)));
        values.attribute(part, "path").ifPresent(path -> entries.addAll(values.files(part, path)));
        part.children().stream()
            .filter(child -> !child.is("description"))
            .forEach(child -> add(child, values));
      }
      case "fileset" -> entries.addAll(new FileSet(part, values).files());
      default ->
          throw part.refuse(
              "a class path takes <pathelement>, <path> and <fileset>, and not this.");
    }
  }
}
