package org.namemap.registry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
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
        String provider = registry.installed().get(0).toString();
        assertTrue(provider, provider.matches(".*Good in /.*/test-classes/"));

        assertEquals(2, registry.problems().size());
        Problem absent = registry.problems().get(0);
        assertEquals("a service declaration", absent.origin());
        assertTrue(absent.reason(), absent.reason().matches("\\w.*x.Absent.*"));
        Problem thrower = registry.problems().get(1);
        assertTrue(thrower.origin(), thrower.origin().endsWith("test-classes/"));
        assertTrue(thrower.reason(), thrower.reason().endsWith("boom"));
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
        List.of("one", "two", "low", "z", "f"), all.stream().map(Installed::origin).toList());
    assertEquals(List.of(0, 0, -1, 3, 0), all.stream().map(Installed::ranking).toList());
    assertEquals(Optional.of("tied with two"), all.get(0).standingAmong(all));
    assertEquals(Optional.of("tied with one"), all.get(1).standingAmong(all));
    assertEquals(Optional.of("outranked by one"), all.get(2).standingAmong(all));
    assertEquals(Optional.empty(), all.get(3).standingAmong(all));
    assertEquals(Optional.empty(), all.get(4).standingAmong(all));
  }
}
