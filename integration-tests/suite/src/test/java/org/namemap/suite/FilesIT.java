package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Outcome;

/** Files on the real disk, with real signals, bytes and users. */
public class FilesIT {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Outcome shell(String script) throws Exception {
    return Outcome.ofShell(temporary.getRoot().toPath(), "export LC_ALL=C.UTF-8; " + script);
  }

  /** Job control keeps SIGINT from being ignored in the background. */
  private Outcome signal(String name, String command, String file) throws Exception {
    return shell(
        "set -m; "
            + command
            + " & until compgen -G '"
            + file
            + "' >/dev/null || ! kill -0 $!; do :; done; kill -"
            + name
            + " $!; wait $!");
  }

  @Test
  public void aSignalPutsAMoveBack() throws Exception {
    shell("mkdir s; cd s; seq 10000 29999 | xargs touch").success();
    String before = shell("ls -A s").success();
    for (String name : List.of("INT", "TERM", "HUP")) {
      Outcome outcome =
          signal(name, "namemap move -t glob --from '*' --to 'old-*' s s", "s/old-10000");
      assertMentions(outcome.err(), "The move was interrupted. Every file is back");
      assertEquals(before, shell("ls -A s").success());
    }
  }

  @Test
  public void aSignalEndsACopyWithoutADraft() throws Exception {
    shell("mkdir s; truncate -s 2G s/big").success();
    assertMentions(
        signal("INT", "namemap copy -t identity s d", "d/.namemap-*").err(),
        "The copy was interrupted",
        "drafts are deleted");
    assertEquals("./s/big\n", shell("find . -type f").success());
  }

  @Test
  public void aNameThatIsNotUtf8StopsOnlyARunThatNeedsIt() throws Exception {
    shell(
            "mkdir s; touch s/a.jpeg s/$'caf\\xe9.doc'; namemap move -t glob --from '*.jpeg' --to '*.jpg' s s && test -e s/a.jpg")
        .success();
    assertMentions(
        shell("namemap copy -t identity s d").err(), "not valid in this locale's encoding");
    shell("rm -r s").success();
  }

  @Test
  public void aWorkingFolderThatIsNotUtf8HasNoLookAlike() throws Exception {
    assertEquals(
        "2\n",
        shell(
                "mkdir s $'caf\\xe9'; touch s/a; top=$PWD; cd $'caf\\xe9'; namemap move -t identity $top/s out && test -e out/a && ls .. | wc -l; cd ..; rm -r caf*")
            .out());
  }

  @Test
  public void aDryRunFindsMissingPermissionsThatTheRunNeeds() throws Exception {
    // Root may do anything until it gives up its capabilities.
    String namemap =
        "$([ $(id -u) = 0 ] && echo setpriv --bounding-set=-all --inh-caps=-all) namemap ";
    assumeTrue(shell(namemap + "--version").status() == 0);
    shell(
            "mkdir -p s/locked s/closed s/open; touch s/locked/a s/open/secret s/open/b; chmod 555 s/locked; chmod 0 s/closed s/open/secret")
        .success();
    assertMentions(
        shell(namemap + "move -n -t identity s d").err(),
        "closed: cannot read",
        "locked: permission to write");
    assertMentions(
        shell(namemap + "copy -n -t identity s d").err(), "open/secret: permission to read");
    shell(namemap + "move -t identity --include 'open/*' s d && chmod -R u+rwx s d").success();
  }
}
