package org.namemap.ant;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.UnknownElement;
import org.apache.tools.ant.types.Path;
import org.apache.tools.ant.types.Reference;
import org.namemap.api.Definition;
import org.namemap.api.Location;
import org.namemap.registry.MapperRegistry;

/** Turns an element of a running build into a definition, with the build's properties and paths. */
record InlineReader(Project project, MapperRegistry registry) {
  static boolean isEnabled(UnknownElement element) {
    return element.getWrapper().isEnabled(element);
  }

  Definition read(UnknownElement element) {
    Object refid = element.getWrapper().getAttributeMap().get("refid");
    if (refid != null) {
      Object target = project.getReference(project.replaceProperties(refid.toString()));
      return (target instanceof AntMapper ours ? ours.definition() : Optional.<Definition>empty())
          .orElseThrow(
              () ->
                  new BuildException(
                      "Inside <nm:mapper>, refid must be the id of another <nm:mapper>, and \"%s\" is not."
                          .formatted(refid),
                      element.getLocation()));
    }
    return BuildMappers.define(element, project, registry).orElseGet(() -> readAsWritten(element));
  }

  private Definition readAsWritten(UnknownElement element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    Path classPath = new Path(project);
    element
        .getWrapper()
        .getAttributeMap()
        .forEach(
            (name, written) -> {
              String value = project.replaceProperties(written.toString());
              switch (name.contains(":") ? ":" : name.toLowerCase(Locale.ROOT)) {
                // One in a namespace, such as if:set, is Ant's.
                case "id", "description", ":" -> {}
                case "classpath" -> classPath.createPath().setPath(value);
                case "classpathref" ->
                    classPath.createPath().setRefid(new Reference(project, value));
                default -> attributes.put(name, value);
              }
            });
    List<Definition> children = new ArrayList<>();
    for (UnknownElement child :
        requireNonNullElse(element.getChildren(), List.<UnknownElement>of())) {
      if (!isEnabled(child)) {
        continue;
      }
      if (child.getTag().equalsIgnoreCase("classpath")) {
        child.configure(classPath.createPath());
      } else {
        children.add(read(child));
      }
    }
    if (classPath.size() > 0) {
      attributes.put("classpath", classPath.toString());
    }
    String text = element.getWrapper().getText().toString();
    return Definition.of(element.getTag())
        .at(
            new Location(
                requireNonNullElse(element.getLocation().getFileName(), ""),
                element.getLocation().getLineNumber(),
                0))
        .with(attributes)
        .withText(text.isBlank() ? "" : text)
        .containing(children);
  }
}
