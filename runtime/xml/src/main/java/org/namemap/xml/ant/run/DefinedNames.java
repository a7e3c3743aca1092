package org.namemap.xml.ant.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.namemap.api.Limits;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.scope.TaskDefinition;
import org.namemap.xml.ant.value.ReadingLimits;
import org.namemap.xml.syntax.Element;

/** The element names that a build defines. */
public final class DefinedNames {
  private final Map<String, Typedef> typedefs = new HashMap<>();
  private final Map<String, Element> presets = new HashMap<>();
  private final Map<String, Element> scripts = new HashMap<>();
  private final Map<String, TaskDefinition.Macro> macros = new LinkedHashMap<>();
  private final Set<String> placeholders = new HashSet<>();
  private final Set<Path> openLibraries = new HashSet<>();
  private final Map<Element, Boolean> parameterized = new HashMap<>();
  private final Map<List<Element>, Element> completedPresets = new HashMap<>();
  private final TaskNames taskNames = new TaskNames();

  /**
   * A name for a class.
   *
   * @param element what declares it, and has its class path
   * @param className the class, where a file and not the element's attribute names it
   */
  public record Typedef(Element element, Optional<String> className) {}

  DefinedNames() {}

  /** Notes a typedef or preset wherever it stands, so that a mapper above it can use it too. */
  void declare(Element element) {
    if ((element.is("typedef") || element.is("componentdef"))
        && element.attribute("name") != null
        && element.attribute("classname") != null) {
      typedefs.put(element.definedName(), new Typedef(element, Optional.empty()));
    } else if (element.is("presetdef") && element.children().size() == 1) {
      presets.put(element.definedName(), element.children().get(0));
    }
  }

  void typedef(Element task, BuildInterpreter run) {
    declare(task);
    if (task.attribute("name") != null) {
      run.defineTask(task, new TaskDefinition.Opaque());
    }
    if (task.attribute("file") == null) {
      return;
    }
    Expander values = run.values();
    Path file = values.file(task, values.required(task, "file"));
    if (!values.isTrusted() || !run.context().files().exists(task, file)) {
      // Ant only warns of it.
      return;
    }
    if (!values.attribute(task, "format").orElse("").equals("xml")
        && !file.toString().endsWith(".xml")) {
      run.context()
          .files()
          .properties(task, file, Optional.empty())
          .forEach(
              (name, className) ->
                  defineByFile(name.toLowerCase(Locale.ROOT), className.strip(), task, run));
    } else if (openLibraries.add(file)) {
      try {
        Element library = run.context().files().document(task, file);
        taskNames.load(library, values.attribute(task, "uri").orElse(""));
        for (Element nested : library.children()) {
          run.interpret(nested);
          // The library's classes are on the class path of the element that loads it.
          Typedef known = typedefs.get(nested.definedName());
          if (known != null && known.element().equals(nested)) {
            defineByFile(
                nested.definedName(), String.valueOf(nested.attribute("classname")), task, run);
          }
        }
      } finally {
        openLibraries.remove(file);
      }
    }
  }

  private void defineByFile(String name, String className, Element loader, BuildInterpreter run) {
    run.context().limits().steps(loader, 1);
    typedefs.put(name, new Typedef(loader, Optional.of(className)));
    run.bind(idOf(name), loader);
  }

  void scriptdef(Element task, BuildInterpreter run) {
    scripts.put(task.definedName(), task);
    run.defineTask(task, new TaskDefinition.Opaque());
  }

  TaskNames taskNames() {
    return taskNames;
  }

  void noteMacro(String name, TaskDefinition.Macro macro) {
    macros.put(name + " " + macro.definition().location(), macro);
    placeholders.add(name);
    macro.definition().children().stream()
        .filter(child -> child.is("element"))
        .map(Element::definedName)
        .forEach(placeholders::add);
  }

  List<TaskDefinition.Macro> macros() {
    return List.copyOf(macros.values());
  }

  /** Returns whether anything in the element of a preset may be a macro's parameter. */
  boolean mentionsAParameter(Element preset) {
    return parameterized.computeIfAbsent(
        preset, unused -> preset.andDescendants().anyMatch(Element::mentionsAParameter));
  }

  /** A use always gives the same element, by which a macro knows that it calls itself. */
  Element complete(Element preset, Element use, ReadingLimits limits) {
    return completedPresets.computeIfAbsent(
        List.of(preset, use),
        unused -> {
          Element whole = preset.completedBy(use);
          limits.steps(use, whole.attributes().size() + whole.children().size());
          return whole;
        });
  }

  /** Returns the element that holds the code, if a task is a script. */
  Optional<Element> scriptOf(Element task) {
    return task.is("script") || task.is("groovy")
        ? Optional.of(task)
        : Optional.ofNullable(scripts.get(task.key()));
  }

  /** A scope keeps the definition of a name among its ids, so that each path has its own. */
  public static String idOf(String name) {
    return "<" + name + ">";
  }

  /** Returns the class that an element's name stands for. */
  public Optional<Typedef> typedefOf(Element element) {
    return Optional.ofNullable(typedefs.get(element.key()));
  }

  /**
   * Returns the element that an element's name is a preset of. A preset may have its element's
   * name.
   */
  public Optional<Element> presetOf(Element element) {
    return Optional.ofNullable(presets.get(element.key()))
        .filter(preset -> !preset.equals(element));
  }

  /** Returns whether an element has the name of a macro, or of a macro's placeholder. */
  public boolean belongsToAMacro(Element element) {
    return placeholders.contains(element.key());
  }

  /** A typedef may be of a task or any other type, so its name or its class's must say "mapper". */
  public boolean mayBeMapper(Element element) {
    Element meant = element;
    for (int left = Limits.DEPTH; left > 0 && presetOf(meant).isPresent(); left--) {
      meant = presetOf(meant).orElseThrow();
    }
    return meant.key().endsWith("mapper")
        || typedefOf(meant)
            .flatMap(
                typedef ->
                    typedef
                        .className()
                        .or(() -> Optional.ofNullable(typedef.element().attribute("classname"))))
            .filter(name -> name.endsWith("Mapper"))
            .isPresent();
  }
}
