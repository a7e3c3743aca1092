package org.namemap.xml.ant.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.scope.TaskDefinition;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.syntax.Element;

/**
 * What the cautious reading assumes of a task that is not known to be harmless: that it changes
 * every file and every property that it names.
 */
final class CautiousEffects {
  /**
   * For these tasks and conditions of Ant and ant-contrib, the rules of {@link UnknownTasks} cover
   * all that they change.
   */
  private static final Set<String> FULLY_DESCRIBED =
      words(
          """
      antcall antversion buildnumber case classpath contains copy defaultexcludes echo equals fail
      filesmatch for http input isfalse isreachable isreference isset istrue javaversion length
      loadfile loadresource mail makeurl manifestclasspath matches mkdir os pathconvert pathtofileset
      resourcecontains resourcecount schemavalidate sleep socket switch throw tstamp uptodate
      whichresource xmlproperty xmlvalidate""");

  /** These tasks of Ant may change any file that they name, but never replace a property. */
  private static final Set<String> CHANGE_ONLY_FILES =
      words(
          """
      ant antlr antstructure apply attrib bunzip2 bzip2 cab checksum chgrp chmod chown concat copydir
      copyfile cvs cvschangelog cvstagdiff delete deltree dependset ear echoproperties echoxml ejbjar
      exec fixcrlf ftp genkey get gunzip gzip jar java javac javacc javadoc javah jdepend jjdoc jjtree
      jmod jspc junit junitlauncher junitreport manifest move native2ascii patch propertyfile record
      rename replace replaceregexp rmic rpm scp setpermissions signjar sql sshexec style subant symlink
      sync tar tempfile touch translate truncate unjar untar unwar unxz unzip verifyjar war xslt xz
      zip""");

  /**
   * These tasks of ant-contrib change no file, but may replace the property that is their result.
   */
  private static final Set<String> CHANGE_ONLY_THEIR_RESULT =
      words(
          "math osfamily propertycopy propertyregex propertyselector sortlist timestampselector urlencode var");

  private static final List<String> RESULT_ATTRIBUTES = List.of("name", "property", "result");

  private static final Set<String> KNOWN_NAMESPACES = Set.of("", "antlib:net.sf.antcontrib");

  /** These write files whose names they work out themselves, or run another build that may. */
  private static final Set<String> CHANGE_ANY_FILE =
      words("ant bunzip2 checksum gunzip patch subant");

  /** These do nothing by themselves. Inside a task, they name things for that task. */
  private static final Set<String> DATA_TYPES =
      words(
          """
      dirset file filelist files fileset filterchain filterset mappedresources path patternset
      propertyset resources restrict selector tarfileset union zipfileset""");

  /** What these hold are tasks of their own. */
  private static final Set<String> CONTAINERS =
      words("case for import include parallel retry sequential switch taskdef typedef");

