package org.namemap.xml.ant.run;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.namemap.xml.ant.scope.Conditions;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.Truth;
import org.namemap.xml.syntax.Element;

/** The tasks that set properties, and that are understood. */
final class PropertyTasks {
  private PropertyTasks() {}

  static void property(Element task, BuildInterpreter run) {
    task.throwDeferredError();
    Expander values = run.values();
    if (task.attribute("name") != null) {
      String name = nameIn(task, "name", run);
      if (task.attribute("refid") != null) {
        run.doubt(
            task, name, DoubtReason.of(task, "sets it from a reference, which is not evaluated"));
      }
      value(task, values).ifPresent(value -> run.define(task, name, value, values.reads()));
      return;
    }
    String prefix = prefixIn(task, "prefix", values);
    if (task.attribute("file") != null && !values.isTrusted() && run.context().isAnt()) {
      run.doubtAll(
          prefix,
          DoubtReason.of(
              task, "may set it from a file, which an untrusted definition cannot read"));
    } else if (task.attribute("file") != null) {
      Path file = values.toRead(values.file(task, values.required(task, "file")));
      run.doubtAllIfUnsure(prefix, values);
      // Build files name optional overrides in this way, and Ant passes over one that is absent.
      if (run.context().files().exists(task, file)) {
        new PropertyFile(task, run, prefix, values.flag(task, "prefixvalues", false))
            .load(file, Optional.empty());
      }
    }
    if (task.attribute("resource") != null || task.attribute("url") != null) {
      run.doubtAll(
          prefix, DoubtReason.of(task, "may set it from a resource or URL, which is not read"));
    }
    if (task.attribute("environment") != null) {
      String start = prefixIn(task, "environment", values);
      if (values.isTrusted()) {
        System.getenv()
            .forEach((name, value) -> run.define(task, start + name, value, values.reads()));
      } else {
        run.doubtAll(
            start,
            DoubtReason.of(
                task,
                "may set it from the environment, which an untrusted definition cannot read"));
      }
    }
  }

  /** Of a value and a location, the one that is written last counts. */
  private static Optional<String> value(Element task, Expander values) {
    return task.attributes().keySet().stream()
        .filter(key -> key.equals("value") || key.equals("location"))
        .reduce((first, last) -> last)
        .map(
            key ->
                key.equals("value")
                    ? values.required(task, key)
                    : location(task, values.required(task, key), values))
        .or(
            () ->
                Optional.of(task.exactText())
                    .filter(text -> !text.isEmpty())
                    .map(
                        text ->
                            values.expand(
                                task,
                                "the text",
                                values.withParameters(task, text),
                                values::lookUp)));
  }

  private static String location(Element task, String name, Expander values) {
    Path file = values.file(task, name);
    if (!values.flag(task, "relative", false)) {
      return file.toString();
    }
    return values
        .file(task, values.attribute(task, "basedir").orElse(""))
        .relativize(file)
        .toString();
  }

  static void loadProperties(Element task, BuildInterpreter run) {
    Expander values = run.values();
    String prefix = prefixIn(task, "prefix", values);
    if (task.attribute("srcfile") == null || !task.children().isEmpty()) {
      run.doubtAll(
          prefix,
          DoubtReason.of(
              task, "may set it from a resource or through filters, which are not read"));
    } else {
      Path file = values.toRead(values.file(task, values.required(task, "srcfile")));
      run.doubtAllIfUnsure(prefix, values);
      new PropertyFile(task, run, prefix, values.flag(task, "prefixvalues", true))
          .load(file, values.attribute(task, "encoding"));
    }
  }

  static void dirname(Element task, BuildInterpreter run) {
    Expander values = run.values();
    Path folder = values.file(task, values.required(task, "file")).getParent();
    String name = nameIn(task, "property", run);
    // Ant sets nothing for a root.
    run.interpretIf(
        new Truth(folder != null, folder == null ? values.reads().firstDoubt() : null),
        task,
        () -> run.define(task, name, String.valueOf(folder), values.reads()));
  }

  static void basename(Element task, BuildInterpreter run) {
    Expander values = run.values();
    String name =
        Objects.toString(values.file(task, values.required(task, "file")).getFileName(), "");
    String suffix = values.attribute(task, "suffix").orElse("");
    if (!suffix.isEmpty() && name.endsWith(suffix)) {
      name = name.substring(0, name.length() - suffix.length());
      name =
          (!suffix.startsWith(".") && name.endsWith("."))
              ? name.substring(0, name.length() - 1)
              : name;
    }
    run.define(task, nameIn(task, "property", run), name, values.reads());
  }

  /** Unlike the other tasks, it replaces a value that the build has set before. */
  static void available(Element task, BuildInterpreter run) {
    if (task.attribute("property") == null) {
      // It is the condition of a foreign task.
      return;
    }
    String name = nameIn(task, "property", run);
    run.interpretIf(
        Conditions.of(task, run.scopes()),
        task,
        () -> {
          Expander values = run.values();
          String value = values.attribute(task, "value").orElse("true");
          Property old = run.scope().property(name);
          if (old.value() != null
              && (old.local() || run.context().initial().property(name).value() == null)) {
            run.put(name, old.unset(old.origin()));
          }
          run.define(task, name, value, values.reads());
        });
  }

  static void condition(Element task, BuildInterpreter run) {
    if (task.attribute("property") == null) {
      // It is part of <fail> or the like.
      return;
    }
    String name = nameIn(task, "property", run);
    Truth truth = Conditions.all(task.children(), run.scopes(), each -> each);
    Expander values = run.values();
    Optional<String> chosen = values.attribute(task, truth.holds() ? "value" : "else");
    if (!truth.holds() && chosen.isEmpty()) {
      run.interpretIf(truth, task, () -> run.define(task, name, "", values.reads()));
    } else {
      run.interpretIf(
          new Truth(true, truth.doubt()),
          task,
          () -> run.define(task, name, chosen.orElse("true"), values.reads()));
    }
  }

  static void local(Element task, BuildInterpreter run) {
    Expander values = run.values();
    values
        .attribute(task, "name")
        .ifPresent(name -> run.declareLocal(task, name, values.reads().firstDoubt()));
    for (Element nested : task.children()) {
      run.declareLocal(
          task,
          values.expand(
              nested,
              "the text",
              values.withParameters(nested, nested.text().strip()),
              values::lookUp),
          values.reads().firstDoubt());
    }
  }

  /** A name that is in doubt could be that of any property. */
  static String nameIn(Element task, String attribute, BuildInterpreter run) {
    Expander values = run.values();
    String name = values.required(task, attribute);
    String written = String.valueOf(task.attribute(attribute));
    DoubtReason doubt = values.reads().firstDoubt();
    if (doubt != null) {
      run.doubtAll(written.replaceFirst("(?s)[^.]*[$@]\\{.*", ""), doubt);
    }
    return name;
  }

  static String prefixIn(Element task, String attribute, Expander values) {
    return values
        .attribute(task, attribute)
        .map(text -> text.endsWith(".") ? text : text + ".")
        .orElse("");
  }
}
