package org.namemap.registry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Location;
import org.namemap.api.MappingException;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;

public class GuardTest {
  private static final Definition INNER = Definition.of("inner").at(new Location("f", 2, 3));
  private static final Definition OUTER = Definition.of("outer").containing(INNER);

  /** Returns a registry in which "outer" adds a mark to the name and passes it to "inner". */
  private static MapperRegistry registry(FileNameMapper inner) {
    return Stub.registryOf(
        new Stub(Descriptor.of("inner", "I."), context -> inner),
        new Stub(
            Descriptor.of("outer", "O.").withTraits(Trait.CONTAINS_MAPPERS),
            context -> {
              FileNameMapper child = context.mappers().get(0);
              return source -> child.map(source + "!");
            }));
  }

  @Test
  public void aPluginsFailureNamesItsElementAndTheCallersName() {
    FileNameMapper mapper = registry(source -> List.of(source.substring(9))).create(OUTER);
    MappingException failure = assertThrows(MappingException.class, () -> mapper.map("a"));
    assertTrue(
        failure.getMessage(),
        failure.getMessage().startsWith("f:2:3: <inner>: cannot map \"a\": "));
    assertTrue(failure.getCause() instanceof IndexOutOfBoundsException);
  }

  @Test
  public void aLibraryThatMissesAServiceFailsOnlyTheName() {
    FileNameMapper mapper =
        registry(
                source -> {
                  throw new ServiceConfigurationError("no codec");
                })
            .create(INNER);
    assertEquals("no codec", assertThrows(MappingException.class, () -> mapper.map("a")).reason());
  }

  @Test
  public void nullFromAPluginNeverReachesTheCaller() {
    FileNameMapper mapper = registry(source -> null).create(INNER);
    assertTrue(
        assertThrows(MappingException.class, () -> mapper.map("a"))
            .reason()
            .contains("returned null"));
  }

  @Test
  public void reportsTheFaultsOfAllElementsAtOnce() {
    Definition bad = Definition.of("outer").containing(INNER.with("x", ""), INNER.with("y", ""));
    assertEquals(
        1,
        assertThrows(DefinitionException.class, () -> registry(List::of).create(bad))
            .getSuppressed()
            .length);
  }

  @Test
  public void aTraceShowsWhereAThirdPartyDroppedTheName() {
    Trace trace =
        registry(source -> List.of()).explainer(OUTER, Environment.defaults()).explain("a");
    assertEquals(
        List.of(new Trace(INNER, "a!", List.of(), Optional.empty(), List.of())), trace.steps());
  }
}
