package org.namemap.xml.ant;

import org.jspecify.annotations.Nullable;
import org.namemap.xml.syntax.Element;

/**
 * The elements that a {@link BuildInterpreter} understands. Any other is {@linkplain UnknownTasks
 * foreign}.
 */
final class Tasks {
  /** What one element does to a run. */
  interface Task {
    void run(Element element, BuildInterpreter run);
  }

  private static final Task NOTHING = (element, run) -> {};
  private static final Task FOREIGN = UnknownTasks::run;

  private Tasks() {}

  static Task of(Element element, BuildInterpreter run) {
    Macro.Frame frame = run.scope().frame();
    MacroElementArgument filling = frame == null ? null : frame.elements().get(element.key());
    if (filling != null) {
      return filling::run;
    }
    Task defined = run.scope().tasks().get(run.build().types().taskNames().of(element));
    return defined != null ? defined : standard(element, run);
  }

  /**
   * Returns what a name stands for after a definition that Ant may pass over.
   *
   * @param was the definition before it, or null if the build had none
   */
  static Task either(@Nullable Task was, Task is, Truth truth) {
    return (element, run) -> {
      Task old = was != null ? was : standard(element, run);
      if (was == null && old.equals(FOREIGN)) {
        // As a rule, the build fails without the definition.
        is.run(element, run);
      } else {
        run.interpretIf(
            new Truth(false, truth.doubt()),
            element,
            () -> run.interpretAs(element, truth.holds() ? old : is));
        run.interpretIf(
            new Truth(true, truth.doubt()),
            element,
            () -> run.interpretAs(element, truth.holds() ? is : old));
      }
    };
  }

  private static Task standard(Element element, BuildInterpreter run) {
    return switch (element.key()) {
      case "property" -> PropertyTasks::property;
      case "loadproperties" -> PropertyTasks::loadProperties;
      case "dirname" -> PropertyTasks::dirname;
      case "basename" -> PropertyTasks::basename;
      case "available" -> PropertyTasks::available;
      case "condition" -> PropertyTasks::condition;
      case "local" -> PropertyTasks::local;
      case "sequential" ->
          (sequential, in) -> in.block(() -> in.interpretAll(sequential.children()));
      case "retry" -> (retry, in) -> in.interpretAll(retry.children());
      case "import", "include" -> run.build().imports()::follow;
      case "bindtargets" -> run.build().targets()::bind;
      case "macrodef" -> Macro::define;
      case "typedef", "taskdef", "componentdef" -> run.build().types()::typedef;
      case "presetdef" -> Preset::define;
      case "scriptdef" -> run.build().types()::scriptdef;
      case "target", "extension-point", "description" -> NOTHING;
      default -> FOREIGN;
    };
  }
}
