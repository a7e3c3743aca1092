package org.namemap.xml;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.namemap.api.Limits;
import org.namemap.spi.FilePattern;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.syntax.Element;

/** A {@code <fileset>} of jars in a class path. */
record FileSet(Element element, Expander values) {
  private static final Pattern ATTRIBUTES =
      Pattern.compile(
          "dir|file|includes|excludes|casesensitive|defaultexcludes|erroronmissingdir|followsymlinks|id|description|(if|unless):.*");

  /** What Ant leaves out of every file set, unless it has {@code defaultexcludes="no"}. */
  private static final String DEFAULT_EXCLUDES =
      """
      *~ #*# .#* %*% ._* CVS/ .cvsignore SCCS/ vssver.scc .svn/ .DS_Store .git/ .gitattributes .gitignore
      .gitmodules .hg/ .hgignore .hgsub .hgsubstate .hgtags .bzr/ .bzrignore""";

  /** Returns the files in the order of their names. */
  List<Path> files() {
    refuseWhatIsNotSupported();
    Optional<Path> single =
        values.attribute(element, "file").map(name -> values.file(element, name));
    Path folder =
        single
            .map(Path::getParent)
            .or(() -> values.attribute(element, "dir").map(name -> values.file(element, name)))
            .orElseThrow(() -> element.refuse("needs the attribute \"dir\" or \"file\"."));
    if (!Files.isDirectory(folder)) {
      if (values.flag(element, "erroronmissingdir", true)) {
        throw element.refuse("there is no folder " + folder + ".");
      }
      return List.of();
    }
    UnaryOperator<String> fold =
        values.flag(element, "casesensitive", true)
            ? text -> text
            : text -> text.toUpperCase(Locale.ROOT);
    List<String> included = patterns("include");
    single.ifPresent(file -> included.add(String.valueOf(file.getFileName())));
    // As in Ant, an <include> whose if or unless is not met still replaces the default.
    if (included.isEmpty() && nested("include").isEmpty()) {
      included.add("**");
    }
    List<String> excluded = patterns("exclude");
    if (values.flag(element, "defaultexcludes", true)) {
      Stream.of(DEFAULT_EXCLUDES.split("\\s")).forEach(pattern -> excluded.add("**/" + pattern));
    }
    List<Path> files = new ArrayList<>();
    collect(
        folder,
        List.of(),
        new Selector(compile(included, fold), compile(excluded, fold), fold),
        files);
    files.sort(comparing(Path::toString));
    return files;
  }

  private record Selector(
      List<FilePattern> includes, List<FilePattern> excludes, UnaryOperator<String> fold) {
    boolean takes(List<String> file) {
      return includes.stream().anyMatch(each -> each.matches(file))
          && excludes.stream().noneMatch(each -> each.matches(file));
    }

    boolean enters(List<String> folder) {
      return includes.stream().anyMatch(each -> each.mayMatchBelow(folder))
          && excludes.stream().noneMatch(each -> each.matchesAllBelow(folder));
    }
  }

  private void collect(Path folder, List<String> above, Selector selector, List<Path> files) {
    boolean followsLinks = values.flag(element, "followsymlinks", true);
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry :
          entries.filter(each -> followsLinks || !Files.isSymbolicLink(each)).toList()) {
        List<String> name = new ArrayList<>(above);
        name.add(selector.fold().apply(String.valueOf(entry.getFileName())));
        if (Files.isRegularFile(entry) && selector.takes(name)) {
          files.add(entry);
        } else if (Files.isDirectory(entry) && selector.enters(name)) {
          if (name.size() > Limits.DEPTH) {
            throw element.refuse(
                entry + " is nested deeper than " + Limits.describe(Limits.DEPTH, "levels") + ".");
          }
          // A link to a folder above it would only give the same files again.
          if (!folder.toRealPath().startsWith(entry.toRealPath())) {
            collect(entry, name, selector, files);
          }
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw element.refuse("cannot list " + folder + ": " + e);
    }
  }

  private void refuseWhatIsNotSupported() {
    if (!values.isTrusted()) {
      throw element.refuse("an untrusted definition cannot read a folder.");
    }
    for (String attribute : element.attributes().keySet()) {
      if (!ATTRIBUTES.matcher(attribute).matches()) {
        throw element.refuse(
            "the attribute \"" + attribute + "\" is not supported in a class path.");
      }
    }
    for (Element child : element.children()) {
      if (!child.key().matches("include|exclude|description")
          || !child.attributes().keySet().stream()
              .allMatch(key -> key.matches("name|(if|unless)(:.*)?"))) {
        throw child.refuse(
            "a <fileset> in a class path takes only <include> and <exclude>, each with just name, if and unless.");
      }
    }
  }

  private List<String> patterns(String kind) {
    List<String> patterns =
        new ArrayList<>(
            List.of(values.attribute(element, kind + "s").orElse("").split("[, ]+", -1)));
    patterns.removeIf(String::isEmpty);
    for (Element child : nested(kind)) {
      if (values.meetsIfAndUnless(child)) {
        patterns.add(values.required(child, "name"));
      }
    }
    return patterns;
  }

  private List<Element> nested(String kind) {
    return element.children().stream()
        .filter(child -> child.is(kind) && values.takes(child))
        .toList();
  }

  /**
   * In Ant, a pattern that starts with a slash or has a part that is a dot matches no relative
   * name.
   */
  private static List<FilePattern> compile(List<String> patterns, UnaryOperator<String> fold) {
    return patterns.stream()
        .filter(pattern -> !pattern.replace('\\', '/').matches("/.*|(.*/)?\\.(/.*)?"))
        .map(pattern -> new FilePattern(fold.apply(pattern)))
        .toList();
  }
}
