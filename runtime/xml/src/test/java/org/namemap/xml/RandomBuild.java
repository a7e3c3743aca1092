package org.namemap.xml;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Writes a random build over several files and targets, with one mapper to probe its properties.
 */
final class RandomBuild {
  /** Each kind of build has the tasks of those before it, and more. */
  enum Kind {
    KNOWN_TASKS(15),
    UNKNOWN_TASKS(19),
    CALLS_AND_FILES(22);

    final int tasks;

    Kind(int tasks) {
      this.tasks = tasks;
    }
  }

  private final Random random;
  private final Kind kind;
  private final Path folder;
  private final List<String> macros = new ArrayList<>();
  private boolean hasPreset;
  private String probeTarget;

  RandomBuild(Random random, Kind kind, Path folder) {
    this.random = random;
    this.kind = kind;
    this.folder = folder;
  }

  /** The other targets that a user can run neither depend on the probe's nor call it. */
  List<String> targetsThatMayReachTheProbe() {
    return probeTarget.equals("go") ? List.of("go", "e1", "e2") : List.of("e1", "e2");
  }

  /** Takes back what a run of Ant may have done. */
  void restoreFiles() throws IOException {
    Files.createDirectories(folder.resolve("sub"));
    Files.writeString(folder.resolve("one.properties"), "a=file-a\nb=${a}+${c}\nf=${d}");
    Files.writeString(folder.resolve("sub/two.properties"), "c=${e}\ne=yes\np.a=own");
    Files.deleteIfExists(folder.resolve("absent"));
    Files.deleteIfExists(folder.resolve("absent.properties"));
  }

  /** Returns the main file. Its probe is a {@code <mergemapper>}, whose target Ant prints. */
  Path write() throws IOException {
    restoreFiles();
    probeTarget = pick("go", "go", "-go");
    String top =
        tasks(2, "")
            + nestedImport()
            + pick("<import file='sub/lib.xml'/>", "<include file='sub/lib.xml'/>")
            + preset("")
            + macro("m1")
            + tasks(2, "")
            + pick("", "<import file='more.xml'/>", "<import file='absent.xml' optional='true'/>")
            + macro(pick("m2", "M1"));
    String probe =
        "<pathconvert><string value='x'/><mergemapper to='["
            + pick("${a}|${b}|${c}|${d}|${e}|${p.a}|${p.b}", "${a}", "${b}", "${c}|${p.a}", "${e}")
            + "]'/></pathconvert>";
    String wrapped =
        switch (random.nextInt(5)) {
          case 0 -> "<sequential>" + tasks(2, "") + probe + "</sequential>";
          case 1 -> "<retry><sequential>" + tasks(2, "") + probe + "</sequential></retry>";
          case 2 ->
              "<macrodef name='probe'><attribute name='x' default='"
                  + value("")
                  + "'/><sequential>"
                  + tasks(2, "@{x}")
                  + probe
                  + "</sequential></macrodef><probe/>";
          default -> probe;
        };
    String targets =
        target("t1", "")
            + target("t2", pick("", "t1", "lib.l1"))
            + (random.nextBoolean() ? target("l0", "") : "")
            + entry("e1", probeTarget)
            + entry("e2", pick(probeTarget, "e1"))
            + "<target name='"
            + probeTarget
            + "' depends='"
            + pick("t2,t1,lib.l1", "t1,lib.l1,t2", "lib.l1,t2,t1")
            + "'>"
            + tasks(3, "")
            + wrapped
            + "</target>";
    macros.clear();
    hasPreset = false;
    project(
        "sub/lib.xml",
        "lib",
        tasks(2, "")
            + pick("", "<dirname property='d' file='${ant.file.lib}'/>")
            + target("l0", "")
            + target("l1", "l0"));
    project("nested.xml", "nested", tasks(2, ""));
    project(
        "more.xml",
        "more",
        tasks(2, "") + pick("", "<import file='build.xml'/>", "<import file='more.xml'/>"));
    return project("build.xml", "main", top + targets);
  }

