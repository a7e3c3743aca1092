package org.namemap.xml.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  private final String prefix;
  private final String name;
  private final Map<String, String> attributes;
  private final Location location;
  private final @Nullable Element parent;
  private List<Element> children = List.of();
  private Map<String, String> namespaces = Map.of();
  private String text = "";
  private String exactText = "";
  private @Nullable String fault;
  private @Nullable String place;
  private int lastLine;

  /** Takes attribute names in lower case, and adds the element to its parent. */
  Element(String tag, Map<String, String> attributes, Location location, @Nullable Element parent) {
    int colon = tag.indexOf(':');
    this.prefix = colon < 0 ? "" : tag.substring(0, colon).toLowerCase(Locale.ROOT);
    this.name = tag.substring(colon + 1);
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

  private Element(Element preset, Element use) {
    prefix = preset.prefix;
    name = preset.name;
    attributes = new LinkedHashMap<>(use.attributes);
    preset.attributes.forEach(attributes::putIfAbsent);
    // Ant heeds only the conditions of the use, and has done so by now.
    attributes.keySet().removeIf(key -> key.startsWith("if:") || key.startsWith("unless:"));
    location = use.location;
    parent = use.parent;
    children = Stream.concat(preset.children.stream(), use.children.stream()).toList();
    Element written = (use.text.isEmpty() && !preset.exactText.isEmpty()) ? preset : use;
    text = written.text;
    exactText = written.exactText;
    fault = use.fault != null ? use.fault : preset.fault;
  }

  /** Returns this preset with what {@code use} adds, in the place of that but in no document. */
  public Element completedBy(Element use) {
    return new Element(this, use);
  }

  /** Returns whether this only marks the place of an external entity, which is not read. */
  public boolean isEntity() {
    return name.startsWith("&");
  }

  /** Returns the URI of its namespace, which is empty if it has none. */
  public String namespace() {
    return namespaceOf(prefix);
  }

  /** A prefix that is not declared stands for itself. */
  private String namespaceOf(String wanted) {
    String uri = namespaces.get(wanted);
    if (uri != null) {
      return uri;
    }
    return parent == null ? wanted : parent.namespaceOf(wanted);
  }

  void bind(String declared, String uri) {
    if (namespaces.isEmpty()) {
      namespaces = new HashMap<>();
    }
    namespaces.put(declared, uri);
  }

  /**
   * Gives the attributes {@code if:} and {@code unless:} those prefixes, whichever were declared.
   */
  void useUsualPrefixes() {
    for (String key : attributes.keySet().stream().filter(each -> each.contains(":")).toList()) {
      int colon = key.indexOf(':');
      String uri = namespaceOf(key.substring(0, colon));
      if (uri.equals("ant:if") || uri.equals("ant:unless")) {
        attributes.put(
            uri.substring("ant:".length()) + key.substring(colon), attributes.remove(key));
      }
    }
  }

  void close(String content, int line) {
    text = content.isBlank() ? "" : content;
    exactText = content.isEmpty() ? "" : content;
    lastLine = line;
  }

  /** Notes what is wrong with the element, which matters only if a mapper uses it. */
  void deferError(String reason) {
    fault = reason;
  }

  public void throwDeferredError() {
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

  /**
   * Returns its attribute {@code name} in lower case, as a definition or a macro's part has one.
   */
  public String definedName() {
    return String.valueOf(attribute("name")).toLowerCase(Locale.ROOT);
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

  /** Returns the text, or nothing if it is only white space. */
  public String text() {
    return text;
  }

  /** Returns the text, even if it is only white space. */
  public String exactText() {
    return exactText;
  }

  /** Returns whether its text or one of its attributes has an {@code @} and an opening brace. */
  public boolean mentionsAParameter() {
    return text.contains("@{")
        || attributes.values().stream().anyMatch(value -> value.contains("@{"));
  }

  public List<Element> children() {
    return children;
  }

  public Location location() {
    return location;
  }

  /** Returns its location as text. Each property that it sets refers to this one string. */
  public String place() {
    if (place == null) {
      place = location.toString();
    }
    return place;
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
