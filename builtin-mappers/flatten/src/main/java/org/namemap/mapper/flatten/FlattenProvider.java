package org.namemap.mapper.flatten;

import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/**
 * Drops all directories: {@code a/b/C.java} becomes {@code C.java}, and {@code a/b/} becomes {@code
 * b}.
 */
@Component
public final class FlattenProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("flattenmapper", "Removes all folders from a name.")
        .withType("flatten")
        .withAliases("org.apache.tools.ant.util.FlatFileNameMapper")
        .ignoring("from", "to")
        .withExample(
            Example.of(Definition.of("flattenmapper"))
                .maps("photos/2030/beach.jpg", "beach.jpg")
                .maps("notes.txt", "notes.txt"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    if (context.environment().fileSeparator() == '/') {
      return FlattenProvider::lastPart;
    }
    return source -> lastPart(withoutDrive(source).replace('\\', '/'));
  }

  private static String lastPart(String name) {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) == '/') {
      end--;
    }
    return name.substring(name.lastIndexOf('/', end - 1) + 1, end);
  }

  private static String withoutDrive(String name) {
    boolean drive =
        name.startsWith(":", 1) && name.charAt(0) < 0x80 && Character.isLetter(name.charAt(0));
    return drive ? name.substring(2) : name;
  }
}
