package org.namemap.xml.build;

import org.namemap.xml.syntax.Element;

/** The elements that a {@link Run} understands. Any other is {@linkplain ForeignTasks foreign}. */
final class Tasks {
  /** What one element does to a run. */
  interface Task {
    void run(Element element, Run run);
  }

  private static final Task NOTHING = (element, run) -> {};

  private Tasks() {}

  static Task of(Element element, Run run) {
    Macro.Frame frame = run.scope().frame();
    Macro.Filling filling = frame == null ? null : frame.elements().get(element.key());
    if (filling != null) {
      return filling::run;
    }
    Macro macro = run.scope().macros().get(element.key());
    if (macro != null) {
      return macro::call;
    }
    return switch (element.key()) {
      case "property" -> PropertyTasks::property;
      case "loadproperties" -> PropertyTasks::loadProperties;
      case "dirname" -> PropertyTasks::dirname;
      case "basename" -> PropertyTasks::basename;
      case "available" -> PropertyTasks::available;
      case "condition" -> PropertyTasks::condition;
      case "local" -> PropertyTasks::local;
      case "sequential" -> (sequential, in) -> in.block(() -> in.each(sequential.children()));
      case "retry" -> (retry, in) -> in.each(retry.children());
      case "import", "include" -> run.build().imports()::follow;
      case "bindtargets" -> run.build().targets()::bind;
      case "macrodef" -> Macro::define;
      case "typedef", "taskdef", "componentdef" -> run.build().types()::typedef;
      case "presetdef", "scriptdef" -> run.build().types()::define;
      case "target", "extension-point", "description" -> NOTHING;
      default -> ForeignTasks::run;
    };
  }
}