  private Path project(String file, String name, String content) throws IOException {
    return Files.writeString(
        folder.resolve(file),
        "<project name='"
            + name
            + "' xmlns:if='ant:if' xmlns:no='ant:unless'>\n"
            + content.replace("><", ">\n<")
            + "</project>");
  }

  private String target(String name, String depends) {
    return "<target name='"
        + name
        + "' depends='"
        + depends
        + "'"
        + pick(
            "", "", " if='" + name() + "'", " unless='" + name() + "'", " if='${" + name() + "}'")
        + ">"
        + tasks(2, "")
        + "</target>";
  }

  private String nestedImport() {
    return kind == Kind.CALLS_AND_FILES
        ? pick("", "", "", "", "", "<sequential><import file='nested.xml'/></sequential>")
        : "";
  }

  /** Returns a target that leads to another, by depending on it or by a call. */
  private String entry(String name, String next) {
    String setUp = target("-before-" + name, "");
    if (kind != Kind.CALLS_AND_FILES || random.nextInt(4) == 0) {
      return setUp + "<target name='%s' depends='-before-%1$s,%s'/>".formatted(name, next);
    }
    String parameter = pick("", "<%s name='" + name() + "' value='" + value("") + "'/>");
    String inherit = pick("", "", " inheritAll='no'");
    String call =
        pick(
            "<antcall target='"
                + next
                + "'"
                + inherit
                + ">"
                + parameter.replace("%s", "param")
                + "</antcall>",
            "<antcall target='"
                + next
                + "'"
                + inherit
                + ">"
                + parameter.replace("%s", "param")
                + "</antcall>",
            "<ant target='"
                + next
                + "'"
                + inherit
                + ">"
                + parameter.replace("%s", "property")
                + "</ant>",
            "<subant target='"
                + next
                + "' buildpath='.'>"
                + parameter.replace("%s", "property")
                + "</subant>",
            "<antcall target='"
                + next
                + "'><propertyset><propertyref name='"
                + name()
                + "'/></propertyset></antcall>");
    return setUp
        + "<target name='%s' depends='-before-%1$s'>".formatted(name)
        + tasks(2, "")
        + call
        + "</target>";
  }

  private String macro(String name) {
    String macro =
        "<macrodef name='"
            + name
            + "'><attribute name='X' default='"
            + value("")
            + "'/><attribute name='y' default='@{x}!'/><element name='body' optional='true'/><sequential>"
            + tasks(2, pick("@{x}", "@{Y}"))
            + "<body/></sequential></macrodef>";
    macros.add(name);
    return macro;
  }

  private String preset(String guard) {
    hasPreset = true;
    return "<presetdef name='set'"
        + guard
        + "><property name='"
        + name()
        + "' value='"
        + value("")
        + "'/></presetdef>";
  }

  private String tasks(int most, String parameter) {
    return Stream.generate(() -> task(most, parameter))
        .limit(random.nextInt(most + 1))
        .collect(joining());
  }

