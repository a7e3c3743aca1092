package org.namemap.mapper.cutdirs;

import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/**
 * Drops leading directories: with {@code dirs="1"}, {@code src/a/B.java} becomes {@code a/B.java}.
 */
@Component
public final class CutDirsProvider implements MapperProvider {
  private static final Attribute<Integer> DIRS =
      Attribute.positiveInt("dirs", "How many folders to remove.").required();

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "cutdirsmapper",
            "Removes a number of folders from the start of a name. A name with fewer folders is ignored.")
        .withAliases("org.apache.tools.ant.types.mappers.CutDirsMapper")
        .with(DIRS)
        .ignoring("from", "to")
        .withExample(
            Example.of(Definition.of("cutdirsmapper").with("dirs", "1"))
                .maps("tool-1.4/bin/run", "bin/run")
                .ignores("README"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    int dirs = context.get(DIRS);
    return source -> cut(source, dirs);
  }

  private static @Nullable String cut(String name, int dirs) {
    int left = dirs;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c == '/' || c == '\\') && --left == 0) {
        return name.substring(i + 1);
      }
    }
    return null;
  }
}
