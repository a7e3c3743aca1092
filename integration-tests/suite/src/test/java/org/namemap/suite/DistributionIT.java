package org.namemap.suite;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;

/** The packaged command line, in a shell. */
public class DistributionIT {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Outcome shell(String script) throws Exception {
    return Outcome.ofShell(temporary.getRoot().toPath(), script);
  }

  @Test
  public void theLauncherWorksThroughALinkAndKeepsArgumentsWholeInTheCLocale() throws Exception {
    assertEquals(
        new Outcome(0, "\u00e9 b.java.bak\n", ""),
        shell(
            "ln -s '"
                + Build.file("namemap")
                + "' link; LANG=C LC_ALL=C ./link map -t glob --from '*.java' --to '*.java.bak' $'\\xc3\\xa9 b.java' C.properties"));
  }

  @Test
  public void theArchiveWorksElsewhereAndWithoutAPlugin() throws Exception {
    String unpacked = "'with space'/namemap-" + Build.version();
    shell(
            "mkdir 'with space'; tar xzf '"
                + Build.file("tools/cli/target/namemap-" + Build.version() + ".tar.gz")
                + "' -C 'with space'; rm "
                + unpacked
                + "/lib/namemap-mapper-glob-*")
        .success();
    assertEquals(
        "a.B\n",
        shell(unpacked + "/bin/namemap map -t package --from '*.java' --to '*' a/B.java")
            .success());
    Outcome glob = shell(unpacked + "/bin/namemap map -t glob --from '*' --to '*' a");
    assertEquals(2, glob.status());
    assertMentions(glob.err(), "--type glob: no such type", "Installed: case");
  }

  @Test
  public void mapsTheListingOfARealJar() throws Exception {
    String listing = "'" + Build.jdkTool("jar") + "' tf '" + Build.jar("ant") + "'";
    String expected =
        shell(listing + " | sed -n 's,/,.,g; s/^\\(.*\\)\\.class$/TEST-\\1.xml/p'").success();
    assertMentions(expected, "TEST-org.apache.tools.ant.Project.xml");
    assertEquals(
        expected,
        shell(listing + " | namemap map -x '<packagemapper from=\"*.class\" to=\"TEST-*.xml\"/>'")
            .success());
  }

  @Test
  public void tenMillionNamesPassThroughASmallHeap() throws Exception {
    assertEquals(
        "10000000",
        shell(
                "seq 10000000 | JAVA_OPTS=-Xmx64m namemap map -t glob --from '*' --to 'some/folder/*' | wc -l")
            .success()
            .strip());
  }

  @Test
  public void endsQuietlyWhenTheReaderHasGone() throws Exception {
    assertEquals(
        new Outcome(0, "y\n", ""), shell("namemap map -t identity < <(yes 2>/dev/null) | head -1"));
  }

  @Test
  public void checkKeepsItsStatusWhenTheReaderHasGone() throws Exception {
    assertEquals(2, shell("echo '<globmapper/>' > bad.xml; namemap check bad.xml | true").status());
  }

  @Test
  public void aGlobLoadsNoEngine() throws Exception {
    String loaded =
        shell("JAVA_OPTS=-verbose:class namemap map -t glob --from '*' --to '*' a").success();
    assertMentions(loaded, "GlobProvider");
    assertEquals(
        List.of(),
        loaded
            .lines()
            .filter(
                line ->
                    line.matches(
                        ".*(org\\.mozilla|\\.embedded\\.|org\\.apache\\.bsf|JdkRegexp ).*"))
            .toList());
  }

  @Test
  public void whatAScriptPrintsIsNoResult() throws Exception {
    assertEquals(
        new Outcome(0, "a\n", "noise\n"),
        shell(
            "namemap map -x '<scriptmapper language=\"beanshell\">System.out.println(\"noise\"); self.addMappedName(source);</scriptmapper>' a"));
  }

  @Test
  public void theGogoShellReadsStandardInputToItsEnd() throws Exception {
    assertMentions(
        shell("echo namemap:status | timeout 60 namemap felix").success(),
        "No mapper is configured.");
  }

  @Test
  public void felixPrintsNoWarningOnAnyJdkBesideThisOne() throws Exception {
    Path jdks = Path.of(System.getProperty("java.home")).getParent();
    Outcome outcome =
        shell(
            """
            for release in '%s'/*/release; do
              grep -qE 'JAVA_VERSION="(1[7-9]|[2-9][0-9])' "$release" || continue
              JAVA_HOME=$(dirname "$release") namemap felix -c namemap:status || exit
            done
            """
                .formatted(jdks));
    assertMentions(outcome.success(), "No mapper is configured.");
    assertEquals("", outcome.err());
  }

