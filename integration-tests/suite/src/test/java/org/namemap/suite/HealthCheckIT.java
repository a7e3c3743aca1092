package org.namemap.suite;

import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.TestJar;

/** Runs the health check of the page on OSGi in Felix. */
public class HealthCheckIT {
  /** Waits for the check with the configured names, and for every mapper to be applied. */
  private static final String PROBE =
      """
      package probe;
      import org.apache.felix.hc.api.*;
      import org.osgi.framework.*;
      public class Probe implements BundleActivator {
        private BundleContext context;
        public void start(BundleContext context) {
          this.context = context;
          context.registerService(Probe.class, this, FrameworkUtil.asDictionary(
              java.util.Map.of("osgi.command.scope", "probe", "osgi.command.function", "health")));
        }
        public void stop(BundleContext context) {}
        public String health(String filter) throws Exception {
          for (int i = 0; i < 3000; i++, Thread.sleep(20)) {
            for (var check : context.getServiceReferences(HealthCheck.class, filter)) {
              Result result = context.getService(check).execute();
              StringBuilder text = new StringBuilder("result: " + result.getStatus());
              result.forEach(entry -> text.append("\\n").append(entry.getMessage()));
              if (text.indexOf("STARTING") < 0) return text.toString();
            }
          }
          throw new IllegalStateException("The check gives no result.");
        }
      }
      """;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path deploy;

  @Before
  public void deployTheCheckAndOneSoundMapper() throws Exception {
    deploy = temporary.newFolder("deploy").toPath();
    for (Path jar : Build.jars("org.apache.felix.healthcheck.api|slf4j-(api|nop)")) {
      Files.copy(jar, deploy.resolve(jar.getFileName()));
    }
    DocumentedBundle.write("MapperCheck", deploy);
    new TestJar()
        .source("probe.Probe", PROBE)
        .header("Bundle-ManifestVersion", "2")
        .header("Bundle-SymbolicName", "probe")
        .header("Bundle-Activator", "probe.Probe")
        .header("Import-Package", "org.osgi.framework,org.apache.felix.hc.api")
        .writeTo(
            deploy.resolve("probe.jar"),
            Build.jar("org.apache.felix.framework"),
            Build.jar("org.apache.felix.healthcheck.api"));
    configure("flat", "<flattenmapper/>");
  }

  private void configure(String name, String xml) throws IOException {
    Files.writeString(
        deploy.resolve("org.namemap.mapper-" + name + ".cfg"),
        "name = " + name + "\nxml = " + xml + "\n");
  }

  private String healthOfBackupAndFlat() throws Exception {
    Files.writeString(deploy.resolve("mappercheck.cfg"), "names = [\"backup\", \"flat\"]\n");
    return health("(&(hc.tags=namemap)(names=backup))");
  }

  private String health(String filter) throws Exception {
    return Outcome.ofShell(deploy, "namemap felix --deploy . -c 'probe:health \"" + filter + "\"'")
        .success();
  }

  @Test
  public void theCheckPassesIfEachExpectedMapperIsPublished() throws Exception {
    configure("backup", "<globmapper from='*' to='*.bak'/>");
    configure("unexpected", "<globmapper/>");
    assertMentions(
        healthOfBackupAndFlat(), "result: OK", "backup is published.", "flat is published.");
  }

  @Test
  public void theCheckFailsIfAMapperIsAbsent() throws Exception {
    assertMentions(healthOfBackupAndFlat(), "result: CRITICAL", "backup is absent.");
  }

  @Test
  public void theCheckFailsIfAMapperIsNotPublished() throws Exception {
    configure("backup", "<unknownmapper/>");
    assertMentions(
        healthOfBackupAndFlat(), "result: CRITICAL", "backup is WAITING", "unknownmapper");
  }

  @Test
  public void theCheckFailsIfAMapperHasAWarning() throws Exception {
    Files.writeString(deploy.resolve("backup.xml"), "<mergemapper to='${folder}'/>");
    Files.writeString(
        deploy.resolve("org.namemap.mapper-backup.cfg"), "name = backup\nfile = backup.xml\n");
    assertMentions(
        healthOfBackupAndFlat(),
        "result: CRITICAL",
        "backup is published.",
        "\"folder\" is not defined");
  }

  @Test
  public void theCheckFailsIfAPluginHasAProblem() throws Exception {
    configure("backup", "<globmapper from='*' to='*.bak'/>");
    TestJar.plugin("broken", "source")
        .header("Import-Package", "org.namemap.api,org.namemap.spi,absent")
        .writeTo(deploy.resolve("broken.jar"));
    assertMentions(
        healthOfBackupAndFlat(), "result: CRITICAL", "backup is published.", "example.broken");
  }

  @Test
  public void theCheckFailsWithoutExpectedNames() throws Exception {
    assertMentions(
        health("(hc.tags=namemap)"), "result: CRITICAL", "No mapper names are configured.");
  }
}
