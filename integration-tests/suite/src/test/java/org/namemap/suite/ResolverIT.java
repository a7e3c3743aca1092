package org.namemap.suite;

import static java.util.stream.Collectors.toSet;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import aQute.bnd.build.Container;
import aQute.bnd.repository.fileset.FileSetRepository;
import biz.aQute.resolve.Bndrun;
import biz.aQute.resolve.RunResolution;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.TestJar;

/** What bnd's resolver picks from all our bundles for one requirement. */
public class ResolverIT {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private List<Path> resolve(String requirement, Path... more) throws Exception {
    Path file =
        Files.writeString(
            temporary.newFile("a.bndrun").toPath(),
            "-standalone:\n-runfw: org.apache.felix.framework\n-runee: JavaSE-17\n-resolve.effective: active\n-runrequires: "
                + requirement
                + "\n");
    List<Path> offered =
        new ArrayList<>(
            Build.jars(
                "namemap-(?!cli|felix|testkit|fixtures).*|org.apache.felix.(framework|scr|configadmin)|org.osgi.service.component|org.osgi.util.(function|promise)"));
    offered.addAll(List.of(more));
    try (Bndrun run = Bndrun.createBndrun(null, file.toFile())) {
      run.getWorkspace()
          .addBasicPlugin(
              new FileSetRepository("build", offered.stream().map(Path::toFile).toList()));
      List<Path> picked = new ArrayList<>();
      for (Container bundle : RunResolution.resolve(run, null).reportException().getContainers()) {
        picked.add(bundle.getFile().toPath());
      }
      return picked;
    }
  }

  @Test
  public void theBundlesPickedForTheDocumentedConsumerMapAName() throws Exception {
    Path work = temporary.getRoot().toPath();
    List<Path> picked =
        resolve(
            "osgi.identity;filter:='(osgi.identity=backups)'", DocumentedConsumer.writeTo(work));
    assertFalse(picked.toString(), picked.toString().contains("mapper-glob"));
    assertMentions(picked.toString(), "regexp-jdk");
    Path launcher =
        new TestJar()
            .source(
                "Main",
                """
        import java.util.*; import org.osgi.framework.*;
        public class Main {
          public static void main(String[] arguments) throws Exception {
            var felix = new org.apache.felix.framework.FrameworkFactory().newFramework(Map.of());
            felix.start();
            BundleContext context = felix.getBundleContext();
            for (String jar : List.of(arguments).subList(1, arguments.length)) context.installBundle(new java.io.File(jar).toURI().toString());
            for (Bundle bundle : context.getBundles()) bundle.start();
            String admin = "org.osgi.service.cm.ConfigurationAdmin";
            var service = context.getAllServiceReferences(admin, null)[0];
            var create = service.getBundle().loadClass(admin).getMethod("createFactoryConfiguration", String.class, String.class);
            create.getReturnType().getMethod("update", Dictionary.class).invoke(
                create.invoke(context.getService(service), "org.namemap.mapper", "?"), new Hashtable<>(Map.of("name", "backup", "xml", arguments[0])));
            for (int i = 0; i < 3000 && context.getAllServiceReferences(null, "(namemap.name=backup)") == null; i++) Thread.sleep(20);
            Thread.sleep(500);
            System.exit(0);
          }
        }
        """)
            .writeTo(work.resolve("main.jar"), Build.jar("org.apache.felix.framework"));
    List<Object> command =
        new ArrayList<>(
            List.of(
                Build.jdkTool("java"),
                "-cp",
                Build.path("org.apache.felix.framework", launcher),
                "Main",
                DocumentedConsumer.CONFIGURATION_FILE));
    command.addAll(picked);
    assertMentions(Outcome.of(work, command.toArray()).success(), DocumentedConsumer.PRINTS);
  }

  @Test
  public void thePrintedRequirementsBringJustThePluginsOfADefinition() throws Exception {
    Path work = temporary.getRoot().toPath();
    Files.writeString(
        work.resolve("rule.xml"),
        """
        <mapper>
          <mapper type="flatten"/>
          <regexpmapper from="(.*)" to="\\1" engine="oro"/>
          <filtermapper><trim/></filtermapper>
          <scriptmapper language="beanshell">self.addMappedName(source);</scriptmapper>
        </mapper>
        """);
    String header = Outcome.ofShell(work, "namemap check --requirements rule.xml").success();
    Path consumer =
        new TestJar()
            .source("Consumer", "class Consumer {}")
            .header("Bundle-ManifestVersion", "2")
            .header("Bundle-SymbolicName", "consumer")
            .header("Require-Capability", header.strip().replace("Require-Capability: ", ""))
            .writeTo(work.resolve("consumer.jar"));
    assertEquals(
        Set.copyOf(
            Build.jars(
                "namemap-(mapper-(composite|flatten|regexp|filter|script)|filters|regexp-oro|script-beanshell)")),
        resolve("osgi.identity;filter:='(osgi.identity=consumer)'", consumer).stream()
            .filter(
                jar ->
                    jar.getFileName()
                        .toString()
                        .matches("namemap-(mapper|filters|regexp|script).*"))
            // bnd may add these for the mappers' own requirements of any engine and any language.
            .filter(jar -> !Build.jars("namemap-(regexp-jdk|script-javascript)").contains(jar))
            .collect(toSet()));
  }

  @Test
  public void theBuildersBringTheirMappersFiltersAndAnEngine() throws Exception {
    assertMentions(
        resolve("osgi.identity;filter:='(osgi.identity=org.namemap.mappers)'").toString(),
        "mapper-glob",
        "mapper-chained",
        "namemap-filters",
        "namemap-regexp-jdk");
  }

  @Test
  public void theScriptMapperBringsALanguageAndNotJustABridge() throws Exception {
    String picked = resolve("org.namemap.plugin;filter:='(name=scriptmapper)'").toString();
    assertTrue(picked, picked.matches(".*script-(javascript|beanshell).*"));
  }

  @Test
  public void theRepositoryIndexLeadsToEachBundle() throws Exception {
    Path index = Build.file("tools/repository/target/repository/index.xml");
    Set<Path> indexed = new HashSet<>();
    for (var bundle : aQute.bnd.osgi.repository.XMLResourceParser.getResources(index.toFile())) {
      Path jar = Path.of(aQute.bnd.osgi.resource.ResourceUtils.getURI(bundle).orElseThrow());
      assertTrue(jar.toString(), Files.exists(jar));
      indexed.add(jar.getFileName());
    }
    assertEquals(
        Build.jars("namemap-(?!cli|felix|testkit|fixtures|ant).*").stream()
            .map(Path::getFileName)
            .collect(toSet()),
        indexed);
  }
}
