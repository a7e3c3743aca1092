package org.namemap.xml;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.syntax.Element;

/** A {@code <fileset>} of jars in a class path. */
record FileSet(Element element, Expander expander) {
  /** Returns the files in the order of their names. */
  List<Path> files() {
    if (!expander.isTrusted()) {
      throw element.refuse("an untrusted definition cannot read a folder.");
    }
    Optional<String> single = expander.attribute(element, "file");
    if (single.isPresent()) {
      return List.of(expander.file(element, single.get()));
    }
    for (Element child : element.children()) {
      if (!child.is("include") && !child.is("exclude") && !child.is("description")) {
        throw child.refuse(
            "a <fileset> in a class path takes <include> and <exclude>, and not this.");
      }
    }
    Path folder =
        expander.file(
            element,
            expander
                .attribute(element, "dir")
                .orElseThrow(() -> element.refuse("needs the attribute \"dir\" or \"file\".")));
    if (!Files.isDirectory(folder)) {
      throw element.refuse("there is no folder " + folder + ".");
    }
    List<PathMatcher> includes = matchers("include", folder);
    List<PathMatcher> excludes = matchers("exclude", folder);
    try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(Files::isRegularFile)
          .map(folder::relativize)
          .filter(
              file -> includes.isEmpty() || includes.stream().anyMatch(each -> each.matches(file)))
          .filter(file -> excludes.stream().noneMatch(each -> each.matches(file)))
          .sorted(comparing(Path::toString))
          .map(folder::resolve)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw element.refuse("cannot list " + folder + ": " + e);
    }
  }

  private List<PathMatcher> matchers(String kind, Path folder) {
    Stream<String> listed =
        expander.attribute(element, kind + "s").stream()
            .flatMap(list -> Stream.of(list.split("[, ]+")));
    Stream<String> nested =
        element.children().stream()
            .filter(child -> child.is(kind))
            .flatMap(child -> expander.attribute(child, "name").stream());
    return Stream.concat(listed, nested)
        .filter(pattern -> !pattern.isEmpty())
        .map(pattern -> folder.getFileSystem().getPathMatcher("glob:" + asNioGlob(pattern)))
        .toList();
  }

  /** In Ant, brackets and braces are letters, and two stars may stand for no folder at all. */
  private static String asNioGlob(String pattern) {
    return pattern
        .replace('\\', '/')
        .replaceAll("[\\[\\]{}]", "\\\\$0")
        .replaceAll("/$", "/**")
        .replace("**/", "{,**/}");
  }
}
