package org.namemap.registry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;
import org.namemap.spi.Context;
import org.namemap.spi.Deadline;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.SingleTargetMapper;

/** The limits that the registry holds any mapper to. */
public class BoundsTest {
  private static final String LONGEST = "x".repeat(Limits.NAME_LENGTH);
  private static final Definition M = Definition.of("m");

  private static MapperRegistry registryOf(Function<Context, FileNameMapper> factory) {
    return Stub.registryOf(
        new Stub(Descriptor.of("m", "M.").withTraits(Trait.CONTAINS_MAPPERS), factory));
  }

  private static void assertFails(FileNameMapper mapper, String name, String words) {
    String reason = assertThrows(MappingException.class, () -> mapper.map(name)).reason();
    assertTrue(reason, reason.contains(words));
  }

  @Test
  public void namesMayBeExactlyAsLongAsTheLimit() {
    for (FileNameMapper inner :
        List.<FileNameMapper>of(
            name -> List.of(name + "!"), (SingleTargetMapper) name -> name + "!")) {
      FileNameMapper mapper = registryOf(context -> inner).create(M);
      assertEquals(Limits.NAME_LENGTH, mapper.map(LONGEST.substring(1)).get(0).length());
      assertFails(mapper, LONGEST, "a target name is longer");
      assertFails(mapper, LONGEST + "x", "it is longer");
    }
  }

  @Test
  public void tooManyTargetsAreRefused() {
    assertFails(
        registryOf(context -> name -> Collections.nCopies(Limits.TARGETS + 1, "")).create(M),
        "a",
        "10,000 targets");
  }

  @Test
  public void anOverflowingStackIsALimit() {
    assertFails(
        registryOf(
                context ->
                    name -> {
                      throw new StackOverflowError();
                    })
            .create(M),
        "a",
        "thread's stack");
  }

  private static Definition doubling(int levels) {
    return Stream.iterate(M, inner -> M.containing(inner, inner))
        .skip(levels)
        .findFirst()
        .orElseThrow();
  }

  private static MapperRegistry repeating() {
    return registryOf(
        context -> {
          List<FileNameMapper> nested = context.mappers();
          return name -> {
            for (int i = 0; i < name.length(); i++) {
              nested.forEach(each -> each.map(name));
            }
            return List.of(name);
          };
        });
  }

  @Test
  public void callsAreCountedForEachNameByItself() {
    FileNameMapper mapper = repeating().create(doubling(8));
    assertFails(mapper, "abcd", "10,000,000 calls");
    assertEquals(List.of("a"), mapper.map("a"));
  }

  @Test
  public void aTraceHasALimitOfItsOwn() {
    Explainer explainer = repeating().explainer(doubling(3), Environment.defaults());
    assertEquals(Optional.empty(), explainer.explain("x".repeat(10)).failure());
    assertTrue(
        explainer.explain("x".repeat(40)).failure().orElseThrow().reason().contains("64 MiB"));
  }

  /**
   * Returns a mapper that outlasts the deadline on the name "slow", and then calls a nested one.
   */
  private static FileNameMapper slowIn(Environment environment) {
    return registryOf(
            context ->
                name -> {
                  for (FileNameMapper nested : context.mappers()) {
                    if (name.equals("slow")) {
                      outlastTheDeadline();
                    }
                    nested.map(name);
                  }
                  return List.of(name);
                })
        .create(M.containing(M), environment);
  }

  private static void outlastTheDeadline() {
    try {
      Thread.sleep(1600);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  public void anUntrustedDefinitionHasANewDeadlineForEachName() {
    FileNameMapper mapper = slowIn(Environment.untrusted());
    assertFails(mapper, "slow", "1.5 seconds");
    Deadline.check("between two names, nothing is timed");
    assertEquals(List.of("quick"), mapper.map("quick"));
  }

  @Test
  public void aTrustedDefinitionHasNoDeadline() {
    assertEquals(List.of("slow"), slowIn(Environment.defaults()).map("slow"));
  }
}
