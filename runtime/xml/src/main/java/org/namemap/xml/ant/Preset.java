package org.namemap.xml.ant;

import java.util.HashMap;
import java.util.Map;
import org.namemap.xml.syntax.Element;

/** A {@code <presetdef>}: each use completes its element, which is then followed in that place. */
final class Preset implements Tasks.Task {
  private final Element element;

  /** What the element's name stood for before the preset, which may take that name. */
  private final Tasks.Task task;

  /** A use always gives the same element, by which a macro knows that it calls itself. */
  private final Map<Element, Element> completed = new HashMap<>();

  private Preset(Element element, Tasks.Task task) {
    this.element = element;
    this.task = task;
  }

  static void define(Element definition, BuildInterpreter run) {
    run.build().types().declare(definition);
    if (definition.children().size() == 1) {
      Element element = definition.children().get(0);
      run.defineTask(definition, new Preset(element, Tasks.of(element, run)));
    }
  }

  @Override
  public void run(Element use, BuildInterpreter run) {
    run.note(element);
    DefinedNames types = run.build().types();
    if (types.mentionsAParameter(element) && !types.mayBeMapper(element)) {
      run.doubtAll("", DoubtReason.of(use, "may set it by a macro's parameter in its preset"));
    }
    run.interpretAs(
        completed.computeIfAbsent(use, unused -> complete(use, run.build().limits())), task);
  }

  private Element complete(Element use, ReadingLimits limits) {
    Element whole = element.completedBy(use);
    limits.steps(use, whole.attributes().size() + whole.children().size());
    return whole;
  }
}
