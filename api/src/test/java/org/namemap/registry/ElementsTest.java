package org.namemap.registry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Attribute;
import org.namemap.spi.ClassResolver;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Provider;

/** How one element is checked, and what its context gives. */
public class ElementsTest {
  private static final Definition M = Definition.of("m");
  private static final Definition PART = Definition.of("part");
  private static final Attribute<Integer> SIZE = Attribute.integer("size", "How big.").orElse(1);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("m", "M.")
          .withType("t")
          .with(Toys.VALUE, SIZE, Attribute.CLASSPATH)
          .withPart(Toys.PART)
          .withPart(Descriptor.of("other", "O."));

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Environment environment = Environment.defaults();
  private Function<Context, Object> reader = context -> context.get(SIZE);
  private final RegistryBuilder builder =
      MapperRegistry.builder()
          .add(
              new Stub(
                  DESCRIPTOR,
                  context -> {
                    String read = String.valueOf(reader.apply(context));
                    return source -> List.of(read);
                  }));

  private String read(Definition definition) {
    return builder.build().create(definition, environment).map("a").get(0);
  }

  private void assertRefusal(Definition definition, String end) {
    String message = assertThrows(DefinitionException.class, () -> read(definition)).getMessage();
    assertTrue(message, message.contains(end));
  }

  @Test
  public void aFaultInAnAttributeSaysWhatWouldWork() {
    assertRefusal(M.with("sise", "2"), "has no attribute \"sise\". Did you mean \"size\"?");
    assertRefusal(M.with("type", "t"), "It takes: value, text, size, classpath.");
    assertRefusal(M.containing(Definition.of("other").with("x", "")), "It takes none.");
    assertRefusal(M.with("size", "x"), "must be a whole number.");
    assertRefusal(M.with("value", "").with("text", ""), "Keep one.");
    assertRefusal(M.containing(PART), "needs the attribute \"value\". The value.");
    assertRefusal(M.withText(" t "), "takes no text, but contains \"t\".");
    assertEquals(
        "2",
        read(
            Definition.of("mapper")
                .with("type", "t")
                .with("size", "2")
                .with("id", "i")
                .withText(" ")));
  }

  @Test
  public void partsComeInOrderAndNoOthersAreTaken() {
    reader =
        context -> context.parts(Toys.PART).stream().map(part -> part.get(Toys.VALUE)).toList();
    assertEquals(
        "[1, 2]",
        read(
            M.containing(PART.with("value", "1"), Definition.of("other"), PART.with("text", "2"))));
    assertRefusal(
        M.containing(Definition.of("parts")),
        "cannot contain <parts>. Did you mean \"part\"? It takes: part, other.");
    assertRefusal(
        M.containing(Definition.of("other").containing(M)), "It takes no nested elements.");
  }

  @Test
  public void atMostAHundredFurtherFaultsAreGathered() {
    assertEquals(
        100,
        assertThrows(
                DefinitionException.class, () -> read(M.containing(Collections.nCopies(200, M))))
            .getSuppressed()
            .length);
  }

  @Test
  public void aFileIsReadInItsEncodingUnlessTheDefinitionIsUntrusted() throws IOException {
    Path folder = temporary.getRoot().toPath();
    Files.writeString(folder.resolve("marked"), "\uFEFFtext");
    Files.writeString(folder.resolve("plain"), "text");
    Files.writeString(folder.resolve("latin"), "\u00e9", ISO_8859_1);
    environment = environment.withBaseDirectory(folder);
    reader = context -> context.readFile(context.get(Toys.VALUE), UTF_8);
    assertEquals("texttext", read(M.with("value", "marked")) + read(M.with("value", "plain")));
    assertRefusal(M.with("value", "latin"), "is not UTF-8 text");
    assertRefusal(M.with("value", "absent"), "no such file");
    environment = Environment.untrusted();
    assertRefusal(M.with("value", "marked"), "cannot read a file");
  }

  @Test
  public void aProviderMayCreateAFilter() {
    builder.add(new Toys.Filters(Descriptor.of("f", "F."), text -> text + "!"));
    reader = context -> context.createFilter(Definition.of("f")).apply("x");
    assertEquals("x!", read(M));
  }

  @Test
  public void withoutAResolverThereIsNoClassPath() {
    reader = context -> context.classLoader().equals(getClass().getClassLoader());
    assertEquals("true", read(M));
    assertRefusal(M.with("classpath", "a.jar"), "add the jar namemap-loader");
    assertRefusal(
        Definition.of("mapper").with("classname", "x.Y"), "It is no registered provider.");
    environment = Environment.untrusted();
    assertRefusal(M, "cannot load a class");
  }

  @Test
  public void aResolverLoadsClassesThatCloseWithTheirMapper() {
    List<String> closed = new ArrayList<>();
    class Loaded implements MapperProvider, AutoCloseable {
      @Override
      public Descriptor descriptor() {
        return Descriptor.of("loaded", "L.");
      }

      @Override
      public FileNameMapper create(Context context) {
        return List::of;
      }

      @Override
      public void close() {
        closed.add("provider");
      }
    }
    builder.classResolver(
        new ClassResolver() {
          @Override
          public ClassLoader open(List<Path> classPath, ClassLoader parent) throws IOException {
            if (classPath.get(0).endsWith("bad")) {
              throw new IOException("shut");
            }
            return parent;
          }

          @Override
          public Provider resolve(String className, ClassLoader loader)
              throws ClassNotFoundException {
            return switch (className) {
              case "x.Good" -> new Loaded();
              case "x.Filter" -> new Toys.Filters(Descriptor.of("f", "F."), text -> text);
              case "x.Useless" -> throw new IllegalArgumentException("no use");
              case "x.Broken" -> throw new LinkageError("broken", new Error("cause"));
              default -> throw new ClassNotFoundException();
            };
          }
        });
    Definition generic =
        Definition.of("mapper").with("classname", "x.Good").with("classpath", "a.jar");
    builder.copy().build().open(generic, environment).close();
    assertEquals(List.of("provider"), closed);
    assertRefusal(generic.with("classpath", "bad"), "cannot open the classpath: shut");
    Map.of(
            "x.Filter",
            "is a filter, not a mapper",
            "x.Useless",
            "x.Useless: no use",
            "x.Broken",
            "LinkageError: broken: java.lang.Error: cause",
            "x.Absent",
            "a.jar (missing).")
        .forEach((name, words) -> assertRefusal(generic.with("classname", name), words));
  }

  @Test
  public void anUntrustedDefinitionGetsNoProviderThatRunsCodeOrReadsFiles() {
    environment = Environment.untrusted();
    for (Trait trait : List.of(Trait.RUNS_CODE, Trait.READS_FILES)) {
      builder.add(Stub.constant(Descriptor.of(trait.name(), "R.").withTraits(trait), "x"));
      assertRefusal(Definition.of(trait.name()), "untrusted");
    }
  }
}
