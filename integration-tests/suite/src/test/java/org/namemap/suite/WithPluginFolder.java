package org.namemap.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Definition;
import org.namemap.fixtures.TestJar;

/** A folder for real plugins, and a log that they write to through a system property. */
public abstract class WithPluginFolder {
  static final Definition STAMP = Definition.of("stampmapper");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  final List<String> log = new CopyOnWriteArrayList<>();
  Path folder;
  private long clock;

  @Before
  public void createFolderAndLog() throws IOException {
    folder = temporary.newFolder().toPath();
    System.getProperties().put("test.log", log);
  }

  @After
  public void removeLog() {
    System.getProperties().remove("test.log");
  }

  /** Returns a statement that adds the value of {@code expression} to the log. */
  static String logs(String expression) {
    return "((java.util.List<Object>) System.getProperties().get(\"test.log\")).add("
        + expression
        + ");";
  }

  static TestJar stamp(String version) {
    return TestJar.plugin("stamp", "source + \"@" + version + "\"")
        .header("Bundle-Version", version);
  }

  Path build(TestJar jar, Path... libraries) throws IOException {
    return jar.writeTo(temporary.newFolder().toPath().resolve("built.jar"), libraries);
  }

  /** Puts a file in the folder in one step, with a time that no earlier one had. */
  void deploy(Path file, String name) throws IOException {
    Path draft = Files.copy(file, folder.resolve(".draft"));
    Files.setLastModifiedTime(draft, FileTime.fromMillis(++clock * 1000));
    Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }
}
