package org.namemap.testkit;

import static java.util.Objects.requireNonNull;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.MissingProviderException;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.Provider;
import org.namemap.spi.RegexpProvider;
import org.namemap.spi.ScriptProvider;

/**
 * Runs the examples in the descriptors of providers.
 *
 * @since 0.3.0
 */
public final class Examples {
  private Examples() {}

  /**
   * Asserts that each example gives the targets that it shows. If one needs a plugin that the
   * registry lacks, the others still run, and the test is then reported as skipped.
   *
   * @param registry the registry to run them in; it must have a {@code <filtermapper>} for a filter
   * @param environment gets a temporary base directory with the example's files
   * @throws IOException if those files cannot be written
   * @since 0.3.0
   */
  public static void assertTheyHold(
      List<? extends Provider> providers, MapperRegistry registry, Environment environment)
      throws IOException {
    assertTheyHold(providers, Definition.of("filtermapper")::containing, registry, environment);
  }

  static void assertTheyHold(
      List<? extends Provider> providers,
      UnaryOperator<Definition> filterHolder,
      MapperRegistry registry,
      Environment environment)
      throws IOException {
    List<String> notRun = new ArrayList<>();
    for (Provider provider : providers) {
      for (Example example : provider.descriptor().examples()) {
        Definition definition = example.definition();
        assertTrue(
            definition + " does not use <" + provider.descriptor().name() + ">",
            uses(definition, provider));
        try {
          run(
              provider,
              example,
              provider instanceof FilterProvider ? filterHolder.apply(definition) : definition,
              registry,
              environment);
        } catch (MissingProviderException needsAnother) {
          notRun.add("The example " + definition + " was not run: " + needsAnother.summary());
        }
      }
    }
    assumeTrue(String.join("\n", notRun), notRun.isEmpty());
  }

  private static void run(
      Provider provider,
      Example example,
      Definition definition,
      MapperRegistry registry,
      Environment environment)
      throws IOException {
    Path folder = Files.createTempDirectory("namemap-example");
    try {
      for (Map.Entry<String, String> file : example.files().entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(requireNonNull(path.getParent()));
        Files.writeString(path, file.getValue());
      }
      Environment inFolder =
          example.files().isEmpty()
              ? environment.withDefaultBaseDirectory(folder)
              : environment.withBaseDirectory(folder);
      try (CloseableMapper mapper = registry.open(definition, inFolder.withFileSeparator('/'))) {
        example
            .targets()
            .forEach(
                (source, targets) ->
                    assertEquals(
                        "in the example "
                            + example.definition()
                            + " of "
                            + provider.getClass().getName()
                            + ", the targets of \""
                            + source
                            + "\"",
                        targets,
                        mapper.map(source)));
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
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
        || (provider instanceof RegexpProvider && element.attribute("engine").isPresent())
        || (provider instanceof ScriptProvider && element.attribute("language").isPresent())
        || element.children().stream().anyMatch(child -> uses(child, provider));
  }
}
