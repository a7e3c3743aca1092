package org.namemap.suite;

import static java.util.stream.Collectors.joining;
import static org.namemap.testkit.MapperAssert.assertMapper;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Churn;
import org.namemap.fixtures.Waiting;

/** Real JSR 223 engines, each with two mappers on four threads. */
@RunWith(Parameterized.class)
public class EnginesTrial {
  private final Definition script;

  public EnginesTrial(String language, String jars, String code) throws IOException {
    try (Stream<Path> all = Files.list(Build.jar("any").getParent().resolveSibling("engines"))) {
      String classPath =
          all.filter(jar -> jar.getFileName().toString().matches(jars))
              .map(Path::toString)
              .collect(joining(File.pathSeparator));
      script =
          Definition.of("scriptmapper")
              .with("language", language)
              .with("classpath", classPath)
              .withText(code);
    }
  }

  @Parameterized.Parameters(name = "{0}")
  public static Object[][] engines() {
    return new Object[][] {
      {"groovy", "groovy.*", "def f(s) { s + '!' }; kept = source; self.addMappedName(f(kept))"},
      {"nashorn", "nashorn.*|asm.*", "kept = source; self.addMappedName(kept + '!')"},
      {"jython", "jython.*", "kept = source\nself.addMappedName(kept + '!')"},
      {
        "ruby",
        "jruby.*",
        "kept = source; binding.local_variable_get(:self).addMappedName(kept + '!')"
      }
    };
  }

  @Test
  public void eachThreadGetsItsOwnAnswers() throws Exception {
    List<FileNameMapper> mappers =
        List.of(Xml.REGISTRY.create(script), Xml.REGISTRY.create(script));
    AtomicInteger names = new AtomicInteger();
    Churn.run(
        1,
        () -> {
          int number = names.incrementAndGet();
          assertMapper(mappers.get(number % 2)).maps("n" + number, "n" + number + "!");
        },
        cycle -> Waiting.until("800 names are mapped", () -> names.get() >= 800));
  }
}
