package org.namemap.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.TestJar;

/** Runs the sample application of docs/embedding.md as a jlink image. */
public class RulesAppIT {
  private static final Path SAMPLE = Build.file("integration-tests/samples/rules-app");

  @ClassRule public static final TemporaryFolder LINKED = new TemporaryFolder();
  @Rule public final TemporaryFolder plugins = new TemporaryFolder();

  @BeforeClass
  public static void link() throws Exception {
    Outcome.of(
            LINKED.getRoot().toPath(),
            Build.jdkTool("jlink"),
            "-p",
            Build.jar("rules-app") + File.pathSeparator + SAMPLE.resolve("target/jars"),
            "--add-modules",
            "com.example.rules",
            "--output",
            "image")
        .success();
  }

  private Process start() throws IOException {
    return new ProcessBuilder(
            LINKED.getRoot().toPath().resolve("image/bin/java").toString(),
            "-m",
            "com.example.rules/com.example.rules.Main",
            SAMPLE.resolve("rules.yaml").toString(),
            plugins.getRoot().toString(),
            "acme")
        .redirectError(LINKED.newFile())
        .start();
  }

  /** The jar is moved into place, so that the application never sees half of it. */
  private void install(String version, String target) throws IOException {
    Path jar = LINKED.newFolder().toPath().resolve("strip-" + version + ".jar");
    TestJar.plugin("stripversion", target).header("Bundle-Version", version).writeTo(jar);
    Files.move(jar, plugins.getRoot().toPath().resolve(jar.getFileName()), ATOMIC_MOVE);
  }

  @Test(timeout = 120_000)
  public void aCheckedRuleTakesAGoodUpgradeAndHoldsBackABadOne() throws Exception {
    install("1.0", "source.replace(\"-1.2\", \"\")");
    Process application = start();
    try (BufferedReader answers = application.inputReader(UTF_8);
        PrintStream requests = new PrintStream(application.getOutputStream(), true, UTF_8)) {
      requests.println("libraries a-3.4.jar");
      assertEquals("[a-3.4.jar]", answers.readLine());

      install("1.1", "source.replaceAll(\"-[0-9.]*[0-9]\", \"\")");
      requests.println("reload");
      requests.println("libraries a-3.4.jar");
      assertEquals("[a.jar]", answers.readLine());

      install("1.2", "\"wrong\"");
      requests.println("reload");
      requests.println("libraries a-3.4.jar");
      assertEquals("[a.jar]", answers.readLine());

      requests.println("status");
      application.getOutputStream().close();
      List<String> status = answers.lines().toList();
      assertEquals("libraries is serving", status.get(0));
      assertEquals("  stripversionmapper from strip-1.1.jar", status.get(2));
      assertEquals(
          "  held back: libraries.children[1]: <expect>: \"lib-1.2.jar\" should give \"lib.jar\", but gives \"wrong\".",
          status.get(3));
      assertEquals(0, application.waitFor());
    } finally {
      application.destroy();
    }
  }

  @Test(timeout = 120_000)
  public void aBrokenPluginAndItsRuleAreReportedWhileTheOtherRuleServes() throws Exception {
    Files.writeString(plugins.newFile("broken.jar").toPath(), "not a jar");
    Process application = start();
    try (BufferedReader answers = application.inputReader(UTF_8)) {
      try (PrintStream requests = new PrintStream(application.getOutputStream(), true, UTF_8)) {
        requests.println("photos may/beach.jpeg");
        requests.println("status");
      }
      assertEquals("[acme/beach.jpg]", answers.readLine());
      String status = String.join("\n", answers.lines().toList());
      assertTrue(status, status.contains("photos is serving"));
      assertTrue(status, status.contains("libraries is refused: libraries.children[0]"));
      assertTrue(status, status.contains("Plugin problem: broken.jar"));
    } finally {
      application.destroy();
    }
  }

  @Test
  public void theManualShowsTheRulesOfTheSample() throws IOException {
    String rules = Files.readString(SAMPLE.resolve("rules.yaml"));
    assertTrue(Files.readString(Build.file("docs/embedding.md")).contains(rules));
  }
}