  private static final Pattern COMPUTED_WRITE =
      Pattern.compile("set\\w*Property\\s*+\\((?!\\s*+[\"'][^\"']*+[\"']\\s*+,)");

  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;:=]+");

  private enum Risk {
    NONE,
    RESULT,
    FILES,
    FILES_AND_PROPERTIES
  }

  private CautiousEffects() {}

  static void apply(Element task, BuildInterpreter run) {
    DoubtReason reason = DoubtReason.of(task, "may change it");
    if (Imports.isImport(task)) {
      run.doubtAll(
          "", DoubtReason.of(task, "may set it, and is not followed inside another element"));
      return;
    }
    if (CHANGE_ANY_FILE.contains(task.key())) {
      UnknownTasks.changeAnyFile(task, run);
    } else if (task.is("buildnumber") && task.attribute("file") == null) {
      UnknownTasks.changeFiles(task, List.of("build.number"), run.values(), run);
    }
    Risk risk = riskOf(task, run);
    if (risk == Risk.RESULT) {
      changeResult(task, reason, run);
    } else if (risk != Risk.NONE) {
      changeNamedFiles(task, task, run.scope(), run);
    }
    if (risk == Risk.FILES_AND_PROPERTIES) {
      changeNamedProperties(task, reason, run);
      run.context()
          .names()
          .scriptOf(task)
          .ifPresent(script -> runScript(task, script, reason, run));
    }
  }

  /** Returns whether the current element is one of the listed tasks, or a part of one. */
  static boolean isListed(Element task, BuildInterpreter run) {
    return riskOf(task, run) != Risk.FILES_AND_PROPERTIES;
  }

  /** A nested element such as {@code <fileset>} or {@code <arg>} has the risk of its task. */
  private static Risk riskOf(Element task, BuildInterpreter run) {
    Element outermost = task;
    for (Element each : run.openElements()) {
      if (CONTAINERS.contains(each.key()) && !each.equals(task)) {
        break;
      }
      boolean isKnown =
          KNOWN_NAMESPACES.contains(each.namespace())
              && !(run.definitionOf(each) instanceof TaskDefinition.Opaque);
      if (run.context().names().mayBeMapper(each)
          || (isKnown && FULLY_DESCRIBED.contains(each.key()))) {
        return Risk.NONE;
      }
      if (isKnown && CHANGE_ONLY_THEIR_RESULT.contains(each.key())) {
        return Risk.RESULT;
      }
      if (isKnown && CHANGE_ONLY_FILES.contains(each.key())) {
        return Risk.FILES;
      }
      outermost = each;
    }
    return DATA_TYPES.contains(outermost.key()) ? Risk.NONE : Risk.FILES_AND_PROPERTIES;
  }

  private static void changeNamedFiles(
      Element task, Element naming, Scope scope, BuildInterpreter run) {
    Expander values = run.context().valuesAt(scope);
    UnknownTasks.changeFiles(task, namesIn(naming, values, run), values, run);
    Optional<String> id = values.readableAttribute(naming, "refid");
    if (id.isPresent()) {
      Scope.Binding binding = scope.ids().get(id.get());
      if (binding != null && binding.doubt() == null && naming.equals(task)) {
        binding
            .element()
            .andDescendants()
            .forEach(each -> changeNamedFiles(task, each, binding.scope(), run));
      } else {
        UnknownTasks.changeAnyFile(task, run);
      }
    }
  }

  private static void changeResult(Element task, DoubtReason reason, BuildInterpreter run) {
    Expander values = run.values();
    for (String attribute : RESULT_ATTRIBUTES) {
      values.readableAttribute(task, attribute).ifPresent(name -> run.doubtEvenIfSet(name, reason));
    }
    // A <var> with a file replaces each property in it.
    if (values.reads().firstDoubt() != null || (task.is("var") && task.attribute("file") != null)) {
      changeEveryProperty(task, reason, run);
    }
  }

  private static void changeNamedProperties(
      Element task, DoubtReason reason, BuildInterpreter run) {
    Expander values = run.values();
    values.readableAttribute(task, "name");
    values.readableAttribute(task, "property");
    if (values.reads().firstDoubt() != null) {
      changeEveryProperty(task, reason, run);
    }
    if (task.attribute("prefix") != null) {
      run.doubtAll(PropertyTasks.prefixIn(task, "prefix", values), reason);
    }
    namesIn(task, values, run).forEach(name -> run.doubtEvenIfSet(name, reason));
  }

  /** Whatever is not set is already in doubt after a script. */
  private static void runScript(
      Element task, Element script, DoubtReason reason, BuildInterpreter run) {
    String code = run.values().withParameters(script, script.text());
    run.context().limits().grow(task, code.length());
    if (script.attribute("src") != null || COMPUTED_WRITE.matcher(code).find()) {
      changeEveryProperty(task, reason, run);
    }
    Stream.of("[^\\w.-]+", "\\W+")
        .flatMap(separator -> Stream.of(code.split(separator)))
        .filter(run::isSet)
        .forEach(name -> run.doubtEvenIfSet(name, reason));
    if (code.contains("executeTarget")) {
      Calls.noteUnfollowed(task, "", run);
    }
  }

  private static void changeEveryProperty(Element task, DoubtReason reason, BuildInterpreter run) {
    run.doubtAll("", reason);
    for (Map.Entry<String, Property> each : run.scope().properties().entries()) {
      run.context().limits().steps(task, 1);
      run.doubtEvenIfSet(each.getKey(), reason);
    }
  }

  /** Returns each attribute's value, and its parts in case it is a list or a command line. */
  private static List<String> namesIn(Element element, Expander values, BuildInterpreter run) {
    List<String> names =
        element.attributes().keySet().stream()
            .filter(
                key -> !key.equals("description") && !key.equals("taskname") && !key.contains(":"))
            .flatMap(key -> values.readableAttribute(element, key).stream())
            .flatMap(value -> Stream.concat(Stream.of(value), SEPARATORS.splitAsStream(value)))
            .distinct()
            .toList();
    // A name may stay in memory, so it counts for more than an element.
    run.context().limits().steps(element, 4 * names.size());
    return names;
  }

  private static Set<String> words(String list) {
    return Set.of(list.split("\\s+", -1));
  }
}
