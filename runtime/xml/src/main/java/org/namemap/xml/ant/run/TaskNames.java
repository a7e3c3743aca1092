package org.namemap.xml.ant.run;

import java.util.HashMap;
import java.util.Map;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.syntax.Element;

/** The full names of tasks, in which the namespace and the letter case count, as they do in Ant. */
final class TaskNames {
  private static final String ANTS_OWN = "antlib:org.apache.tools.ant";
  private static final String OF_THE_LIBRARY = "ant:current";

  private final Map<Element, String> libraries = new HashMap<>();

  /** Notes the namespace that an {@code <antlib>} is loaded into. */
  void load(Element library, String uri) {
    libraries.put(library, uri);
  }

  String of(Element task) {
    String uri = task.namespace();
    return full(
        uri.equals(OF_THE_LIBRARY) ? libraries.getOrDefault(task.enclosing("antlib"), "") : uri,
        task.name());
  }

  String definedBy(Element definition, Expander values) {
    String uri = libraries.get(definition.parent());
    return full(
        uri != null ? uri : values.attribute(definition, "uri").orElse(""),
        values.required(definition, "name"));
  }

  private static String full(String uri, String name) {
    return (uri.equals(ANTS_OWN) ? "" : uri) + " " + name;
  }
}
