package org.namemap.xml.ant.scope;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.namemap.api.DefinitionException;
import org.namemap.spi.FileAccess;
import org.namemap.spi.PropertySyntax;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.PropertyReads;
import org.namemap.xml.ant.value.Truth;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/** Expands values at one {@link ElementScopes}, and notes what they refer to. Not thread-safe. */
public final class Expander {
  private static final Pattern PARAMETER = Pattern.compile("@@|@\\{([^}]{0,200})}");
  private static final Pattern WORD = Pattern.compile("[\\w.-]+");

  private static final Pattern COMPUTED_READ =
      Pattern.compile("getProperty\\s*+\\((?!\\s*+[\"'][^\"']*+[\"']\\s*+\\))");

  private final ElementScopes scopes;
  private final PropertyReads reads;
  private final PropertyLookup.Purpose purpose;

  public Expander(ElementScopes scopes, PropertyReads reads, PropertyLookup.Purpose purpose) {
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
    return scopes.lookup().given().isTrusted();
  }

  /** Returns the expanded value of an attribute. */
  public Optional<String> attribute(Element element, String name) {
    return Optional.ofNullable(element.attribute(name))
        .map(value -> expand(element, name, withParameters(element, value), this::lookUp));
  }

  /** Does the same, but returns nothing for a value with a syntax error. */
  public Optional<String> readableAttribute(Element element, String name) {
    try {
      return attribute(element, name);
    } catch (DefinitionException fault) {
      if (LimitExceeded.isCauseOf(fault)) {
        throw fault;
      }
      return Optional.empty();
    }
  }

  /** Returns an attribute's value, with the doubts of all that has been expanded. */
  public Property asProperty(Element element, String name) {
    String value = attribute(element, name).orElse(null);
    return new Property(
        value, element.place(), reads.firstDoubt(), Set.copyOf(reads.undefined()), false);
  }

  public String required(Element element, String name) {
    return attribute(element, name)
        .orElseThrow(() -> element.refuse("needs the attribute \"" + name + "\"."));
  }

  /** Reads a flag as Ant does: all but true, yes and on is false. */
  public boolean flag(Element element, String name, boolean absent) {
    return attribute(element, name).map(Conditions::isTrue).orElse(absent);
  }

  /** Puts in the parameters of the running macro, which is all that happens to a script's text. */
  public String withParameters(Element element, String text) {
    if (scopes.scope().frame().equals(MacroFrame.NONE) || text.indexOf('@') < 0) {
      return text;
    }
    return PARAMETER
        .matcher(text)
        .replaceAll(
            reference -> {
              String value = valueOfParameter(reference);
              charge(element, value.length());
              return Matcher.quoteReplacement(value);
            });
  }

  private String valueOfParameter(MatchResult reference) {
    if (reference.group(1) == null) {
      return "@";
    }
    String name = reference.group(1).toLowerCase(Locale.ROOT);
    Property parameter = scopes.parameter(name, purpose);
    if (parameter == null) {
      return reference.group();
    }
    reads.add("@" + name, parameter);
    return requireNonNullElse(parameter.value(), reference.group());
  }

  /** Notes the doubts about the properties that a script mentions. */
  public void noteMentioned(Element element, String script) {
    WORD.matcher(script)
        .results()
        .map(MatchResult::group)
        .flatMap(word -> Stream.of(word, word.replaceFirst("[.-].*", "")))
        .distinct()
        .forEach(
            word -> {
              Property property = scopes.property(word, purpose);
              DoubtReason doubt = property.doubt();
              if (doubt != null
                  && (property.value() != null || scopes.scope().property(word).doubt() != null)) {
                reads.add(word, property);
              } else if (doubt != null
                  && (script.contains('"' + word + '"') || script.contains("'" + word + "'"))) {
                // After something unread every word is in doubt, so only one in quotes counts.
                reads.doubt(word, doubt.about(word).asWarning());
              }
            });
    if (element.is("expandproperties")
        || element.attribute("src") != null
        || COMPUTED_READ.matcher(script).find()) {
      scopes.allDoubts(element).forEach(doubt -> reads.doubt(doubt.property(), doubt.asWarning()));
    }
  }

  /** Returns whether Ant takes an element, by its {@code if:} and {@code unless:} attributes. */
  public boolean takes(Element element) {
    return holds(Conditions.ofAttributes(element, scopes));
  }

  /** Returns whether a pattern counts. Its {@code if} and {@code unless} work as a target's do. */
  public boolean meetsIfAndUnless(Element pattern) {
    return holds(Conditions.ofTarget(pattern, scopes));
  }

  private boolean holds(Truth truth) {
    if (truth.doubt() != null) {
      reads.doubt(truth.doubt().property(), truth.doubt());
    }
    return truth.holds();
  }

  /** Turns each undefined property that something could set after all into a doubt. */
  public void doubtLateSetters() {
    for (String name : List.copyOf(reads.undefined())) {
      DoubtReason reason = scopes.lookup().laterSetter(scopes.scope(), name);
      if (reason != null) {
        reads.undefined().remove(name);
        reads.doubt(name, reason);
      }
    }
  }

  public Optional<String> lookUp(String name) {
    Property property = scopes.property(name, purpose);
    reads.add(name, property);
    return Optional.ofNullable(property.value());
  }

  public String expand(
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
    scopes.limits().grow(element, characters);
  }

  /** Returns the file that {@code name} means in the base directory. */
  public Path file(Element element, String name) {
    return file(element, scopes.lookup().given().baseDirectory(), name);
  }

  /** Returns {@code file}, and notes a doubt if a task may have changed it by now. */
  public Path toRead(Path file) {
    DoubtReason writer = scopes.scope().changedFiles().of(file);
    if (writer != null) {
      reads.doubt("", writer);
    }
    return file;
  }

  public static Path file(Element element, Path base, String name) {
    try {
      return FileAccess.resolve(base, name);
    } catch (IllegalArgumentException e) {
      throw element.refuse("\"" + name + "\" is no legal file name.");
    }
  }

  /** Returns the entries of a path. */
  public List<Path> files(Element element, String path) {
    try {
      return FileAccess.resolveAll(scopes.lookup().given().baseDirectory(), path);
    } catch (IllegalArgumentException e) {
      throw element.refuse("\"" + path + "\" holds an illegal file name.");
    }
  }
}
