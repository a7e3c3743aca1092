package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Environment;

/** Writes a build file, whose last mapper is the one under test. */
public abstract class InBuild {
  static final String PROBE = "<mergemapper to='${v}'/>";
  static final String DEFAULT = "<property name='v' value='default'/>";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  Environment environment = Environment.defaults();

  Path write(String name, String text) {
    try {
      Path file = temporary.getRoot().toPath().resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  MapperDocument read(String content) {
    return MapperXml.read(
        write(
            "build.xml",
            content.matches("(?s)<(project|!|antlib).*")
                ? content
                : "<project>" + content + "</project>"),
        environment);
  }

  DeclaredMapper last(String content) {
    List<DeclaredMapper> mappers = read(content).mappers();
    return mappers.get(mappers.size() - 1);
  }

  void assertKnown(String to, String content) {
    DeclaredMapper mapper = last(content);
    assertEquals(List.of(), mapper.doubts());
    assertEquals(to, mapper.definition().attribute("to").orElseThrow());
  }

  /** Checks for a doubt that is only a warning, so that a host still renames files. */
  void assertWarning(String guess, String content, String... words) {
    assertDoubt(guess, content, words);
    assertEquals(List.of(), last(content).blockingDoubts());
  }

  void assertDoubt(String guess, String content, String... words) {
    DeclaredMapper mapper = last(content);
    assertFalse(content, mapper.doubts().isEmpty());
    assertMentions(mapper.doubts().get(0).message(), words);
    assertEquals(Set.of(), mapper.undefinedProperties());
    assertEquals(guess, mapper.definition().attribute("to").orElseThrow());
  }
}
