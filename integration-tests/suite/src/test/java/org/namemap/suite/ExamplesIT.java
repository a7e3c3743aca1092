package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.namemap.mappers.Mappers;
import org.namemap.registry.Installed;
import org.namemap.registry.Kind;
import org.namemap.registry.Resolution;
import org.namemap.spi.Example;

/** Here every plugin is present, so no example is passed over as it may be in its own module. */
@RunWith(Parameterized.class)
public class ExamplesIT {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final Installed provider;

  public ExamplesIT(Installed provider) {
    this.provider = provider;
  }

  /** {@code classconstants} is always refused, and so has nothing to show. */
  @Parameterized.Parameters(name = "{0}")
  public static List<Installed> mappersAndFilters() {
    return Xml.REGISTRY.installed().stream()
        .filter(
            each ->
                (each.kind() == Kind.MAPPER || each.kind() == Kind.FILTER)
                    && !each.descriptor().name().equals("classconstants"))
        .toList();
  }

  @Test
  public void hasAnExampleThatHoldsWithoutAWarning() throws IOException {
    assertFalse(provider.descriptor().examples().isEmpty());
    Path folder = temporary.getRoot().toPath();
    for (Example example : provider.descriptor().examples()) {
      for (Map.Entry<String, String> file : example.files().entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
      Resolution created =
          Xml.REGISTRY.resolve(
              provider.kind() == Kind.FILTER
                  ? Mappers.filter(example.definition())
                  : example.definition(),
              Xml.UNIX.withBaseDirectory(folder));
      assertEquals(List.of(), created.warnings());
      example
          .targets()
          .forEach((source, targets) -> assertEquals(targets, created.mapper().map(source)));
    }
  }
}
