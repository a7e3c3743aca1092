package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Test;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.TestJar;
import org.namemap.fixtures.Waiting;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.MapperRegistry;

/** Plugins that bring libraries, and the layouts that they come in. */
public class LibrariesIT extends WithPluginFolder {
  private static final String WHICH_LOADER =
      "Thread.currentThread().getContextClassLoader() == Plugin.class.getClassLoader()";

  private Path library(String answer) throws IOException {
    return build(
        new TestJar()
            .source(
                "lib.Lib",
                "package lib; public class Lib { public static String name() { return \""
                    + answer
                    + "\"; } }"));
  }

  private static TestJar user() {
    return TestJar.plugin("stamp", "lib.Lib.name()").without("module-info");
  }

  private void zip(String name, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
  }

  private void assertGives(String target) throws IOException {
    try (PluginFolder plugins = PluginFolder.open(folder)) {
      assertEquals(List.of(), plugins.problems());
      assertMapper(plugins.create(STAMP)).maps("a", target);
    }
  }

  private String problems() throws IOException {
    try (PluginFolder plugins = PluginFolder.open(folder)) {
      return plugins.problems().toString();
    }
  }

  @Test
  public void theContextClassLoaderIsThePluginsWhileItLoadsCreatesMapsAndCloses()
      throws IOException {
    String note = logs("\"\" + (" + WHICH_LOADER + ")");
    TestJar.plugin(
            "stamp",
            note + "return name -> java.util.List.of(\"\" + (" + WHICH_LOADER + "));",
            "public void close() {" + note + "} {" + note + "}")
        .writeTo(folder.resolve("a.jar"));
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    assertGives("true");
    assertEquals(List.of("true", "true", "true"), log);
    assertSame(callers, Thread.currentThread().getContextClassLoader());
  }

  @Test
  public void everyVersionFindsItsJdbcDriverAndLeavesNoneBehind() throws Exception {
    Path h2 =
        Files.copy(
            Build.jar("h2"), Files.createDirectories(folder.resolve("db/lib")).resolve("h2.jar"));
    TestJar.plugin(
            "stamp",
            "try (var c = java.sql.DriverManager.getConnection(\"jdbc:h2:mem:;DB_CLOSE_ON_EXIT=FALSE\")) { String product = c.getMetaData().getDatabaseProductName(); return name -> java.util.List.of(product); } catch (java.sql.SQLException e) { throw context.refuse(e.toString()); }",
            "")
        .without("module-info")
        .writeTo(folder.resolve("db/db.jar"), h2);
    assertGives("H2");
    assertGives("H2");
    Waiting.untilCollected(loaderAfterUse());
  }

  private WeakReference<ClassLoader> loaderAfterUse() throws IOException {
    try (PluginFolder plugins =
        PluginFolder.builder(List.of(folder)).application(MapperRegistry.builder()).open()) {
      return new WeakReference<>(plugins.installed().get(0).provider().getClass().getClassLoader());
    }
  }

  @Test
  public void aZipHoldsAPluginsFolderOrItsContent() throws IOException {
    Path library = library("zipped");
    byte[] plugin = Files.readAllBytes(build(user(), library));
    for (String top : List.of("", "plugin-1.0/")) {
      zip("a.zip", Map.of(top + "a.jar", plugin, top + "lib/a.jar", Files.readAllBytes(library)));
      assertGives("zipped");
    }
  }

  @Test
  public void aZipEntryCannotLeaveItsFolder() throws IOException {
    zip("a.zip", Map.of("../out.jar", new byte[1]));
    assertMentions(problems(), "a.zip", "../out.jar", "leaves");
  }

