package ${package};

import java.util.List;
import java.util.Locale;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;

/** Puts names in lower case. For another provider, add a class like this one: the build registers it. */
public final class LowerCaseProvider implements MapperProvider {
  private static final Attribute<Boolean> FOLDERS =
      Attribute.flag("folders", "Whether folders change too.").orElse(true);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("${mapperType}mapper", "Puts a name in lower case.")
        .withType("${mapperType}")
        .with(FOLDERS)
        .withExample(Example.of(Definition.of("${mapperType}mapper")).maps("A/B.TXT", "a/b.txt"));
  }

  @Override
  public FileNameMapper create(Context context) {
    boolean folders = context.get(FOLDERS);
    return source -> {
      int start = folders ? 0 : source.lastIndexOf('/') + 1;
      return List.of(source.substring(0, start) + source.substring(start).toLowerCase(Locale.ROOT));
    };
  }
}
