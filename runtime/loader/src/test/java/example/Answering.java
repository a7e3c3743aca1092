package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;

/**
 * A provider that takes its name and behaviour from resources, so that tests make many plugins
 * without a compiler. Its mapper reads the resource "answer" for each name.
 */
public final class Answering implements MapperProvider, AutoCloseable {
  /** The one name that maps to itself, unless the resource "changesKept" is there. */
  public static final String KEPT = "kept";

  private final String failsIn = resource("failsIn");
  private final String answer = resource("answer");

  public Answering() throws Exception {
    failIfAsked("constructor");
    Events.whileLoading.call();
    Events.OPEN.incrementAndGet();
  }

  private static String resource(String name) {
    try (InputStream in = Answering.class.getResourceAsStream("/" + name)) {
      return in == null ? "missing " + name : new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean has(String resource) {
    return Answering.class.getResource("/" + resource) != null;
  }

  private void failIfAsked(String place) {
    if (failsIn.equals(place + ", fatally")) {
      throw new OutOfMemoryError("expected");
    }
    if (failsIn.equals(place)) {
      throw new Error("failure in the " + place);
    }
  }

  @Override
  public Descriptor descriptor() {
    failIfAsked("descriptor");
    Descriptor descriptor = Descriptor.of(resource("name"), "Gives one answer.");
    return has("example")
        ? descriptor.withExample(
            Example.of(Definition.of(resource("example")))
                .maps("x", "any")
                .withFile("table/a.txt", "a"))
        : descriptor;
  }

  @Override
  public FileNameMapper create(Context context) {
    failIfAsked("create");
    try {
      Events.whileCreating.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    Events.LOG.add("create " + answer);
    Events.OPEN.incrementAndGet();
    return new Mapper();
  }

  @Override
  public void close() {
    Events.LOG.add("close " + answer);
    Events.OPEN.decrementAndGet();
    failIfAsked("close");
    Events.whileClosing.run();
  }

  static final class Mapper implements FileNameMapper, AutoCloseable {
    @Override
    public List<String> map(String source) {
      if (has("needs")) {
        try {
          Class.forName(resource("needs"));
        } catch (ClassNotFoundException e) {
          throw new NoClassDefFoundError(resource("needs"));
        }
      }
      return List.of(source.equals(KEPT) && !has("changesKept") ? source : resource("answer"));
    }

    @Override
    public void close() {
      Events.OPEN.decrementAndGet();
    }
  }
}
