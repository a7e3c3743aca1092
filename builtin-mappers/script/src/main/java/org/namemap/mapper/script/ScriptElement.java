package org.namemap.mapper.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.namemap.mapper.script.beans.ProjectBean;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Script;
import org.namemap.spi.ScriptProvider;

/**
 * What the script mapper and the script filter share: attributes, the compiled script, its beans.
 */
final class ScriptElement {
  private static final Attribute<String> LANGUAGE =
      Attribute.nonEmptyText("language", "The script's language, such as javascript.").required();
  private static final Attribute<String> MANAGER =
      Attribute.choice(
              "manager",
              "The framework that runs the script: javax for JSR 223, bsf for Apache BSF, or auto for any.",
              "auto",
              "javax",
              "bsf")
          .orElse("auto");
  private static final Attribute<String> SRC =
      Attribute.text("src", "A file with the script; the element's text comes after it.");
  private static final Attribute<Charset> ENCODING =
      Attribute.charset("encoding", "The encoding of that file.").orElse(UTF_8);
  private static final Attribute<Boolean> SET_BEANS =
      Attribute.flag("setbeans", "Whether properties are global variables.").orElse(true);

  private final Script script;
  private final ProjectBean project;
  private final Map<String, Object> sharedBeans = new HashMap<>();

  ScriptElement(Context context) {
    String language = context.get(LANGUAGE).toLowerCase(Locale.ROOT);
    ScriptProvider provider = context.scriptProvider(language, context.get(MANAGER));
    Optional<String> file = context.find(SRC);
    String code =
        file.map(name -> context.readFile(name, context.get(ENCODING)) + "\n").orElse("")
            + context.definition().text();
    script =
        provider.compile(new Script.Source(language, file.orElse("the script"), code), context);
    project = new ProjectBean(context.environment());
    if (context.get(SET_BEANS)) {
      sharedBeans.putAll(context.environment().allProperties());
      sharedBeans.keySet().removeIf(name -> !isIdentifier(name));
    }
    sharedBeans.put("project", project);
  }

  static Descriptor describe(Descriptor descriptor) {
    return descriptor
        .with(LANGUAGE, MANAGER, SRC, ENCODING, SET_BEANS, Attribute.CLASSPATH)
        .withTraits(Trait.CONTAINS_TEXT, Trait.RUNS_CODE);
  }

  ProjectBean project() {
    return project;
  }

  void run(String source, Object self) {
    Map<String, Object> beans = new HashMap<>(sharedBeans);
    beans.put("source", source);
    beans.put("self", self);
    script.run(source, beans);
  }

  private static boolean isIdentifier(String name) {
    return !name.isEmpty()
        && Character.isJavaIdentifierStart(name.charAt(0))
        && name.chars().allMatch(Character::isJavaIdentifierPart);
  }
}
