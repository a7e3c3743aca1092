package org.namemap.xml.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Location;

/** An XML element as written. Only {@link ElementReader} changes one, and only while it is open. */
public final class Element {
  private final String name;
  private final Map<String, String> attributes;
  private final Location location;
  private final @Nullable Element parent;
  private List<Element> children = List.of();
  private Map<String, String> prefixes = Map.of();
  private String text = "";
  private @Nullable String fault;
  private int lastLine;

  /** Takes attribute names in lower case, and adds the element to its parent. */
  Element(
      String name, Map<String, String> attributes, Location location, @Nullable Element parent) {
    this.name = name;
    this.attributes = attributes;
    this.location = location;
    this.parent = parent;
    if (parent != null) {
      // Most elements have no children, and a document may hold a million.
      if (parent.children.isEmpty()) {
        parent.children = new ArrayList<>(2);
      }
      parent.children.add(this);
    }
  }

  /** Returns whether this only marks the place of an external entity, which is not read. */
  public boolean isEntity() {
    return name.startsWith("&");
  }

  /**
   * Returns the prefix that Ant's manual uses for the namespace of {@code prefix}, or that itself.
   */
  String usualPrefix(String prefix) {
    String usual = prefixes.get(prefix);
    return usual != null ? usual : parent == null ? prefix : parent.usualPrefix(prefix);
  }

  void bind(String prefix, String usual) {
    prefixes = new HashMap<>(prefixes);
    prefixes.put(prefix, usual);
  }

  /**
   * Gives the attributes {@code if:} and {@code unless:} those prefixes, whichever were declared.
   */
  void useUsualPrefixes() {
    for (String key : attributes.keySet().stream().filter(each -> each.contains(":")).toList()) {
      int colon = key.indexOf(':');
      attributes.put(
          usualPrefix(key.substring(0, colon)) + key.substring(colon), attributes.remove(key));
    }
  }

  void close(String content, int line) {
    text = content.isBlank() ? "" : content;
    lastLine = line;
  }

  /** Notes what is wrong with the element, which matters only if a mapper uses it. */
  void spoil(String reason) {
    fault = reason;
  }

  public void requireUnspoilt() {
    if (fault != null) {
      throw refuse(fault);
    }
  }

  public DefinitionException refuse(String reason) {
    return new DefinitionException(location, "<" + name + ">: " + reason);
  }

  public String name() {
    return name;
  }

  /** Returns the name in lower case. */
  public String key() {
    return name.toLowerCase(Locale.ROOT);
  }

  public boolean is(String otherName) {
    return name.equalsIgnoreCase(otherName);
  }

  public Map<String, String> attributes() {
    return attributes;
  }

  public @Nullable String attribute(String attribute) {
    return attributes.get(attribute);
  }

  public String text() {
    return text;
  }

  public List<Element> children() {
    return children;
  }

  public Location location() {
    return location;
  }

  public int lastLine() {
    return lastLine;
  }

  public @Nullable Element parent() {
    return parent;
  }

  public @Nullable Element enclosing(String ancestorName) {
    return (parent == null || parent.is(ancestorName)) ? parent : parent.enclosing(ancestorName);
  }

  /** Returns this element and all below it, in the order written. */
  public Stream<Element> andDescendants() {
    Stream.Builder<Element> all = Stream.builder();
    visit(all);
    return all.build();
  }

  private void visit(Consumer<Element> visitor) {
    visitor.accept(this);
    children.forEach(child -> child.visit(visitor));
  }
}