  @Test
  public void aZipCannotUnpackBeyondTheLimit() throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
      out.setLevel(1);
      out.putNextEntry(new ZipEntry("big.jar"));
      for (int i = 0; i <= 512; i++) {
        out.write(new byte[1024 * 1024]);
      }
    }
    assertMentions(problems(), "a.zip", "512 MiB");
  }

  @Test
  public void aBundleBringsTheJarsOnItsClassPath() throws IOException {
    Path library = library("nested");
    user()
        .header("Bundle-ClassPath", ".,\"in/lib.jar\";x=y,absent.jar")
        .entry("in/lib.jar", Files.readAllBytes(library))
        .writeTo(folder.resolve("a.jar"), library);
    assertGives("nested");
  }

  @Test
  public void whatLooksLikeAPluginIsReported() throws IOException {
    for (String name : List.of("a.tar.gz", "b/target/deep.jar", "c/classes/P.class", "README.md")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createFile(folder.resolve(name));
    }
    String problems = problems();
    assertMentions(problems, "a.tar.gz", "deep.jar", "P.class");
    assertFalse(problems, problems.contains("README"));
  }

  @Test
  public void aJarWithoutAServicesFileIsToldSo() throws IOException {
    String file = "META-INF/services/org.namemap.spi.MapperProvider";
    stamp("1").without(file).writeTo(folder.resolve("a.jar"));
    assertMentions(problems(), file);
  }

  @Test
  public void aFatJarWhoseServicesWereNotMergedIsToldSo() throws Exception {
    TestJar fat =
        new TestJar()
            .source(
                "Main",
                "public class Main { public static void main(String[] a) { org.namemap.registry.MapperRegistry.load().create(org.namemap.api.Definition.of(\"flattenmapper\")); } }");
    addContent(fat, "namemap-(api|mapper-flatten|mapper-identity)");
    assertMentions(
        Outcome.of(folder, Build.jdkTool("java"), "-cp", build(fat), "Main").err(),
        "no such mapper",
        "META-INF/services");
  }

  private Outcome inModularApplication(String requires, Path... libraries) throws Exception {
    Path[] modules =
        Stream.concat(Stream.of(Build.jar("namemap-loader")), Stream.of(libraries))
            .toArray(Path[]::new);
    Path app =
        build(
            new TestJar()
                .source(
                    "module-info", "module app { requires org.namemap.loader; " + requires + " }")
                .source(
                    "app.Main",
                    "package app; public class Main { public static void main(String[] a) throws Exception { try (var plugins = org.namemap.loader.PluginFolder.open(java.nio.file.Path.of(\".\"))) { System.out.print(plugins.create(org.namemap.api.Definition.of(\"stampmapper\")).map(\"a\")); } } }"),
            modules);
    return Outcome.of(
        folder,
        Build.jdkTool("java"),
        "-p",
        Build.path("namemap-api", modules) + File.pathSeparator + app,
        "-m",
        "app/app.Main");
  }

  @Test
  public void inAModularApplicationAPluginHasItsOwnCopyOfALibrary() throws Exception {
    Path own =
        Files.copy(library("own"), Files.createDirectory(folder.resolve("p")).resolve("lib-2.jar"));
    user()
        .without("META-INF/services/org.namemap.spi.MapperProvider")
        .source(
            "module-info",
            "module example.stamp { requires org.namemap.api; requires lib; provides org.namemap.spi.MapperProvider with example.stamp.Plugin; }")
        .writeTo(folder.resolve("p/p.jar"), own);
    Path applications =
        Files.copy(library("the application's"), temporary.getRoot().toPath().resolve("lib-1.jar"));
    assertEquals("[own]", inModularApplication("requires lib;", applications).success());
  }

  @Test
  public void aJdkModuleThatAPlainJarNeedsIsNamed() throws Exception {
    TestJar.plugin("stamp", "java.net.http.HttpClient.Version.HTTP_2.name()")
        .without("module-info")
        .writeTo(folder.resolve("p.jar"));
    assertMentions(inModularApplication("").err(), "--add-modules java.net.http");
  }

  @Test
  public void aJdkModuleThatAModuleRequiresIsNamed() throws Exception {
    stamp("1")
        .source(
            "module-info",
            "module example.stamp { requires org.namemap.api; requires java.net.http; }")
        .writeTo(folder.resolve("p.jar"));
    assertMentions(inModularApplication("").err(), "--add-modules java.net.http");
  }

  private static final String CONNECT =
      "try (var c = java.sql.DriverManager.getConnection(\"jdbc:h2:mem:\")) { return name -> java.util.List.of(\"connected\"); } catch (java.sql.SQLException e) { throw context.refuse(e.toString()); }";

  @Test
  public void inAModularApplicationAPluginMayCarryAJdbcDriver() throws Exception {
    Path h2 =
        Files.copy(Build.jar("h2"), Files.createDirectory(folder.resolve("p")).resolve("h2.jar"));
    TestJar.plugin("stamp", CONNECT, "")
        .without("module-info")
        .writeTo(folder.resolve("p/p.jar"), h2);
    assertEquals("[connected]", inModularApplication("requires java.sql;").success());
  }

  @Test
  public void theHostKeepsItsJdbcDriverWhenAPluginConnectsFirst() throws Exception {
    Path h2 =
        Files.copy(Build.jar("h2"), Files.createDirectory(folder.resolve("p")).resolve("h2.jar"));
    TestJar.plugin("stamp", CONNECT, "")
        .without("module-info")
        .writeTo(folder.resolve("p/p.jar"), h2);
    Path host =
        build(
            new TestJar()
                .source(
                    "Main",
                    """
                    public class Main {
                      public static void main(String[] unused) throws Exception {
                        try (var plugins = org.namemap.loader.PluginFolder.open(java.nio.file.Path.of("."))) {
                          plugins.create(org.namemap.api.Definition.of("stampmapper"));
                          System.out.print(java.sql.DriverManager.getDriver("jdbc:h2:mem:") instanceof org.h2.Driver);
                        }
                      }
                    }
                    """),
            Build.jar("namemap-loader"),
            h2);
    assertEquals(
        "true",
        Outcome.of(
                folder,
                Build.jdkTool("java"),
                "-cp",
                Build.path("namemap-(api|loader)|h2", host),
                "Main")
            .success());
  }

  @Test
  public void inAModularApplicationTheHostsModulesDoNotExtendAPluginsLibrary() throws Exception {
    Path library =
        new TestJar()
            .source("module-info", "module lib { exports lib; }")
            .source("lib.Part", "package lib; public interface Part {}")
            .writeTo(folder.resolve("p/lib.jar"));
    Path extension =
        build(
            new TestJar()
                .source(
                    "module-info",
                    "module extra { requires lib; provides lib.Part with extra.Dates; }")
                .source("extra.Dates", "package extra; public class Dates implements lib.Part {}"),
            library);
    TestJar.plugin(
            "stamp", "\"parts: \" + java.util.ServiceLoader.load(lib.Part.class).stream().count()")
        .without("module-info")
        .writeTo(folder.resolve("p/p.jar"), library);
    assertEquals(
        "[parts: 0]", inModularApplication("requires extra;", library, extension).success());
  }

  @Test
  public void inAFatJarTheApplicationsVersionIsNotTakenForOurs() throws Exception {
    stamp("1")
        .header("Import-Package", "org.namemap.spi;version=\"[0.2,1)\"")
        .writeTo(folder.resolve("p.jar"));
    TestJar fat =
        new TestJar()
            .header("Implementation-Version", "0.0.1")
            .source(
                "Main",
                "public class Main { public static void main(String[] a) throws Exception { try (var p = org.namemap.loader.PluginFolder.open(java.nio.file.Path.of(\".\"))) { System.out.print(p.problems()); } } }");
    addContent(fat, "namemap-(api|loader)");
    assertEquals(
        "[]",
        Outcome.of(
                folder,
                Build.jdkTool("java"),
                "-cp",
                build(fat, Build.jar("namemap-loader")),
                "Main")
            .success());
  }

  private static void addContent(TestJar fat, String artifacts) throws IOException {
    for (Path part : Build.jars(artifacts)) {
      try (JarFile jar = new JarFile(part.toFile())) {
        for (JarEntry entry :
            jar.stream()
                .filter(each -> each.getName().matches("(org|META-INF/services)/.*[^/]"))
                .toList()) {
          fat.entry(entry.getName(), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
  }
}
