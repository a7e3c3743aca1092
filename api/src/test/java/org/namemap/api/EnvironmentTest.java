package org.namemap.api;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.Test;

public class EnvironmentTest {
  @Test
  public void laterPropertiesWinUnlessTheyAreDefaults() {
    Environment first = Environment.defaults().withProperties(Map.of("a", "1"));
    assertEquals(Map.of("a", "2"), first.withProperties(Map.of("a", "2")).givenProperties());
    assertEquals(
        Map.of("a", "1", "b", "2"),
        first.withDefaultProperties(Map.of("a", "2", "b", "2")).givenProperties());
  }

  @Test
  public void onlyATrustedOneSeesSystemProperties() {
    assertEquals(
        System.getProperty("java.version"),
        Environment.defaults().allProperties().get("java.version"));
    assertEquals(
        Set.of("basedir", "file.separator"), Environment.untrusted().allProperties().keySet());
    assertEquals(Optional.empty(), Environment.defaults().property(""));
  }

  @Test
  public void theBaseDirectoryAndTheSeparatorAreProperties() {
    Environment chosen =
        Environment.defaults()
            .withBaseDirectory(Path.of("a/../b"))
            .withDefaultBaseDirectory(Path.of("c"))
            .withFileSeparator('\\');
    assertEquals(Optional.of(Path.of("b").toAbsolutePath().toString()), chosen.property("basedir"));
    assertEquals(Optional.of("\\"), chosen.property("file.separator"));
  }

  @Test
  public void refusesWhatMakesNoSense() {
    Environment environment = Environment.defaults();
    assertThrows(IllegalArgumentException.class, () -> environment.withFileSeparator(':'));
    assertThrows(
        IllegalArgumentException.class, () -> environment.withScriptTimeout(Duration.ZERO));
    assertThrows(
        IllegalArgumentException.class,
        () -> environment.withScriptTimeout(Duration.ofSeconds(-1)));
    assertThrows(
        NullPointerException.class,
        () -> environment.withProperties(Collections.singletonMap("a", null)));
  }
}
