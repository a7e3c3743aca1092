package org.namemap.testkit.hosts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Environment;
import org.namemap.api.MapperException;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.Installed;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.RegistryBuilder;
import org.namemap.spi.Provider;
import org.namemap.testkit.Examples;
import org.namemap.testkit.Registrations;
import org.osgi.framework.BundleException;

/**
 * Loads a plugin's packaged jar in a plugin folder and in Apache Felix, and runs the examples of
 * its providers there. Neither host lets the plugin see the test's class path, so a missing library
 * shows. The goal {@code verify} of {@code namemap-maven-plugin} does this. In another build, or if
 * the examples need host objects, extend it in a test that runs after packaging:
 *
 * <pre>{@code
 * public class PackagedPluginIT extends PackagedPluginContract {
 *   public PackagedPluginIT() {
 *     super(Path.of(System.getProperty("plugin.jar")));
 *   }
 * }
 * }</pre>
 *
 * @since 0.3.0
 */
public abstract class PackagedPluginContract {
  /** Holds the plugin folder and the framework's cache. */
  @Rule public final TemporaryFolder hostFolders = new TemporaryFolder();

  private final Path jar;
  private final Environment environment;
  private final Set<String> hostPackages;

  /** Tries the plugin in {@code jar}. */
  protected PackagedPluginContract(Path jar) {
    this(jar, Environment.defaults());
  }

  /**
   * Tries a plugin that needs something from its host.
   *
   * @param environment what the examples run in
   * @param hostPackages the packages on the test's class path that the plugin expects its host to
   *     have, such as those of its host objects
   */
  protected PackagedPluginContract(Path jar, Environment environment, String... hostPackages) {
    this.jar = jar;
    this.environment = environment;
    this.hostPackages = Set.of(hostPackages);
  }

  /** The jar works by itself in a plugin folder. */
  @Test
  public void worksInAPluginFolder() throws IOException {
    Path folder = hostFolders.newFolder().toPath();
    Files.copy(jar, folder.resolve(requireNonNull(jar.getFileName())));
    Set<String> own = providerClasses();
    RegistryBuilder others = MapperRegistry.builder();
    for (Installed each : MapperRegistry.load(getClass().getClassLoader()).installed()) {
      if (!own.contains(each.provider().getClass().getName())) {
        others.add(each.provider());
      }
    }
    try (PluginFolder plugins =
        PluginFolder.builder(List.of(folder))
            .logChanges(false)
            .application(others)
            .parentClassLoader(new HostPackagesOnly())
            .open()) {
      assertWorksIn(plugins);
    } catch (MapperException e) {
      throw withAdvice(e);
    }
  }

  /** The jar resolves and works as a bundle, beside namemap's own bundles alone. */
  @Test
  public void worksInFelix() throws IOException, BundleException, InterruptedException {
    EmbeddedFelix felix =
        new EmbeddedFelix(
            hostFolders.newFolder().toPath(), getClass().getClassLoader(), hostPackages);
    try {
      assertWorksIn(felix.registryWith(jar));
    } catch (BundleException | MapperException e) {
      throw withAdvice(e);
    } finally {
      felix.stop();
    }
  }

  private static AssertionError withAdvice(Exception failure) {
    return new AssertionError(
        failure.getMessage()
            + "\nIf a class or package is missing: only dependencies of the scopes compile and runtime are packed, and none of org.namemap. Name the packages that the host supplies in <hostPackages> of namemap-maven-plugin, or in the constructor of your PackagedPluginContract.",
        failure);
  }

  private void assertWorksIn(MapperRegistry registry) throws IOException {
    assertEquals("what failed to load", List.of(), registry.problems());
    Set<String> expected = providerClasses();
    assertFalse(jar + " registers no provider", expected.isEmpty());
    List<Provider> providers =
        registry.installed().stream()
            .map(Installed::provider)
            .filter(each -> expected.contains(each.getClass().getName()))
            .toList();
    assertEquals(
        "the providers that the host found",
        expected,
        providers.stream().map(each -> each.getClass().getName()).collect(toSet()));
    Examples.assertTheyHold(providers, registry, environment);
    List<String> untried =
        providers.stream()
            .filter(each -> each.descriptor().examples().isEmpty())
            .map(each -> each.getClass().getName())
            .toList();
    assumeTrue(
        "These were loaded but not run, because their descriptors have no example: " + untried,
        untried.isEmpty());
  }

  private Set<String> providerClasses() throws IOException {
    return Registrations.of(jar).classPath().stream()
        .map(entry -> entry.substring(entry.indexOf('=') + 1))
        .collect(toSet());
  }

  /** Shows the plugin the JDK and the host's packages, and nothing else of the class path. */
  private final class HostPackagesOnly extends ClassLoader {
    HostPackagesOnly() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!hostPackages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
        throw new ClassNotFoundException(name);
      }
      return PackagedPluginContract.this.getClass().getClassLoader().loadClass(name);
    }
  }
}
