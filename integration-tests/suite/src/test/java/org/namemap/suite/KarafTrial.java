package org.namemap.suite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.Release;

/** Installs the features in a real Karaf that opens no port and knows no remote repository. */
public class KarafTrial {
  private static final String FEATURES = "tools/karaf/target/classes/features.xml";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path home;

  private void store(Path file, String group, String artifact, String version, String suffix)
      throws IOException {
    Path folder =
        Files.createDirectories(
            home.resolve("system")
                .resolve(group.replace('.', '/'))
                .resolve(artifact)
                .resolve(version));
    Files.copy(file, folder.resolve(artifact + "-" + version + suffix));
  }

  private void append(String file, String lines) throws IOException {
    Path settings = home.resolve("etc").resolve(file);
    Files.writeString(
        settings, (Files.exists(settings) ? Files.readString(settings) : "") + "\n" + lines);
  }

  private void storeRelease(String version, Path features, List<Path> bundles) throws IOException {
    store(features, "org.namemap", "namemap-karaf", version, "-features.xml");
    for (Path jar : bundles) {
      store(jar, "org.namemap", jar.getFileName().toString().replace(".jar", ""), version, ".jar");
    }
  }

  @Before
  public void unpackKaraf() throws Exception {
    home = temporary.getRoot().toPath();
    Path downloads = Build.jar("any").getParent().resolveSibling("karaf");
    Outcome.of(home, "tar", "xzf", downloads.resolve("apache-karaf.tar.gz"), "--strip-components=1")
        .success();
    store(
        downloads.resolve("org.apache.felix.scr.jar"),
        "org.apache.felix",
        "org.apache.felix.scr",
        "2.2.6",
        ".jar");

    store(
        Build.jar("org.osgi.service.component"),
        "org.osgi",
        "org.osgi.service.component",
        "1.5.1",
        ".jar");
    storeRelease(Build.version(), Build.file(FEATURES), Build.jars("namemap-.*"));
    // Karaf downloads the optional parts of its scr feature even where it does not install them.
    Path standard =
        home.resolve(
            "system/org/apache/karaf/features/standard/4.4.10/standard-4.4.10-features.xml");
    Files.writeString(
        standard,
        Files.readString(standard)
            .replaceFirst("(?s)(<feature name=\"scr\".*?)<conditional>.*?(<capability>)", "$1$2"));
    Files.writeString(home.resolve("settings.xml"), "<settings><offline>true</offline></settings>");
    append(
        "org.ops4j.pax.url.mvn.cfg",
        """
        org.ops4j.pax.url.mvn.repositories =
        org.ops4j.pax.url.mvn.settings = ${karaf.home}/settings.xml
        org.ops4j.pax.url.mvn.localRepository = ${karaf.home}/system
        """);
    append(
        "org.apache.karaf.features.cfg",
        "featuresBoot = framework, log, system, feature, shell, jaas, config, bundle\n");
    append("custom.properties", "karaf.shutdown.port = -1\nkaraf.delay.console = true\n");
  }

  @Test
  public void theDocumentedUpgradeLeavesOnlyTheNewReleaseAndKeepsTheMappers() throws Exception {
    Release old = Release.PREVIOUS;
    storeRelease(old.version(), old.file(FEATURES), old.bundles());
    append(
        "org.namemap.mapper-backup.cfg",
        "name = backup\nxml = <globmapper from='*' to='*.bak'/>\n");
    Matcher upgrade =
        Pattern.compile("(?s)```text\n(feature:repo-remove.*?)```")
            .matcher(Files.readString(Build.file("docs/osgi.md")));
    assertTrue(upgrade.find());
    Files.writeString(home.resolve("upgrade"), upgrade.group(1));
    String out =
        runKaraf(
            untilStarted()
                + type(
                    "feature:repo-add mvn:org.namemap/namemap-karaf/"
                        + old.version()
                        + "/xml/features")
                + type("feature:install namemap")
                + typeUntil("namemap:map backup old", "old.bak")
                + type("bundle:list -s")
                + "cat upgrade; "
                + typeUntil("namemap:map backup new", "new.bak")
                + type("bundle:list -s")
                + type("shutdown -f"));

    assertMentions(out, "old.bak", "new.bak");
    int upgraded = out.indexOf("new.bak");
    assertOurBundlesAreActive(old.version(), out.substring(0, upgraded));
    assertOurBundlesAreActive(Build.version(), out.substring(upgraded));
    assertMentions(
        Files.readString(home.resolve("etc/org.apache.karaf.command.acl.namemap.cfg")),
        "map = admin");
  }

