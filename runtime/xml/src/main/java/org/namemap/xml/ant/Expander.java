package org.namemap.xml.ant;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.namemap.api.DefinitionException;
import org.namemap.spi.FileAccess;
import org.namemap.spi.PropertySyntax;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/** Expands values at one {@link ElementScopes}, and notes what they refer to. Not thread-safe. */
public final class Expander {
  private static final Pattern PARAMETER = Pattern.compile("@@|@\\{([^}]{0,200})}");
  private static final Pattern WORD = Pattern.compile("[\\w.-]+");

  private final ElementScopes scopes;
  private final PropertyReads reads;
  private final PropertyLookup.Purpose purpose;

  Expander(ElementScopes scopes, PropertyReads reads, PropertyLookup.Purpose purpose) {
    this.scopes = scopes;
    this.reads = reads;
    this.purpose = purpose;
  }

  /** Returns where it expands. */
  public ElementScopes scopes() {
    return scopes;
  }

  /** Returns what it has looked up. */
  public PropertyReads reads() {
    return reads;
  }

  /** Returns whether files may be read. */
  public boolean isTrusted() {
    return scopes.build().given().isTrusted();
  }

  /** Returns the expanded value of an attribute. */
  public Optional<String> attribute(Element element, String name) {
    return Optional.ofNullable(element.attribute(name))
        .map(value -> expand(element, name, withParameters(element, value), this::lookUp));
  }

  String required(Element element, String name) {
    return attribute(element, name)
        .orElseThrow(() -> element.refuse("needs the attribute \"" + name + "\"."));
  }

  /** Reads a flag as Ant does: all but true, yes and on is false. */
  boolean flag(Element element, String name, boolean absent) {
    return attribute(element, name).map(Conditions::isTrue).orElse(absent);
  }

  /** Puts in the parameters of the running macro, which is all that happens to a script's text. */
  public String withParameters(Element element, String text) {
    if (scopes.scope().frame() == null || text.indexOf('@') < 0) {
      return text;
    }
    return PARAMETER
        .matcher(text)
        .replaceAll(
            reference -> {
              String name = reference.group(1);
              Property parameter =
                  name == null ? null : scopes.parameter(name.toLowerCase(Locale.ROOT), purpose);
              if (name != null && parameter != null) {
                reads.add("@" + name.toLowerCase(Locale.ROOT), parameter);
              }
              String value =
                  name == null
                      ? "@"
                      : (parameter == null || parameter.value() == null)
                          ? reference.group()
                          : parameter.value();
              charge(element, value.length());
              return Matcher.quoteReplacement(value);
            });
  }

  /** Notes the doubtful properties that a script may read, by the words in its text. */
  public void noteMentioned(String script) {
    WORD.matcher(script)
        .results()
        .map(MatchResult::group)
        .flatMap(word -> Stream.of(word, word.replaceFirst("[.-].*", "")))
        .distinct()
        .forEach(
            word -> {
              Property property = scopes.property(word, purpose);
              if (property.doubt() != null
                  && (property.value() != null || scopes.scope().property(word).doubt() != null)) {
                reads.add(word, property);
              }
            });
  }

  /** Returns whether Ant takes an element, by its {@code if:} and {@code unless:} attributes. */
  public boolean takes(Element element) {
    Truth taken = Conditions.ofAttributes(element, scopes);
    if (taken.doubt() != null) {
      reads.doubt(taken.doubt().property(), taken.doubt());
    }
    return taken.holds();
  }

  /** Turns each undefined property that something could set after all into a doubt. */
  public void doubtLateSetters() {
    for (String name : List.copyOf(reads.undefined())) {
      DoubtReason cause = scopes.build().lookup().tooLate(scopes.scope(), name);
      if (cause != null) {
        reads.undefined().remove(name);
        reads.doubt(name, cause);
      }
    }
  }

  Optional<String> lookUp(String name) {
    Property property = scopes.property(name, purpose);
    reads.add(name, property);
    return Optional.ofNullable(property.value());
  }

  String expand(
      Element element, String what, String value, Function<String, Optional<String>> lookup) {
    String expanded;
    try {
      expanded = PropertySyntax.expand(value, lookup);
    } catch (IllegalArgumentException e) {
      DefinitionException fault = element.refuse("in " + what + ", " + e.getMessage() + ".");
      // Expanding fails for an unclosed brace, or else for a result that is too long.
      throw value.lastIndexOf("${") > value.lastIndexOf('}') ? fault : LimitExceeded.mark(fault);
    }
    charge(element, expanded.length() - value.length());
    return expanded;
  }

  /** Counts characters that the document did not hold as written. */
  public void charge(Element element, int characters) {
    scopes.build().limits().grow(element, characters);
  }

  /** Returns the file that {@code name} means in the base directory. */
  public Path file(Element element, String name) {
    return file(element, scopes.build().given().baseDirectory(), name);
  }

  /** Returns {@code file}, and notes a doubt if a task may have changed it by now. */
  Path toRead(Path file) {
    DoubtReason writer = scopes.scope().writes().of(file);
    if (writer != null) {
      reads.doubt("", writer);
    }
    return file;
  }

  static Path file(Element element, Path base, String name) {
    try {
      return FileAccess.resolve(base, name);
    } catch (IllegalArgumentException e) {
      throw element.refuse("\"" + name + "\" is no legal file name.");
    }
  }

  /** Returns the entries of a path. */
  public List<Path> files(Element element, String path) {
    try {
      return FileAccess.resolveAll(scopes.build().given().baseDirectory(), path);
    } catch (IllegalArgumentException e) {
      throw element.refuse("\"" + path + "\" holds an illegal file name.");
    }
  }
}
