package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMentions;

import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Outcome;

/** The launcher's class-data archive is only ever a gain in speed. */
public class ClassDataIT {
  private static final String MAP = "namemap map -t glob --from '*' --to '*.bak' a";
  private static final Outcome MAPPED = new Outcome(0, "a.bak\n", "");

  @ClassRule public static final TemporaryFolder made = new TemporaryFolder();
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @BeforeClass
  public static void theFirstRunMakesAnArchive() throws Exception {
    Outcome.ofShell(
            made.getRoot().toPath(),
            "XDG_CACHE_HOME=$PWD "
                + MAP
                + " && timeout 120 sh -c 'until [ -f namemap/*.jsa ] && ! [ -d namemap/*.work ]; do sleep 0.2; done'")
        .success();
  }

  private Outcome withArchive(String script) throws Exception {
    return Outcome.ofShell(
        temporary.getRoot().toPath(),
        "cp -r '"
            + made.getRoot()
            + "/namemap' .; export XDG_CACHE_HOME=$PWD; archive=$(echo namemap/*.jsa); chmod u+w $archive; "
            + script);
  }

  @Test
  public void laterRunsUseIt() throws Exception {
    assertMentions(
        withArchive("JAVA_OPTS=-verbose:class " + MAP).success(),
        "org.namemap.cli.Main source: shared objects file");
  }

  @Test
  public void aDamagedOneChangesNothing() throws Exception {
    assertEquals(
        MAPPED,
        withArchive(
            "dd if=/dev/zero of=$archive bs=4096 seek=100 count=100 conv=notrunc 2>/dev/null; "
                + MAP));
  }

  @Test
  public void oneThatIsCutShortChangesNothing() throws Exception {
    assertEquals(MAPPED, withArchive("head -c 100000 $archive > part; mv part $archive; " + MAP));
  }

  @Test
  public void aCacheThatCannotBeWrittenChangesNothing() throws Exception {
    assertEquals(MAPPED, withArchive("touch file; XDG_CACHE_HOME=$PWD/file " + MAP));
  }
}