  @Test
  public void felixDeploysAPluginAndAConfigurationAndLeavesNoCache() throws Exception {
    Path deploy = temporary.newFolder("deploy").toPath();
    Files.copy(Build.jar("strip-version"), deploy.resolve("strip.jar"));
    Files.writeString(deploy.resolve("bare.xml"), "<stripversionmapper/>");
    Files.writeString(
        deploy.resolve("org.namemap.mapper-bare.cfg"), "name = bare\nfile = bare.xml\n");
    assertEquals(
        "bare: published\n  plugins: com.example.stripversion "
            + System.getProperty("project.version")
            + "\na.jar\n",
        shell(
                "mkdir tmp; JAVA_OPTS=-Djava.io.tmpdir=tmp namemap felix --deploy deploy -c namemap:status -c 'namemap:map \"<stripversionmapper/>\" a-1.jar' && ls -A tmp")
            .success());
  }

  @Test
  public void felixSurvivesALogServiceAndCopiesOfItsOwnBundlesAsTheyComeAndGo() throws Exception {
    Path deploy = temporary.newFolder("deploy").toPath();
    for (Path jar : Build.jars("org.apache.felix.(log|configadmin|fileinstall)")) {
      Files.copy(jar, deploy.resolve(jar.getFileName()));
    }
    String map = "echo 'namemap:map \"<flattenmapper/>\" a/";
    assertMentions(
        shell(
                "{ "
                    + map
                    + "first'; sleep 3; mv deploy/* .; sleep 2; mv *.jar deploy; sleep 2; "
                    + map
                    + "last'; } | timeout -s KILL 60 namemap felix --deploy deploy")
            .success(),
        "first\n",
        "last\n");
  }

  @Test
  public void aPluginLearnsTheSourceFolder() throws Exception {
    Files.copy(
        Build.jar("content-hash"), temporary.newFolder("plugins").toPath().resolve("hash.jar"));
    assertEquals(
        "app.ba7816bf.js\n",
        shell(
                "mkdir site; printf abc > site/app.js; namemap copy --plugins plugins -t contenthash site out && ls out")
            .success());
  }

  @Test
  public void eachShellCommandHasHelpInGogo() throws Exception {
    Path folder = temporary.getRoot().toPath();
    for (String ask : List.of("help namemap:%s", "namemap:%s --help")) {
      String commands =
          Stream.of("list", "map", "explain", "status")
              .map(name -> " -c '" + ask.formatted(name) + "'")
              .collect(joining());
      assertMentions(
          Outcome.ofShell(folder, "namemap felix" + commands).success(),
          "Lists each provider",
          "Prints the targets",
          "Shows what each element",
          "Shows whether each configured mapper");
    }
  }

  @Test
  public void aMissingOrOldJavaGivesOneLineAndStatusTwo() throws Exception {
    Outcome missing = shell("JAVA_HOME=$PWD/none namemap --version");
    Outcome old =
        shell(
            """
        mkdir -p old/bin
        printf '#!/bin/sh\\necho openjdk version \\\\"11.0.2\\\\" >&2\\n' > old/bin/java; chmod +x old/bin/java
        JAVA_HOME=$PWD/old namemap --version
        """);
    assertMentions(old.err(), "is Java 11.0.2");
    for (Outcome each : List.of(missing, old)) {
      assertEquals(2, each.status());
      assertEquals(1, each.err().lines().count());
      assertMentions(each.err(), "Install Java 17");
    }
  }

  @Test
  public void bothArchivesHoldTheSameFilesWithTheDocsAndLicences() throws Exception {
    String archive = Build.file("tools/cli/target/namemap-" + Build.version()).toString();
    String files = " | grep -v '/$' | sort";
    String zip = shell("'" + Build.jdkTool("jar") + "' tf '" + archive + ".zip'" + files).success();
    assertEquals(zip, shell("tar tzf '" + archive + ".tar.gz'" + files).success());
    assertMentions(
        zip, "/README.md", "/docs/files.md", "/licenses/picocli/LICENSE", "/bin/namemap.cmd");
    assertFalse(zip, zip.matches("(?s).*(CONTRIBUTING|architecture|design/).*"));
  }
}
