package org.namemap.mapper.lettercase;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/** Changes the letter case of a name or of a part of it, the same in every locale. */
@Component
public final class CaseProvider implements MapperProvider {
  private static final Attribute<String> TO =
      Attribute.choice("to", "The case of the result.", "lower", "upper").required();
  private static final Attribute<String> PART =
      Attribute.choice(
              "part",
              "What changes: the whole path, its last part, or what is before or after that part's last dot.",
              "all",
              "name",
              "stem",
              "extension")
          .orElse("all");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "casemapper",
            "Changes a name to lower or upper case. The result is the same in every locale.")
        .withPriority(Integer.MIN_VALUE)
        .with(TO, PART)
        .withExample(
            Example.of(Definition.of("casemapper").with("to", "lower").with("part", "extension"))
                .maps("Trip/IMG_7.JPG", "Trip/IMG_7.jpg")
                .maps(".Xresources", ".Xresources"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    UnaryOperator<String> change =
        context.get(TO).equals("upper")
            ? text -> text.toUpperCase(Locale.ROOT)
            : text -> text.toLowerCase(Locale.ROOT);
    String part = context.get(PART);
    if (part.equals("all")) {
      return change::apply;
    }
    char separator = context.environment().fileSeparator();
    return source -> {
      int name = Math.max(source.lastIndexOf('/'), source.lastIndexOf(separator)) + 1;
      // The leading dot of a hidden file does not start an extension.
      int dot = source.lastIndexOf('.') > name ? source.lastIndexOf('.') : source.length();
      int start = part.equals("extension") ? dot : name;
      int end = part.equals("stem") ? dot : source.length();
      return source.substring(0, start)
          + change.apply(source.substring(start, end))
          + source.substring(end);
    };
  }
}
