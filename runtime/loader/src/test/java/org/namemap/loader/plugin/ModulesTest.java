package org.namemap.loader.plugin;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.loader.JarBuilder;
import org.namemap.loader.copies.UnusablePluginException;
import org.namemap.registry.Kind;
import org.namemap.spi.Provider;

/** The parts of loading that only a modular application reaches. */
public class ModulesTest {
  private static final HostView HOST =
      new HostView(ModulesTest.class.getClassLoader(), Set.of(), false);

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** Compiles a module with one class, p.C, and returns its folder of classes. */
  private Path compile(String descriptor, String type, String... options) throws IOException {
    Path root = temporary.newFolder().toPath();
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        List.of(
            "-d",
            root.resolve("classes").toString(),
            Files.writeString(root.resolve("module-info.java"), descriptor).toString(),
            Files.writeString(root.resolve("C.java"), "package p; " + type).toString()));
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, arguments.toArray(String[]::new)));
    return root.resolve("classes");
  }

  private static Path pack(Path classes) throws IOException {
    JarBuilder jar = new JarBuilder();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        jar.entry(classes.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return jar.writeTo(classes.resolveSibling("m.jar"));
  }

  private static boolean formsALayer(HostView host, Path... jars) throws IOException {
    try (PluginClassLoader loader = new PluginClassLoader("test", List.of(jars), host, () -> {})) {
      return PluginLayer.define(ModuleLayer.boot(), List.of(jars), loader).isPresent();
    }
  }

  @Test
  public void jarsThatCannotFormALayerRunAsAClassPath() throws IOException {
    Path classes = compile("module one { requires java.sql; }", "class C {}");
    Path one = pack(classes);
    Path needsOne =
        pack(compile("module two { requires one; }", "class C {}", "-p", one.toString()));
    assertTrue(formsALayer(HOST, one));
    assertFalse("a missing module", formsALayer(HOST, needsOne));
    assertFalse("a package in two modules", formsALayer(HOST, one, needsOne));
    assertFalse(
        "one module twice",
        formsALayer(HOST, one, Files.copy(one, one.resolveSibling("copy.jar"))));
    assertFalse("a folder", formsALayer(HOST, classes));
    assertFalse(
        "a shared class", formsALayer(new HostView(HOST.loader(), Set.of("p.C"), false), one));
  }

  @Test
  public void aMissingModuleOfTheJdkIsNamed() throws IOException {
    String absent = "jdk.hotspot.agent";
    assumeTrue(
        ModuleFinder.ofSystem().find(absent).isPresent()
            && ModuleLayer.boot().findModule(absent).isEmpty());
    Path jar = pack(compile("module one { requires " + absent + "; }", "class C {}"));
    assertMentions(
        assertThrows(UnusablePluginException.class, () -> formsALayer(HOST, jar)).getMessage(),
        "Start it with --add-modules " + absent);
    assertTrue(
        formsALayer(
            HOST, pack(compile("module one { requires static " + absent + "; }", "class C {}"))));
    assertMentions(JdkModules.adviceForClass("sun.jvm.hotspot.HSDB").orElseThrow(), absent);
    assertMentions(JdkModules.adviceForClass("java.nothing.Here").orElseThrow(), "jlink");
    assertEquals(Optional.empty(), JdkModules.adviceForClass("javax.inject.Inject"));
    assertEquals(Optional.empty(), JdkModules.adviceForClass("java.util.Absent"));
  }

  @Test
  public void aModuleMayMakeItsProviderWithAProviderMethod() throws Exception {
    Path api = Path.of(Provider.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar =
        pack(
            compile(
                "module x { requires org.namemap.api; provides org.namemap.spi.MapperProvider with p.C; }",
                """
                import org.namemap.spi.*;
                public class C {
                  public static MapperProvider provider() {
                    return new MapperProvider() {
                      public Descriptor descriptor() { return Descriptor.of("made", "M."); }
                      public SingleTargetMapper create(Context context) { return name -> name; }
                    };
                  }
                }
                """,
                "-p",
                api.toString()));
    assertEquals(List.of(), ProviderDeclaration.in(jar, Optional.empty()));
    List<ProviderDeclaration> declared =
        ProviderDeclaration.in(jar, PluginJar.explicitModuleIn(jar));
    assertEquals(List.of(new ProviderDeclaration(Kind.MAPPER, "p.C", true)), declared);
    try (PluginClassLoader loader = new PluginClassLoader("test", List.of(jar), HOST, () -> {})) {
      assertEquals(
          "made", declared.get(0).instantiate(loader.loadClass("p.C")).descriptor().name());
    }
  }
}
