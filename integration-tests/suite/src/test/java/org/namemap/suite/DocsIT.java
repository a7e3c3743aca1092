package org.namemap.suite;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.DefinitionException;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.TestJar;
import org.namemap.mappers.Mappers;

/** Holds the README and the pages under docs/ to the product. */
public class DocsIT {
  private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern CONSOLE =
      Pattern.compile("(?s)```(?:console\n|xml\n(?=<project|<!-- ))(.*?)```");
  private static final Pattern SAVED = Pattern.compile("<project|<!-- (\\S+) -->");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*");
  private static final Pattern PRINTED = Pattern.compile("println\\(.*// (.*)");
  private static final Pattern CLASS = Pattern.compile("(?m)^public final class (\\w+)");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Build.file("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md").map(Build::file),
              docs.filter(Files::isRegularFile).sorted())
          .toList();
    }
  }

  /**
   * Each snippet is compiled with only its own imports, and those that are statements run in turn,
   * on the main pages twice. A comment after println is what it prints.
   */
  @Test
  public void javaSnippetsCompileAndPrintWhatTheySay() throws Exception {
    Path work = temporary.getRoot().toPath();
    Files.createDirectory(work.resolve("plugins"));
    Files.writeString(temporary.newFolder("src", "a").toPath().resolve("B.java"), "");
    Files.writeString(work.resolve("build.xml"), "<project><flattenmapper id='flat'/></project>");
    TestJar jar = new TestJar();
    StringBuilder statements = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (Path page : pages()) {
      for (Matcher snippet = JAVA.matcher(Files.readString(page)); snippet.find(); ) {
        String code = snippet.group(1);
        Matcher type = CLASS.matcher(code);
        if (type.find()) {
          jar.source(type.group(1), code);
        } else {
          String name = "Snippet" + calls.length();
          String imports =
              IMPORT.matcher(code).results().map(MatchResult::group).collect(joining());
          jar.source(
              name,
              "%s class %s { static void run() throws Exception {%s}}"
                  .formatted(imports, name, IMPORT.matcher(code).replaceAll("")));
          int times = ReaderIT.PAGES.contains(page) ? 2 : 1;
          calls.append((name + ".run();").repeat(times));
          statements.append(code.repeat(times));
        }
      }
    }
    jar.source(
        "Snippets",
        "public class Snippets { public static void main(String[] unused) throws Exception {"
            + calls
            + "}}");
    String libraries =
        "namemap-.*|commons-csv|jackson-.*|snakeyaml|junit|hamcrest-core|osgi.core|osgi.annotation|org.osgi.service.component.annotations|org.apache.felix.healthcheck.api";
    Path snippets =
        jar.writeTo(work.resolve("snippets.jar"), Build.jars(libraries).toArray(Path[]::new));

    List<String> expected =
        PRINTED.matcher(statements).results().map(comment -> comment.group(1)).toList();
    assertTrue(expected.size() > 5);
    assertEquals(
        expected,
        Outcome.of(work, Build.jdkTool("java"), "-cp", Build.path(libraries, snippets), "Snippets")
            .success()
            .lines()
            .toList());
  }

  /**
   * The {@code console} blocks of a page run in turn in one empty folder, which the page calls
   * /home/you. Each line after a "$ " is a command, and the lines below it are what it prints. An
   * Ant project in an {@code xml} block is saved there as build.xml, and other XML under the name
   * in its first comment.
   */
  @Test
  public void consoleSessionsPrintWhatTheyShow() throws Exception {
    for (Path page : pages().stream().filter(each -> !ReaderIT.PAGES.contains(each)).toList()) {
      Path work = temporary.newFolder().toPath().toRealPath();
      for (Matcher block = CONSOLE.matcher(Files.readString(page)); block.find(); ) {
        Matcher saved = SAVED.matcher(block.group(1));
        if (saved.lookingAt()) {
          Files.writeString(
              work.resolve(requireNonNullElse(saved.group(1), "build.xml")), block.group(1));
          continue;
        }
        StringBuilder script =
            new StringBuilder("export XDG_STATE_HOME=$PWD/.state LC_ALL=C.UTF-8; exec 2>&1\n");
        StringBuilder expected = new StringBuilder();
        for (String line : block.group(1).lines().toList()) {
          (line.startsWith("$ ") ? script : expected)
              .append(line.replaceFirst("^\\$ (\\./)?", ""))
              .append('\n');
        }
        String printed =
            Outcome.ofShell(work, script.toString()).out().replace(work.toString(), "/home/you");
        assertEquals(
            page + "\n" + script, withoutTimes(expected.toString()), withoutTimes(printed));
      }
    }
  }

  static String withoutTimes(String text) {
    return text.replaceAll("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d", "TIME");
  }

  @Test
  public void theReferenceIsWhatTheProvidersSay() throws IOException {
    Path fresh =
        Files.writeString(
            Build.file("integration-tests/suite/target/reference.md"), Reference.of(Xml.REGISTRY));
    assertEquals(
        "copy " + fresh + " to docs/",
        Files.readString(fresh),
        Files.readString(Build.file("docs/reference.md")));
  }

  @Test
  public void theTableOfEnginesIsWhatTheyDo() throws IOException {
    List<String> rows =
        Files.readAllLines(Build.file("docs/design/regexp-engines.md")).stream()
            .filter(line -> line.startsWith("| `") && line.split(" \\| ", -1).length == 5)
            .toList();
    assertTrue(rows.size() > 5);
    for (String row : rows) {
      List<String> cells =
          List.of(
              row.substring(2, row.length() - 2)
                  .replace("`", "")
                  .replace("\\|", "|")
                  .replace("\\r", "\r")
                  .split(" \\| "));
      assertEquals(
          row,
          cells.subList(2, 5),
          Stream.of("jdk", "oro", "jakarta")
              .map(engine -> search(engine, cells.get(0), cells.get(1)))
              .toList());
    }
  }

  private static String search(String engine, String pattern, String name) {
    try {
      return Xml.REGISTRY
          .create(Mappers.regexp(pattern, "\\0").with("engine", engine))
          .map(name)
          .stream()
          .findFirst()
          .orElse("no match");
    } catch (DefinitionException e) {
      return "refused";
    }
  }

  @Test
  public void linksLeadToFilesAndHeadings() throws IOException {
    for (Path page : pages()) {
      for (Matcher link =
              Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
          link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(
            page + ": " + link.group(),
            Files.exists(target)
                && (link.group(2) == null || anchorsIn(target).contains(link.group(2))));
      }
    }
  }

  private static List<String> anchorsIn(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            heading ->
                heading
                    .replaceAll("[^\\w -]", "")
                    .strip()
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT))
        .toList();
  }
}
