package org.namemap.api;

import static java.util.Objects.requireNonNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable description of a mapper: an element name, attributes, text and nested elements.
 *
 * <pre>{@code
 * Definition.of("globmapper").with("from", "*.java").with("to", "*.bak")
 * }</pre>
 *
 * <p>Values are final: nothing expands <code>${...}</code> in them, and one that names a given
 * property gets a warning. Element and attribute names match in any letter case. A definition is
 * never deeper than {@link Limits#DEPTH} nor larger than {@link Limits#ELEMENTS}, so it is safe to
 * walk recursively. Equality leaves out the location. One that is deserialized is held to the same
 * limits.
 */
@SuppressWarnings("serial") // Its fields are never written; see writeReplace.
public final class Definition implements Serializable {
  private static final long serialVersionUID = 1L;
  private final String name;
  private final Map<String, String> attributes;
  private final String text;
  private final List<Definition> children;
  private final Location location;
  private final int depth;
  private final int size;

  private Definition(
      String name,
      Map<String, String> attributes,
      String text,
      List<Definition> children,
      Location location) {
    this.name = requireNonNull(name, "name");
    this.attributes = attributes;
    this.text = requireNonNull(text, "text");
    this.children = children;
    this.location = requireNonNull(location, "location");
    int deepest = 0;
    long elements = 1;
    for (Definition child : children) {
      deepest = Math.max(deepest, child.depth);
      elements += child.size;
    }
    if (deepest >= Limits.DEPTH) {
      throw new DefinitionException(
          location,
          "<" + name + "> is nested deeper than " + Limits.describe(Limits.DEPTH, "levels") + ".");
    }
    if (elements > Limits.ELEMENTS) {
      throw new DefinitionException(
          location,
          "<" + name + "> holds more than " + Limits.describe(Limits.ELEMENTS, "elements") + ".");
    }
    this.depth = deepest + 1;
    this.size = (int) elements;
  }

  /** Returns an empty element called {@code name}, such as {@code flattenmapper}. */
  public static Definition of(String name) {
    return new Definition(name, Map.of(), "", List.of(), Location.UNKNOWN);
  }

  /** Returns a copy in which {@code attribute} has {@code value}. */
  public Definition with(String attribute, String value) {
    return with(Map.of(attribute, value));
  }

  /** Returns a copy with these attributes added or replaced. */
  public Definition with(Map<String, String> values) {
    if (values.isEmpty()) {
      return this;
    }
    Map<String, String> merged = new LinkedHashMap<>(attributes);
    values.forEach(
        (key, value) -> merged.put(key.toLowerCase(Locale.ROOT), requireNonNull(value, key)));
    return new Definition(name, Collections.unmodifiableMap(merged), text, children, location);
  }

  /** Returns a copy with this text, such as the code of a script. */
  public Definition withText(String newText) {
    return new Definition(name, attributes, newText, children, location);
  }

  /** Returns a copy with these elements nested after those that it has. */
  public Definition containing(Definition... more) {
    return containing(List.of(more));
  }

  /**
   * Returns a copy with these elements nested after those that it has.
   *
   * @throws DefinitionException if the copy would be too deep or too large
   */
  public Definition containing(List<Definition> more) {
    List<Definition> all = new ArrayList<>(children);
    all.addAll(more);
    return new Definition(name, attributes, text, List.copyOf(all), location);
  }

  /** Returns a copy whose messages point to {@code place}. */
  public Definition at(Location place) {
    return new Definition(name, attributes, text, children, place);
  }

  /** Returns the element name as written. */
  public String name() {
    return name;
  }

  /** Returns the attributes in the order written, with their names in lower case. */
  public Map<String, String> attributes() {
    return attributes;
  }

  /** Returns the value of an attribute, if it is given. */
  public Optional<String> attribute(String attribute) {
    return Optional.ofNullable(attributes.get(attribute.toLowerCase(Locale.ROOT)));
  }

  /** Returns the text directly inside the element, empty if there is none. */
  public String text() {
    return text;
  }

  /** Returns the nested elements in order. */
  public List<Definition> children() {
    return children;
  }

  /** Returns where the element was written. */
  public Location location() {
    return location;
  }

  /**
   * Returns how messages name this element: {@code <globmapper>}, or {@code <mapper type="glob">}.
   */
  public String tag() {
    String key = attributes.containsKey("type") ? "type" : "classname";
    String value = attributes.get(key);
    return "<" + name + (value == null ? "" : " " + key + "=\"" + value + "\"") + ">";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Definition that
        && name.equalsIgnoreCase(that.name)
        && attributes.equals(that.attributes)
        && text.equals(that.text)
        && children.equals(that.children);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), attributes, text, children);
  }

  /** Returns XML that parses back to this definition, apart from white space around no text. */
  @Override
  public String toString() {
    StringBuilder xml = new StringBuilder("<").append(name);
    attributes.forEach(
        (key, value) ->
            xml.append(' ').append(key).append("=\"").append(escapeValue(value)).append('"'));
    if (text.isEmpty() && children.isEmpty()) {
      return xml.append("/>").toString();
    }
    xml.append('>').append(escape(text));
    children.forEach(xml::append);
    return xml.append("</").append(name).append('>').toString();
  }

  private Object writeReplace() {
    return new SerialDefinition(this);
  }

  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("A definition is read from its serial form alone");
  }

  private static String escape(String raw) {
    return raw.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
  }

  private static String escapeValue(String raw) {
    return escape(raw)
        .replace("\"", "&quot;")
        .replace("\n", "&#10;")
        .replace("\t", "&#9;")
        .replace("$", "$$");
  }
}
