package org.namemap.testkit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.registry.MapperRegistry;

/**
 * Assertions about one mapper.
 *
 * <pre>{@code
 * assertMapper(glob("*.java", "*.bak")).maps("A.java", "A.bak").ignores("A.txt");
 * }</pre>
 */
public final class MapperAssert {
  private final FileNameMapper mapper;

  private MapperAssert(FileNameMapper mapper) {
    this.mapper = mapper;
  }

  /** Starts assertions about {@code mapper}. */
  public static MapperAssert assertMapper(FileNameMapper mapper) {
    return new MapperAssert(mapper);
  }

  /** Starts assertions about a definition, with the plugins on the class path and Unix names. */
  public static MapperAssert assertMapper(Definition definition) {
    return assertMapper(definition, Environment.defaults().withFileSeparator('/'));
  }

  /** Starts assertions about a definition, with the plugins on the class path. */
  public static MapperAssert assertMapper(Definition definition, Environment environment) {
    return new MapperAssert(MapperRegistry.load().create(definition, environment));
  }

  /** Asserts that no mapper is created, and that the message holds each of {@code words}. */
  public static void assertRefused(Definition definition, String... words) {
    assertRefused(() -> MapperRegistry.load().create(definition), words);
  }

  /** Asserts that {@code action} throws a {@link DefinitionException} that holds {@code words}. */
  public static void assertRefused(Runnable action, String... words) {
    assertMentions(assertThrows(DefinitionException.class, action::run).getMessage(), words);
  }

  /** Asserts that {@code message} holds each of {@code words}. */
  public static void assertMentions(@Nullable String message, String... words) {
    for (String word : words) {
      assertTrue(
          "\"" + word + "\" is missing from: " + message,
          message != null && message.contains(word));
    }
  }

  /** Asserts that {@code source} has exactly these targets, in this order. */
  public MapperAssert maps(String source, String... targets) {
    assertEquals("the targets of \"" + source + "\"", List.of(targets), mapper.map(source));
    return this;
  }

  /** Asserts that none of {@code sources} has a target. */
  public MapperAssert ignores(String... sources) {
    for (String source : sources) {
      maps(source);
    }
    return this;
  }

  /** Asserts that {@code source} ends in a {@link MappingException} that holds {@code words}. */
  public MapperAssert failsOn(String source, String... words) {
    assertMentions(
        assertThrows(MappingException.class, () -> mapper.map(source)).getMessage(), words);
    return this;
  }

  /** Asserts that eight threads which share the mapper get the answers that one thread gets. */
  public MapperAssert isThreadSafeOn(List<String> sources) {
    Race.assertSameAnswers(mapper::map, sources);
    return this;
  }
}
