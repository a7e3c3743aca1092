package org.namemap.testkit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Definition;
import org.namemap.spi.MapperProvider;

/** A contract finds its plugin's registrations, and demands only the hosts that it declares. */
public class RegistrationContractTest {
  private static final String SERVICE = MapperProvider.class.getName();
  private static final String PROVIDER =
      """
      package mine;
      import org.namemap.spi.*;
      public class %s implements MapperProvider {
        public Descriptor descriptor() { return Descriptor.of("subject", "Under test."); }
        public SingleTargetMapper create(Context context) { return name -> name; }
      }
      """;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final List<URLClassLoader> loaders = new ArrayList<>();

  @Before
  public void compileTwoProviders() throws Exception {
    run(
        "javac",
        "-proc:none",
        "-cp",
        api(),
        "-d",
        path("classes"),
        write("src/Subject.java", PROVIDER.formatted("Subject")),
        write("src/Sibling.java", PROVIDER.formatted("Sibling")));
  }

  @After
  public void closeTheLoaders() throws IOException {
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }

  @Test
  public void registrationsMayBeInAnotherFolderThanTheClasses() throws Exception {
    writeModule("provides " + SERVICE + " with mine.Subject;");
    writeServices("resources", "mine.Subject");
    writeComponent("resources", "mine.Subject");
    contract("classes", "resources").isRegisteredForAllThreeHosts();
  }

  @Test
  public void aServicesFileAloneIsEnough() throws Exception {
    writeServices("resources", "mine.Subject");
    write("resources/META-INF/MANIFEST.MF", "Bundle-SymbolicName: mine\n");
    contract("classes", "resources").isRegisteredForAllThreeHosts();
  }

  @Test
  public void aComponentAloneIsEnough() throws Exception {
    writeComponent("resources", "mine.Subject");
    contract("classes", "resources").isRegisteredForAllThreeHosts();
  }

  @Test
  public void aProviderThatIsRegisteredNowhereFails() throws Exception {
    assertBroken(contract("classes")::isRegisteredForAllThreeHosts, "META-INF/services lacks");
  }

  @Test
  public void aProviderThatTheServicesFileLacksFails() throws Exception {
    writeServices("resources", "mine.Sibling");
    writeComponent("classes", "mine.Subject");
    assertBroken(
        contract("classes", "resources")::isRegisteredForAllThreeHosts, "META-INF/services lacks");
  }

  @Test
  public void aProviderThatTheModuleDescriptorLacksFails() throws Exception {
    writeModule("");
    writeServices("resources", "mine.Subject");
    assertBroken(
        contract("classes", "resources")::isRegisteredForAllThreeHosts,
        "the module descriptor lacks");
  }

  @Test
  public void aProviderThatTheComponentsLackFails() throws Exception {
    writeServices("resources", "mine.Subject");
    writeComponent("resources", "mine.Sibling");
    assertBroken(
        contract("classes", "resources")::isRegisteredForAllThreeHosts, "no @Component provides");
  }

  @Test
  public void aJarIsHeldToTheHostsThatItDeclares() throws Exception {
    writeServices("classes", "mine.Subject");
    writeModule("");
    run("jar", "cMf", path("mine.jar"), "-C", path("classes"), ".");
    assertBroken(contract("mine.jar")::isRegisteredForAllThreeHosts, "the module descriptor lacks");
  }

  @Test
  public void theDescriptorsOfOtherJarsAndFoldersAreNotThePlugins() throws Exception {
    writeServices("resources", "mine.Subject");
    writeServices("other", "other.Provider");
    writeComponent("other", "other.Provider");
    run("javac", "-d", path("other"), write("other-src/module-info.java", "module other {}"));
    run("jar", "cMf", path("other.jar"), "-C", path("other"), ".");
    MapperContract contract = contract("other.jar", "other", "classes", "resources");
    contract.isRegisteredForAllThreeHosts();
    contract.itsCapabilityAgreesWithItsDescriptor();
  }

  @Test
  public void aStaleCapabilityAmongTheResourcesFails() throws Exception {
    writeServices("resources", "mine.Subject");
    write(
        "resources/META-INF/MANIFEST.MF",
        "Provide-Capability: org.namemap.plugin;kind=mapper;name=old\n");
    assertBroken(
        contract("classes", "resources")::itsCapabilityAgreesWithItsDescriptor, "name=old");
  }

  private static void assertBroken(ThrowingRunnable rule, String words) {
    assertMentions(assertThrows(AssertionError.class, rule).getMessage(), words);
  }

  private MapperContract contract(String... classPath) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath) {
      urls.add(new File(path(entry)).toURI().toURL());
    }
    URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader());
    loaders.add(loader);
    MapperProvider provider =
        (MapperProvider) loader.loadClass("mine.Subject").getConstructor().newInstance();
    return new MapperContract(provider, Definition.of("subject")) {};
  }

  private void writeServices(String folder, String className) throws IOException {
    write(folder + "/META-INF/services/" + SERVICE, className);
  }

  private void writeComponent(String folder, String className) throws IOException {
    write(
        folder + "/META-INF/MANIFEST.MF",
        "Service-Component: OSGI-INF/*.xml\nProvide-Capability: org.namemap.plugin;kind=mapper;name=any\n");
    write(
        folder + "/OSGI-INF/component.xml",
        "<component><implementation class='%s'/><service><provide interface='%s'/></service></component>"
            .formatted(className, SERVICE));
  }

  private void writeModule(String provides) throws Exception {
    run(
        "javac",
        "-proc:none",
        "-p",
        api(),
        "-d",
        path("classes"),
        write(
            "src/module-info.java", "module mine { requires org.namemap.api; " + provides + " }"));
  }

  private static String api() throws Exception {
    return Path.of(MapperProvider.class.getProtectionDomain().getCodeSource().getLocation().toURI())
        .toString();
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }

  private String write(String name, String text) throws IOException {
    Path file = Path.of(path(name));
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private String path(String name) {
    return new File(temporary.getRoot(), name).getPath();
  }
}
