package org.namemap.registry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Provider;

public class DiscoveryTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  public static class Good implements MapperProvider {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("good", "G.");
    }

    @Override
    public FileNameMapper create(Context context) {
      return List::of;
    }
  }

  public static final class Thrower extends Good {
    public Thrower() {
      throw new IllegalStateException("boom");
    }
  }

  @Test
  public void findsEachProviderOnceAndReportsThoseThatFail() throws IOException {
    Files.write(
        temporary
            .newFolder("META-INF", "services")
            .toPath()
            .resolve(MapperProvider.class.getName()),
        List.of("x.Absent", Thrower.class.getName(), Good.class.getName()));
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {temporary.getRoot().toURI().toURL()}, getClass().getClassLoader())) {
      for (MapperRegistry registry :
          List.of(
              MapperRegistry.load(loader),
              MapperRegistry.builder().discover(loader).discover(loader).copy().build())) {
        assertEquals(1, registry.installed().size());
        assertTrue(
            registry.installed().toString(),
            registry.installed().toString().matches(".*Good in /.*/test-classes/]"));
        assertTrue(
            registry.problems().toString(),
            registry
                .problems()
                .toString()
                .matches("\\[a service declaration: \\w.*x.Absent.*test-classes/: .*boom]"));
      }
    }
  }

  @Test
  public void findsNothingWhereThereIsNothing() {
    assertEquals(List.of(), MapperRegistry.load().installed());
    assertEquals(List.of(), MapperRegistry.load(ModuleLayer.boot()).installed());
  }

  @Test
  public void providersAreListedByKindAndNameWithTheirRivals() {
    Provider filter = new Toys.Filters(Descriptor.of("a", "F."), text -> text);
    List<Installed> all =
        MapperRegistry.builder()
            .add(filter, "f", 0)
            .add(Stub.constant(Descriptor.of("z", ""), ""), "z", 3)
            .add(new Good(), "low", -1)
            .add(new Good(), "one", 0)
            .add(new Good(), "two", 0)
            .build()
            .installed();
    assertEquals(
        "[one 0 tied with two, two 0 tied with one, low -1 outranked by one, z 3 wins, f 0 wins]",
        all.stream()
            .map(
                each ->
                    each.origin()
                        + " "
                        + each.ranking()
                        + " "
                        + each.standingAmong(all).orElse("wins"))
            .toList()
            .toString());
  }
}
