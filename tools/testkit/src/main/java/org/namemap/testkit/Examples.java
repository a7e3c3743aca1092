package org.namemap.testkit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.MissingProviderException;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.Provider;

/** Runs the examples of a descriptor. */
final class Examples {
  private Examples() {}

  /** Passes over an example that needs another plugin which the registry lacks. */
  static void assertTheyHold(Provider provider, MapperRegistry registry) throws IOException {
    Descriptor descriptor = provider.descriptor();
    for (Example example : descriptor.examples()) {
      assertTrue(
          example.definition() + " does not use <" + descriptor.name() + ">",
          uses(example.definition(), provider));
      Path folder = Files.createTempDirectory("namemap-example");
      try {
        for (Map.Entry<String, String> file : example.files().entrySet()) {
          Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Definition definition =
            provider instanceof FilterProvider
                ? FilterHolder.around(example.definition())
                : example.definition();
        try (CloseableMapper mapper =
            registry.open(
                definition,
                Environment.defaults().withFileSeparator('/').withBaseDirectory(folder))) {
          example
              .targets()
              .forEach(
                  (source, targets) ->
                      assertEquals(
                          "in the example "
                              + example.definition()
                              + ", the targets of \""
                              + source
                              + "\"",
                          targets,
                          mapper.map(source)));
        }
      } catch (MissingProviderException needsAnother) {
        System.err.println("An example was not run: " + needsAnother.getMessage());
      } finally {
        for (String file : example.files().keySet()) {
          Files.deleteIfExists(folder.resolve(file));
        }
        Files.delete(folder);
      }
    }
  }

  private static boolean uses(Definition element, Provider provider) {
    Descriptor descriptor = provider.descriptor();
    return element.name().equalsIgnoreCase(descriptor.name())
        || element
            .attribute("type")
            .filter(type -> descriptor.type().equals(Optional.of(type)))
            .isPresent()
        || element.attribute("classname").filter(provider.getClass().getName()::equals).isPresent()
        || element.children().stream().anyMatch(child -> uses(child, provider));
  }
}