  private static void assertOurBundlesAreActive(String version, String listing) {
    assertMentions(listing, "org.namemap.osgi");
    listing
        .lines()
        .filter(line -> line.contains(" org.namemap."))
        .forEach(bundle -> assertMentions(bundle, "Active", version));
  }

  @Test
  public void theFeaturesServeConfiguredMappersAcrossARestartAndRefuseAViewer() throws Exception {
    append("org.namemap.mapper-flat.cfg", "name = flat\nxml = <flattenmapper/>\n");
    append("org.namemap.mapper-backup.cfg", "name = backup\nfile = backup.xml\n");
    append("backup.xml", DocumentedConsumer.CONFIGURATION_FILE);
    String umlaut = "name = %1$s\r\nxml = <mergemapper to='%1$s-\u00dcber'/>\r\n";
    Files.writeString(
        home.resolve("etc/org.namemap.mapper-utf8.cfg"), "\uFEFF" + umlaut.formatted("utf8"));
    Files.writeString(home.resolve("etc/org.namemap.mapper-plain.cfg"), umlaut.formatted("plain"));
    Files.writeString(
        home.resolve("etc/org.namemap.mapper-latin1.cfg"), umlaut.formatted("latin1"), ISO_8859_1);
    Files.writeString(
        home.resolve("backups.xml"),
        """
        <features name="backups" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
          <feature name="backups"><feature>namemap</feature><bundle>%s</bundle></feature>
        </features>
        """
            .formatted(DocumentedConsumer.writeTo(home).toUri()));
    Files.writeString(
        home.resolve("commands"),
        """
        feature:repo-add mvn:org.namemap/namemap-karaf/%s/xml/features
        feature:repo-add file:backups.xml
        feature:install backups namemap-oro namemap-jakarta namemap-scripting namemap-files
        sleep 3
        namemap:status
        namemap:map utf8 a
        namemap:map plain a
        namemap:map latin1 a
        config:meta org.namemap.mapper
        namemap:map "<regexpmapper from='(.)/(.)' to='by-\\\\2-\\\\1' engine='oro'/>" a/b
        namemap:map "<scriptmapper language='javascript'>self.addMappedName(source.toUpperCase())</scriptmapper>" shout
        bundle:list -s | grep org.namemap.files
        help namemap:map
        shutdown -f
        """
            .formatted(Build.version()));
    String out = runKaraf(untilStarted() + "cat commands");
    assertMentions(
        out,
        "Prints the targets of each name",
        "flat: published",
        DocumentedConsumer.PRINTS,
        "utf8-\u00dcber",
        "plain-\u00dcber",
        "latin1-\u00dcber",
        "The mapper as XML",
        "by-b-a",
        "SHOUT");
    assertTrue(out, out.matches("(?s).*Active[^\n]*org.namemap.files.*"));

    append("system.properties", "karaf.local.roles = viewer\n");
    Files.writeString(
        home.resolve("commands"),
        """
        namemap:status
        namemap:map utf8 a
        namemap:explain utf8 a
        logout
        """);
    // The console ends with its input, so the input stays open until the commands have run.
    String asViewer =
        runKaraf(until("is saved as") + "cat commands; " + until("not found.*explain"));
    assertMentions(
        asViewer,
        "utf8: published",
        DocumentedConsumer.PRINTS,
        "Command not found: namemap:map",
        "Command not found: namemap:explain");
    assertFalse(asViewer, asViewer.contains("utf8-\u00dcber"));
  }

  /** Returns a shell command that waits, for a minute at most, until Karaf prints the pattern. */
  private static String until(String pattern) {
    return "for i in $(seq 60); do grep -q '" + pattern + "' out && break; sleep 1; done; ";
  }

  private static String type(String command) {
    return "echo '" + command + "'; ";
  }

  /** Returns a shell command that types a command each second until Karaf prints the pattern. */
  private static String typeUntil(String command, String pattern) {
    return "for i in $(seq 30); do %s sleep 1; grep -q '%s' out && break; done; "
        .formatted(type(command), pattern);
  }

  /** Karaf's console opens before the feature commands are there. */
  private static String untilStarted() {
    return typeUntil("feature:repo-list", "karaf.features/standard");
  }

  /** Runs Karaf with the output of a shell command as its input, and returns what it prints. */
  private String runKaraf(String input) throws Exception {
    String karaf = "LC_ALL=C.UTF-8 TERM=dumb timeout 120 bin/karaf > out 2>&1";
    String out = Outcome.ofShell(home, ": > out; (" + input + ") | " + karaf + "; cat out").out();
    return out.replaceAll("\u001B\\[[0-9;]*m", "");
  }
}
