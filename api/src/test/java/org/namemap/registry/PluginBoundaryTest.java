package org.namemap.registry;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Script;
import org.namemap.spi.ScriptProvider;
import org.namemap.spi.SingleTargetMapper;

/** Whatever a plugin throws, wherever it throws it, reaches the host in the documented form. */
public class PluginBoundaryTest {
  private static final Descriptor M = Descriptor.of("m", "M.");
  private static final Definition USE = Definition.of("m");
  private static final List<Throwable> FAILURES =
      List.of(
          new IOException("checked"),
          new Error("not written yet"),
          new AssertionError("assertion"),
          new NoClassDefFoundError("lost/Class"),
          new InternalError("a library's bug"),
          new Throwable("neither an exception nor an error"));

  /** Throws a checked exception without declaring it, as Kotlin does. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T, X extends Throwable> T raise(Throwable thrown) throws X {
    throw (X) thrown;
  }

  private static FileNameMapper mapperThatThrows(Throwable thrown) {
    return Stub.registryOf(new Stub(M, context -> source -> raise(thrown))).create(USE);
  }

  @Test
  public void aFailureWhileMappingIsAMappingException() {
    for (Throwable thrown : FAILURES) {
      FileNameMapper single =
          Stub.registryOf(new Stub(M, context -> (SingleTargetMapper) source -> raise(thrown)))
              .create(USE);
      for (FileNameMapper mapper : List.of(single, mapperThatThrows(thrown))) {
        assertSame(thrown, assertThrows(MappingException.class, () -> mapper.map("a")).getCause());
      }
    }
  }

  @Test
  public void aFailureInAFilterNamesTheFilter() {
    for (Throwable thrown : FAILURES) {
      FileNameMapper mapper =
          Stub.registryOf(
                  Toys.chain(), new Toys.Filters(Descriptor.of("f", "F."), text -> raise(thrown)))
              .create(Definition.of("chain").containing(Definition.of("f")));
      MappingException failure = assertThrows(MappingException.class, () -> mapper.map("a"));
      assertSame(thrown, failure.getCause());
      assertTrue(failure.getMessage(), failure.getMessage().startsWith("<f>"));
    }
  }

  @Test
  public void aFailureWhileCreatingIsADefinitionExceptionAndClosesWhatWasBuilt() {
    for (Throwable thrown : FAILURES) {
      List<String> closed = new ArrayList<>();
      MapperRegistry registry =
          Stub.registryOf(
              new Stub(M.withTraits(Descriptor.Trait.CONTAINS_MAPPERS), context -> raise(thrown)),
              new Stub(Descriptor.of("inner", "I."), context -> new Closing("inner", closed)));
      Definition definition = USE.containing(Definition.of("inner"));
      assertSame(
          thrown,
          assertThrows(DefinitionException.class, () -> registry.create(definition)).getCause());
      assertEquals(List.of("inner"), closed);
    }
  }

  @Test
  public void aFailureInAnAttributesParserIsADefinitionException() {
    for (Throwable thrown : FAILURES) {
      Attribute<String> odd = Attribute.of("odd", "Odd.", "anything", text -> raise(thrown));
      MapperRegistry registry = Stub.registryOf(Stub.constant(M.with(odd), "x"));
      Definition definition = USE.with("odd", "1");
      assertSame(
          thrown,
          assertThrows(DefinitionException.class, () -> registry.create(definition)).getCause());
    }
  }

  @Test
  public void aFailureWhileDescribingIsAProblemThatHidesNoOtherProvider() {
    for (Throwable thrown : FAILURES) {
      MapperProvider broken =
          new MapperProvider() {
            @Override
            public Descriptor descriptor() {
              return raise(thrown);
            }

            @Override
            public FileNameMapper create(Context context) {
              return List::of;
            }
          };
      MapperRegistry registry = Stub.registryOf(broken, Stub.constant(M, "x"));
      assertEquals(List.of("x"), registry.create(USE).map("a"));
      assertTrue(registry.problems().get(0).reason().contains(thrown.toString()));
    }
  }

  @Test
  public void aProblemNamesThePluginsLine() {
    Throwable root = new IOException("no table");
    root.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("java.nio.file.Files", "read", "Files.java", 1),
          new StackTraceElement("com.acme.Table", "load", "Table.java", 7)
        });
    assertEquals(
        "a.jar: it failed: java.lang.Error: outer: java.io.IOException: no table, at com.acme.Table.load(Table.java:7)",
        PluginBoundary.problem("a.jar", "it failed", new Error("outer", root)).toString());
  }

  @Test
  public void aFatalErrorPasses() {
    assertThrows(OutOfMemoryError.class, () -> mapperThatThrows(new OutOfMemoryError()).map("a"));
    MapperRegistry registry =
        Stub.registryOf(new Stub(M, context -> raise(new OutOfMemoryError())));
    assertThrows(OutOfMemoryError.class, () -> registry.create(USE));
  }

  @Test
  public void anInterruptionIsNotLost() {
    assertThrows(
        MappingException.class, () -> mapperThatThrows(new InterruptedException()).map("a"));
    assertTrue(Thread.interrupted());
  }

  @Test
  public void anExceptionThatCannotDescribeItselfIsNamedByItsClass() {
    class Mute extends RuntimeException {
      private static final long serialVersionUID = 1L;

      @Override
      public String getMessage() {
        throw new IllegalStateException();
      }
    }
    assertEquals(
        Mute.class.getName(),
        assertThrows(MappingException.class, () -> mapperThatThrows(new Mute()).map("a")).reason());
  }

  @Test
  public void aPluginsOwnMappingExceptionKeepsItsStackTrace() {
    MappingException own = new MappingException("a", "no such row");
    assertArrayEquals(
        own.getStackTrace(),
        assertThrows(MappingException.class, () -> mapperThatThrows(own).map("a")).getStackTrace());
  }

  @Test
  public void codeRunsOnAThreadThatRefusesAContextClassLoader() throws Exception {
    PluginBoundary boundary = new PluginBoundary(new ClassLoader() {});
    FutureTask<String> result = new FutureTask<>(() -> boundary.call(() -> "ran", String::valueOf));
    new Thread(result) {
      @Override
      public void setContextClassLoader(ClassLoader loader) {
        throw new SecurityException();
      }
    }.start();
    assertEquals("ran", result.get());
  }

  @Test
  public void aScriptProviderThatFailsHidesNoOtherLanguage() {
    ScriptProvider broken =
        new ScriptProvider() {
          @Override
          public Descriptor descriptor() {
            return Descriptor.of("broken", "B.").withPriority(1);
          }

          @Override
          public Set<String> languages(Context context) {
            throw new NoClassDefFoundError("lost/Runtime");
          }

          @Override
          public Script compile(Script.Source source, Context context) {
            throw new AssertionError();
          }
        };
    MapperRegistry registry = Stub.registryOf(broken, Toys.scripted(), new Toys().new Language());
    // Its attribute "value" holds a language and a manager, with a slash between them.
    Definition script = Definition.of("scripted");
    assertEquals(List.of("toy"), registry.create(script.with("value", "toy/auto")).map("a"));
    for (String language : List.of("broken/auto", "other/auto")) {
      String message =
          assertThrows(
                  DefinitionException.class, () -> registry.create(script.with("value", language)))
              .getMessage();
      assertTrue(message, message.contains("lost/Runtime"));
    }
  }
}
