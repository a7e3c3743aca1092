package org.namemap.suite;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.namemap.registry.Installed;
import org.namemap.registry.Kind;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Attribute;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;

/** Writes the reference page from the providers' own descriptions. */
final class Reference {
  private final StringBuilder page =
      new StringBuilder(
          """
      # Reference

      This page lists every shipped mapper, filter, regexp engine and script language.
      `namemap list ELEMENT` describes each too, and [Concepts](concepts.md) explains the terms.

      An attribute that is true or false also takes yes, no, on and off. A filter stands in a `<filtermapper>`, and the generic
      `<mapper>` is in [Definitions](definitions.md). In the examples, `\\n`, `\\r` and `\\t` are a line feed, a return and a tab.
      """);

  /** These are for Ant's sake, or for text of several lines, which a name seldom is. */
  private static final Pattern RARELY_NEEDED =
      Pattern.compile(
          "classconstants|concatfilter|escapeunicode|filetokenizer|filterreader|fixcrlf|headfilter|ignoreblank|line.*|native2asciifilter|sortfilter|strip(javacomments|line.*)|tabstospaces|tailfilter|uniqfilter");

  static String of(MapperRegistry registry) {
    Reference reference = new Reference();
    for (Kind kind : Kind.values()) {
      reference.page.append(
          "\n## "
              + kind.noun().substring(0, 1).toUpperCase(Locale.ROOT)
              + kind.noun().substring(1)
              + "s\n");
      Map<Boolean, List<Descriptor>> byRarity =
          registry.installed().stream()
              .filter(each -> each.kind() == kind)
              .map(Installed::descriptor)
              .collect(partitioningBy(each -> RARELY_NEEDED.matcher(each.name()).matches()));
      byRarity.get(false).forEach(reference::add);
      reference.addRarelyNeeded(byRarity.get(true));
    }
    return reference.page.toString();
  }

  private void addRarelyNeeded(List<Descriptor> descriptors) {
    if (!descriptors.isEmpty()) {
      page.append(
          "\n### For lines of text, and for Ant\n\n`namemap list ELEMENT` shows their attributes and examples.\n\n");
    }
    descriptors.forEach(
        each -> page.append("- `" + each.name() + "`: " + escape(each.help()) + "\n"));
  }

  private void add(Descriptor descriptor) {
    page.append("\n### " + descriptor.name() + "\n\n" + escape(descriptor.help()));
    descriptor.type().ifPresent(type -> page.append(" Also `<mapper type=\"" + type + "\">`."));
    page.append("\n");
    descriptor.examples().forEach(this::addExample);
    addAttributes(descriptor);
    for (Descriptor part : descriptor.parts()) {
      page.append("\nNested `<" + part.name() + ">`: " + escape(part.help()) + "\n");
      addAttributes(part);
    }
  }

  private void addExample(Example example) {
    page.append("\n```xml\n" + example.definition() + "\n```\n\n");
    example
        .files()
        .forEach(
            (name, content) ->
                page.append("With " + code(content) + " in " + code(name) + ":\n\n"));
    example
        .targets()
        .forEach(
            (source, targets) ->
                page.append(
                    "- "
                        + code(source)
                        + (targets.isEmpty()
                            ? " is ignored"
                            : " gives "
                                + targets.stream().map(Reference::code).collect(joining(", ")))
                        + ".\n"));
  }

  private static String code(String name) {
    String visible = name.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    return "`" + (name.equals(name.strip()) ? visible : "\"" + visible + "\"") + "`";
  }

  private void addAttributes(Descriptor descriptor) {
    List<Attribute<?>> used =
        descriptor.attributes().stream().filter(each -> !each.isIgnored()).toList();
    addTable(used);
    if (used.size() < descriptor.attributes().size()) {
      page.append(
          descriptor.attributes().stream()
              .filter(each -> !used.contains(each))
              .map(Attribute::name)
              .collect(joining("`, `", "\nAccepted and ignored: `", "`.\n")));
    }
  }

  private void addTable(List<Attribute<?>> attributes) {
    if (!attributes.isEmpty()) {
      page.append("\n| Attribute | Takes | Default | Meaning |\n|---|---|---|---|\n");
    }
    for (Attribute<?> attribute : attributes) {
      String absent =
          attribute.isRequired()
              ? "required"
              : attribute
                  .defaultValue()
                  .map(value -> value.toString().isEmpty() ? "empty" : "`" + value + "`")
                  .orElse("");
      page.append(
          "| `"
              + String.join("`, `", attribute.names())
              + "` | "
              + attribute.values()
              + " | "
              + absent
              + " | "
              + escape(attribute.help())
              + " |\n");
    }
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\*<|]", "\\\\$0");
  }
}
