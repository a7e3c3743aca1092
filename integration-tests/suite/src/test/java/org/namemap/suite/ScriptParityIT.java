package org.namemap.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.types.optional.ScriptMapper;
import org.apache.tools.ant.util.ScriptManager;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.fixtures.Build;

/**
 * Runs each script of {@code scripts.txt} in Ant, on the libraries' own engines, and in the shipped
 * jars.
 */
@RunWith(Parameterized.class)
public class ScriptParityIT {
  private static final String NAME = "src/a-1.Txt";
  private static final Map<String, String> PROPERTIES = Map.of("a.b", "dotted", "plain", "bean");
  private static final List<String> FAILS = List.of("it fails");

  private final String language;
  private final String code;

  public ScriptParityIT(String line) {
    language = line.substring(0, line.indexOf(' '));
    code = line.substring(line.indexOf(' ') + 1);
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<String> scripts() throws IOException {
    try (InputStream in = ScriptParityIT.class.getResourceAsStream("/scripts.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }

  private List<String> inAnt() {
    Project project = new Project();
    PROPERTIES.forEach(project::setProperty);
    ScriptMapper mapper = new ScriptMapper();
    mapper.setProject(project);
    mapper.setLanguage(language);
    mapper.setManager(ScriptManager.javax);
    mapper.setClasspath(
        new org.apache.tools.ant.types.Path(project, Build.path("rhino-engine|bsh")));
    mapper.addText(code);
    try {
      return List.of(mapper.mapFileName(NAME));
    } catch (BuildException e) {
      assertFalse(e.toString(), e.getMessage().contains("Unable to"));
      return FAILS;
    }
  }

  @Test
  public void givesAntsAnswerForEachName() {
    List<String> expected = inAnt();
    FileNameMapper ours =
        Xml.REGISTRY.create(
            Definition.of("scriptmapper").with("language", language).withText(code),
            Xml.UNIX.withProperties(PROPERTIES));
    for (int time = 0; time < 2; time++) {
      if (expected.equals(FAILS)) {
        assertThrows(MappingException.class, () -> ours.map(NAME));
      } else {
        assertEquals(expected, ours.map(NAME));
      }
    }
  }
}
