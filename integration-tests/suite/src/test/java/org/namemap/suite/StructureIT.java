package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;

/** Rules about the project's structure that no compiler checks. */
public class StructureIT {
  private static final Pattern DEPENDENCY =
      Pattern.compile("(?m)^\\s+(org\\.namemap\\S*)\\s+->\\s+(org\\.namemap\\S*)");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** Returns what each unexported package of a jar uses among the others. */
  private Map<String, Set<String>> packageGraph(Path jar) throws IOException {
    ModuleDescriptor module = ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    Set<String> unexported = new HashSet<>(module.packages());
    module.exports().forEach(each -> unexported.remove(each.source()));
    StringWriter report = new StringWriter();
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(
                new PrintWriter(report),
                new PrintWriter(report),
                "-verbose:package",
                "--ignore-missing-deps",
                classesOf(jar).toString());
    assertEquals(report.toString(), 0, status);
    Map<String, Set<String>> graph = new TreeMap<>();
    DEPENDENCY
        .matcher(report.toString())
        .results()
        .filter(each -> unexported.contains(each.group(1)) && unexported.contains(each.group(2)))
        .forEach(
            each ->
                graph.computeIfAbsent(each.group(1), unused -> new TreeSet<>()).add(each.group(2)));
    return graph;
  }

  /**
   * Unpacks a jar's own classes. With the module descriptor, jdeps would ask for every dependency.
   */
  private Path classesOf(Path jar) throws IOException {
    Path folder = temporary.newFolder().toPath();
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry :
          entries
              .filter(each -> each.toString().matches("/org/namemap/(?!.*/embedded/).*\\.class"))
              .toList()) {
        Files.copy(entry, folder.resolve(entry.toString().replace('/', '_')));
      }
    }
    return folder;
  }

  /** Returns the packages that are in a cycle, or that use one. */
  private static Set<String> inACycle(Map<String, Set<String>> graph) {
    Set<String> left = new TreeSet<>(graph.keySet());
    for (int round = 0; round < graph.size(); round++) {
      left.removeIf(name -> Collections.disjoint(graph.get(name), left));
    }
    return left;
  }

  @Test
  public void aCycleIsFound() {
    assertEquals(
        Set.of("a", "b"),
        inACycle(Map.of("a", Set.of("b"), "b", Set.of("a", "c"), "c", Set.of("d"))));
  }

  @Test
  public void unexportedPackagesFormNoCycle() throws IOException {
    Set<String> checked = new TreeSet<>();
    for (Path jar : Build.jars("namemap-(?!fixtures|felix).*")) {
      Map<String, Set<String>> graph = packageGraph(jar);
      assertEquals(graph.toString(), Set.of(), inACycle(graph));
      checked.addAll(graph.keySet());
    }
    assertMentions(
        checked.toString(),
        "org.namemap.xml.ant.run",
        "org.namemap.files.undo",
        "org.namemap.osgi.config");
  }

  @Test
  public void everyMapperModuleIsInTheBomInAllAndInTheKarafFeatures() throws IOException {
    List<String> modules;
    try (Stream<Path> folders = Files.list(Build.file("builtin-mappers"))) {
      modules =
          folders
              .filter(folder -> Files.exists(folder.resolve("pom.xml")) && !folder.endsWith("all"))
              .map(folder -> "namemap-mapper-" + folder.getFileName())
              .toList();
    }
    assertTrue(modules.contains("namemap-mapper-glob"));
    for (String module : modules) {
      assertMentions(Files.readString(Build.file("tools/bom/pom.xml")), ">" + module + "<");
      assertMentions(
          Files.readString(Build.file("tools/karaf/src/main/resources/features.xml")),
          "/" + module + "/");
      // The script mapper runs code, so an application must ask for it by name.
      assertEquals(
          module,
          !module.endsWith("-script"),
          Files.readString(Build.file("builtin-mappers/all/pom.xml")).contains(">" + module + "<"));
    }
  }
}