  private String task(int most, String parameter) {
    String name = name();
    String value = value(parameter);
    String guard =
        pick(
            "",
            "",
            "",
            " if:set='" + name() + "'",
            " no:true='${" + name() + "}'",
            " if:blank='${" + name() + "}'");
    return switch (random.nextInt(kind.tasks)) {
      case 0, 1, 2 -> "<property name='" + name + "' value='" + value + "'" + guard + "/>";
      case 3 ->
          "<property name='"
              + name
              + "' location='"
              + pick("sub/x", "../y", ".")
              + "'"
              + pick("", " relative='true'", " relative='true' basedir='sub'")
              + "/>";
      case 4 ->
          "<property file='"
              + pick("one", "sub/two", "absent")
              + ".properties'"
              + pick("", "", " prefix='p'", " prefix='p' prefixValues='true'")
              + guard
              + "/>";
      case 5 ->
          "<loadproperties srcfile='"
              + pick("one", "sub/two")
              + ".properties'"
              + pick("", " prefix='p'")
              + "/>";
      case 6 ->
          pick(
              "<dirname property='" + name + "' file='sub/x'/>",
              "<basename property='"
                  + name
                  + "' file='sub/x.tar.gz' suffix='"
                  + pick(".gz", "gz", "z", "x")
                  + "'/>");
      case 7 ->
          "<available property='"
              + name
              + "' file='"
              + pick("sub", "absent", "build.xml")
              + "'"
              + pick("", " type='dir'", " value='" + value + "'")
              + "/>";
      case 8, 9 ->
          "<condition property='"
              + name
              + "'"
              + pick("", " value='" + value + "'", " else='other'")
              + ">"
              + condition(2, parameter)
              + "</condition>";
      case 10 -> "<sequential" + guard + ">" + tasks(most - 1, parameter) + "</sequential>";
      case 11 -> "<local name='" + name + "'/>";
      case 12 -> {
        String macro = macros.isEmpty() ? "" : macros.get(random.nextInt(macros.size()));
        yield macro.isEmpty()
            ? ""
            : "<"
                + macro
                + pick("", " x='" + value + "'")
                + "><body>"
                + tasks(most - 1, parameter)
                + "</body></"
                + macro
                + ">";
      }
      case 13 -> hasPreset ? preset(guard) : "";
      case 14 ->
          hasPreset
              ? "<set"
                  + pick("", " name='" + name + "'")
                  + pick("", " value='" + value + "'", " location='sub'")
                  + guard
                  + "/>"
              : "";
      case 15 -> "<length property='" + name + "' string='abc'/>";
      case 16 ->
          "<condition property='"
              + name
              + "'><contains string='"
              + value
              + "' substring='e'/></condition>";
      case 17 -> "<parallel><sequential>" + tasks(most - 1, parameter) + "</sequential></parallel>";
      case 19 ->
          pick(
              "<touch file='absent'/>",
              "<gzip src='more.xml' zipfile='absent'/>",
              "<echo file='absent.properties' message='a=written'/>");
      case 20 ->
          pick(
              "<delete><fileset dir='sub' includes='*.properties'/></delete>",
              "<delete><file file='one.properties'/></delete>");
      case 21 ->
          "<replace token='yes' value='changed'><fileset dir='sub' includes='*.properties'/></replace>";
      default ->
          "<loadproperties srcfile='one.properties'><filterchain><headfilter lines='1'/></filterchain></loadproperties>";
    };
  }

  private String condition(int depth, String parameter) {
    return switch (random.nextInt(depth == 0 ? 5 : 8)) {
      case 0 -> "<isset property='" + name() + "'/>";
      case 1 ->
          "<equals arg1='"
              + value(parameter)
              + "' arg2='"
              + pick("yes", "YES", " yes")
              + "'"
              + pick("", " casesensitive='no'", " trim='on'")
              + "/>";
      case 2 -> "<" + pick("istrue", "isfalse") + " value='" + value(parameter) + "'/>";
      case 3 -> "<os family='" + pick("unix", "windows", "mac") + "'/>";
      case 4 -> "<available file='" + pick("sub", "absent") + "'/>";
      case 5 -> "<not>" + condition(depth - 1, parameter) + "</not>";
      case 6 ->
          "<and>" + condition(depth - 1, parameter) + condition(depth - 1, parameter) + "</and>";
      default ->
          "<or>" + condition(depth - 1, parameter) + condition(depth - 1, parameter) + "</or>";
    };
  }

  private String name() {
    return pick("a", "b", "c", "d", "e");
  }

  private String value(String parameter) {
    return pick(
        "yes",
        "off",
        "",
        "v" + random.nextInt(100),
        "${" + name() + "}",
        "x${" + name() + "}",
        parameter,
        parameter);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
