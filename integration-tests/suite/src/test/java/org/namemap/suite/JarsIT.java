package org.namemap.suite;

import static java.util.Objects.requireNonNullElse;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.junit.BeforeClass;
import org.junit.Test;
import org.namemap.fixtures.Build;
import org.namemap.testkit.Registrations;

/** Every library jar is a plain jar, a named module and a bundle, and says the same as each. */
public class JarsIT {
  private static final List<Path> JARS = Build.jars("namemap-(?!fixtures|felix|osgi).*");

  private static Attributes headers(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.getManifest().getMainAttributes();
    }
  }

  @BeforeClass
  public static void findTheJars() {
    assertMentions(JARS.toString(), "namemap-api", "namemap-script-javascript");
  }

  @Test
  public void theThreeHostsFindTheSameProviders() throws IOException {
    Set<String> all = new TreeSet<>();
    for (Path jar : JARS) {
      Registrations found = Registrations.of(jar);
      assertEquals(jar.toString(), found.classPath(), found.modulePath());
      assertEquals(jar.toString(), found.classPath(), found.osgi());
      all.addAll(found.classPath());
    }
    assertEquals(Xml.REGISTRY.installed().size(), all.size());
    assertEquals(List.of(), Xml.REGISTRY.problems());
  }

  @Test
  public void theModuleNameIsTheBundleNameAndTheRootPackage() throws IOException {
    for (Path jar : JARS) {
      ModuleDescriptor module = ModuleFinder.of(jar).findAll().iterator().next().descriptor();
      assertFalse(module.name(), module.isAutomatic());
      assertEquals(module.name(), headers(jar).getValue("Bundle-SymbolicName"));
      assertNull(headers(jar).getValue("DynamicImport-Package"));
      if (!module.name().equals("org.namemap.api")) {
        module
            .packages()
            .forEach(name -> assertTrue(name + " in " + jar, name.startsWith(module.name())));
      }
      String exports = requireNonNullElse(headers(jar).getValue("Export-Package"), "");
      assertEquals(
          module.name(), module.exports().size(), exports.split("version=\"", -1).length - 1);
    }
  }

  /** A library that is nested as a whole jar keeps its own files, so only copied classes count. */
  @Test
  public void aJarThatEmbedsALibraryCarriesItsLicence() throws IOException {
    List<Path> embedding = new ArrayList<>();
    for (Path jar : JARS) {
      try (JarFile file = new JarFile(jar.toFile())) {
        if (file.stream()
            .anyMatch(
                entry ->
                    entry
                        .getName()
                        .matches(
                            ".*/embedded/.*\\.class|(?!org/namemap/|META-INF/|module-info).*\\.class"))) {
          embedding.add(jar);
          assertTrue(
              jar.toString(),
              file.stream()
                  .anyMatch(
                      entry -> entry.getName().matches("META-INF/(LICENSE|licenses/.*[^/])")));
        }
      }
    }
    assertMentions(embedding.toString(), "oro", "jakarta", "beanshell");
  }

  @Test
  public void noBundleNeedsAPackageOfTheJdkBeyondJavaSe() throws IOException {
    for (Path jar : JARS) {
      String imports = requireNonNullElse(headers(jar).getValue("Import-Package"), "");
      for (String clause : imports.replaceAll("\"[^\"]*,[^\"]*\"", "").split(",", -1)) {
        assertTrue(
            jar + ": " + clause,
            !clause.matches("(com\\.sun|sun|jdk)\\..*") || clause.contains("resolution:=optional"));
      }
    }
  }
}
