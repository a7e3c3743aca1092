package org.namemap.xml.ant.run;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.namemap.xml.ant.run.BuildInterpreter.Task;
import org.namemap.xml.ant.scope.MacroElementArgument;
import org.namemap.xml.ant.scope.MacroFrame;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.scope.TaskDefinition;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Truth;
import org.namemap.xml.syntax.Element;

/** Decides what each element does. One that is not listed here is left to {@link UnknownTasks}. */
final class Tasks implements BuildInterpreter.Task {
  private final Imports imports;

  private Tasks(BuildContext context) {
    imports = new Imports(context.file());
  }

  /** Returns an interpreter that knows these tasks. */
  static BuildInterpreter interpreter(BuildContext context, Scope start) {
    return new BuildInterpreter(context, new Tasks(context), start);
  }

  @Override
  public void run(Element element, BuildInterpreter run) {
    MacroFrame frame = run.scope().frame();
    MacroElementArgument argument = frame.elements().get(element.key());
    if (argument != null) {
      run.interpretInFrame(argument.frameInside(frame), argument.elements());
    } else {
      taskFor(run.definitionOf(element), element).run(element, run);
    }
  }

  private Task taskFor(@Nullable TaskDefinition definition, Element element) {
    if (definition == null) {
      return requireNonNullElse(standard(element), UnknownTasks::run);
    } else if (definition instanceof TaskDefinition.Macro macro) {
      return (call, run) -> Macros.call(macro, call, run);
    } else if (definition instanceof TaskDefinition.Preset preset) {
      return (use, run) -> usePreset(preset, use, run);
    } else if (definition instanceof TaskDefinition.Uncertain uncertain) {
      return (use, run) -> runBoth(uncertain, use, run);
    }
    return UnknownTasks::run;
  }

  private @Nullable Task standard(Element element) {
    return switch (element.key()) {
      case "property" -> PropertyTasks::property;
      case "loadproperties" -> PropertyTasks::loadProperties;
      case "dirname" -> PropertyTasks::dirname;
      case "basename" -> PropertyTasks::basename;
      case "available" -> PropertyTasks::available;
      case "condition" -> PropertyTasks::condition;
      case "local" -> PropertyTasks::local;
      case "sequential" -> (sequential, run) -> run.interpretBlock(sequential.children());
      case "retry" -> (retry, run) -> run.interpretAll(retry.children());
      case "import", "include" -> imports::follow;
      case "bindtargets" -> Targets::bind;
      case "macrodef" -> Macros::define;
      case "typedef", "taskdef", "componentdef" ->
          (task, run) -> run.context().names().typedef(task, run);
      case "presetdef" -> Tasks::definePreset;
      case "scriptdef" -> (task, run) -> run.context().names().scriptdef(task, run);
      case "target", "extension-point", "description" -> (ignored, run) -> {};
      default -> null;
    };
  }

  private static void definePreset(Element definition, BuildInterpreter run) {
    run.context().names().declare(definition);
    if (definition.children().size() == 1) {
      Element element = definition.children().get(0);
      run.defineTask(definition, new TaskDefinition.Preset(element, run.definitionOf(element)));
    }
  }

  private void usePreset(TaskDefinition.Preset preset, Element use, BuildInterpreter run) {
    Element element = preset.element();
    run.visit(element);
    DefinedNames names = run.context().names();
    if (names.mentionsAParameter(element) && !names.mayBeMapper(element)) {
      run.doubtAll("", DoubtReason.of(use, "may set it by a macro's parameter in its preset"));
    }
    run.interpretAs(
        names.complete(element, use, run.context().limits()), taskFor(preset.earlier(), element));
  }

  /** Runs the less likely meaning of a name first, so that the likely one gives the best guess. */
  private void runBoth(TaskDefinition.Uncertain name, Element use, BuildInterpreter run) {
    Task later = taskFor(name.later(), use);
    if (name.earlier() == null && standard(use) == null) {
      // As a rule, the build fails without the definition.
      later.run(use, run);
      return;
    }
    Task earlier = taskFor(name.earlier(), use);
    Truth taken = name.taken();
    run.interpretIf(
        new Truth(false, taken.doubt()),
        use,
        () -> run.interpretAs(use, taken.holds() ? earlier : later));
    run.interpretIf(
        new Truth(true, taken.doubt()),
        use,
        () -> run.interpretAs(use, taken.holds() ? later : earlier));
  }
}
