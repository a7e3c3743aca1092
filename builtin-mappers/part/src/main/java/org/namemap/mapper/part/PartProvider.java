package org.namemap.mapper.part;

import java.util.List;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Targets;
import org.osgi.service.component.annotations.Component;

/** Applies a nested mapper to one part of a path. */
@Component
public final class PartProvider implements MapperProvider {
  private static final Attribute<String> PART =
      Attribute.choice(
              "part",
              "What the nested mapper gets: the whole path, the file's name, or what is before or after that name's last dot.",
              "all",
              "name",
              "stem",
              "extension")
          .required();

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "partmapper",
            "Gives one part of the path to its nested mapper, and puts each result back into the path.")
        .withPriority(Integer.MIN_VALUE)
        .with(PART)
        .withTraits(Descriptor.Trait.CONTAINS_MAPPERS)
        .withExample(
            Example.of(
                    Definition.of("partmapper")
                        .with("part", "name")
                        .containing(
                            Definition.of("globmapper").with("from", "IMG_*").with("to", "*")))
                .maps("trip/IMG_2.jpg", "trip/2.jpg")
                .ignores("trip/notes.txt"));
  }

  @Override
  public FileNameMapper create(Context context) {
    if (context.mappers().size() != 1) {
      throw context.refuse(
          "it takes one nested mapper. For several, use <chainedmapper> or <compositemapper>.");
    }
    FileNameMapper nested = context.mappers().get(0);
    String part = context.get(PART);
    char separator = context.environment().fileSeparator();
    return source -> {
      int name = Math.max(source.lastIndexOf('/'), source.lastIndexOf(separator)) + 1;
      // The leading dot of a hidden file does not start an extension.
      int dot = source.lastIndexOf('.') > name ? source.lastIndexOf('.') : source.length();
      return switch (part) {
        case "name" -> mapBetween(name, source.length(), source, nested);
        case "stem" -> mapBetween(name, dot, source, nested);
        case "extension" -> mapExtension(dot, source, nested);
        default -> nested.map(source);
      };
    };
  }

  private static List<String> mapBetween(int start, int end, String source, FileNameMapper nested) {
    Targets targets = new Targets(source, 1);
    for (String result : nested.map(source.substring(start, end))) {
      targets.add(source.substring(0, start) + result + source.substring(end));
    }
    return targets.toList();
  }

  /** A name gains a dot with its first extension, and loses the dot with the extension. */
  private static List<String> mapExtension(int dot, String source, FileNameMapper nested) {
    String extension = source.substring(Math.min(dot + 1, source.length()));
    Targets targets = new Targets(source, 1);
    for (String result : nested.map(extension)) {
      String ending = result.isEmpty() ? "" : "." + result;
      targets.add(result.equals(extension) ? source : source.substring(0, dot) + ending);
    }
    return targets.toList();
  }
}
