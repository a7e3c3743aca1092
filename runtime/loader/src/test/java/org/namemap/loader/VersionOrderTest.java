package org.namemap.loader;

import static org.junit.Assert.assertEquals;
import static org.namemap.loader.JarBuilder.plugin;

import java.io.IOException;
import org.junit.Test;

/** Which of two versions of a plugin wins in a folder. */
public class VersionOrderTest extends WithFolders {
  private static JarBuilder bundle(String version) {
    return plugin("a", version)
        .header("Bundle-SymbolicName", "a")
        .header("Bundle-Version", version);
  }

  private String winnerOf(String firstFile, JarBuilder first, String secondFile, JarBuilder second)
      throws IOException {
    empty(folder);
    put(firstFile, first);
    put(secondFile, second);
    try (PluginFolder plugins = open()) {
      return answer(plugins, A);
    }
  }

  private String winnerOfBundles(String first, String second) throws IOException {
    return winnerOf("one.jar", bundle(first), "two.jar", bundle(second));
  }

  private String winnerOfFiles(String first, String second) throws IOException {
    return winnerOf(first, plugin("a", first), second, plugin("a", second));
  }

  @Test
  public void aReleaseWinsOverItsSnapshotsAndCandidates() throws IOException {
    assertEquals("1.0.0", winnerOfBundles("1.0.0", "1.0.0.SNAPSHOT"));
    assertEquals("1.0.0", winnerOfBundles("1.0.0", "1.0.0.RC1"));
    assertEquals("1.0.0.Final", winnerOfBundles("1.0.0.Final", "1.0.0.rc2"));
    assertEquals("a-1.0.jar", winnerOfFiles("a-1.0.jar", "a-1.0.CR1.jar"));
  }

  @Test
  public void aTimeStampIsASnapshotIfTheFileNameSaysSo() throws IOException {
    JarBuilder stamped = bundle("1.0.0.202601021530");
    assertEquals("1.0.0", winnerOf("a-1.0.jar", bundle("1.0.0"), "a-1.0-SNAPSHOT.jar", stamped));
    assertEquals(
        "1.0.0", winnerOf("a-1.0.jar", bundle("1.0.0"), "a-1.0-20260102.153000-3.jar", stamped));
  }

  @Test
  public void otherQualifiersMakeAVersionHigher() throws IOException {
    assertEquals("1.0.0.202601021530", winnerOfBundles("1.0.0", "1.0.0.202601021530"));
    assertEquals("1.0.0.patch1", winnerOfBundles("1.0.0", "1.0.0.patch1"));
    assertEquals("1.0.0.source", winnerOfBundles("1.0.0", "1.0.0.source"));
  }

  @Test
  public void candidatesKeepTheirOrderAndWinOverAnEarlierRelease() throws IOException {
    assertEquals("1.0.0.RC10", winnerOfBundles("1.0.0.RC9", "1.0.0.RC10"));
    assertEquals("1.1.0.SNAPSHOT", winnerOfBundles("1.0.0", "1.1.0.SNAPSHOT"));
  }

  @Test
  public void theVersionInAFileNameMayFollowAVOrAnUnderscore() throws IOException {
    assertEquals("a-v10.jar", winnerOfFiles("a-v9.jar", "a-v10.jar"));
    assertEquals("a_2.jar", winnerOfFiles("a_1.jar", "a_2.jar"));
  }

  @Test
  public void aCandidateStillWinsOverTheMilestonesAndBetasBeforeIt() throws IOException {
    assertEquals("1.0.0.RC1", winnerOfBundles("1.0.0.M1", "1.0.0.RC1"));
    assertEquals("1.0.0.CR1", winnerOfBundles("1.0.0.Beta1", "1.0.0.CR1"));
    assertEquals("a-1.0.jar", winnerOfFiles("a-1.0.jar", "a-1.0rc1.jar"));
  }
}
