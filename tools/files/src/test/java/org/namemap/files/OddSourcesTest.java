package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assume.assumeTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.FileNameMapper;

/** What only a real disk can hold, and only a shell can make. */
public class OddSourcesTest {
  private static final boolean IS_LINUX = System.getProperty("os.name").equals("Linux");
  private static final String UNDECODABLE = "\"$(printf 'a\\377')\"";

  /** A folder whose path is too long to be read, by any user. */
  private static final String TOO_DEEP =
      "n=$(printf '%0200d' 0); mkdir deep; cd deep; for i in $(seq 25); do mkdir $n && cd -P $n; done";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private void shell(String script) throws Exception {
    assertEquals(
        0,
        new ProcessBuilder("bash", "-c", script).directory(temporary.getRoot()).start().waitFor());
  }

  private TreeMapping tree(String script, FileNameMapper mapper) throws Exception {
    shell(script);
    return TreeMapping.of(mapper, temporary.getRoot().toPath(), temporary.getRoot().toPath());
  }

  private TreeMapping tree(String script) throws Exception {
    return tree(script, name -> List.of("renamed"));
  }

  @Before
  public void needsLinux() {
    assumeTrue(IS_LINUX);
  }

  @After
  public void deleteWhatJavaCannot() throws Exception {
    if (IS_LINUX) {
      shell("rm -rf ./*");
    }
  }

  @Test
  public void aPipeIsRefused() throws Exception {
    assertMentions(tree("mkfifo p").planMove().conflicts().toString(), "a pipe");
  }

  @Test
  public void aPipeThatKeepsItsNameIsLeftAlone() throws Exception {
    assertEquals(List.of("p"), tree("mkfifo p", List::of).planMove().unchanged());
  }

  @Test
  public void aNameThatDoesNotDecodeIsRefused() throws Exception {
    assertMentions(
        tree("touch " + UNDECODABLE).planMove().conflicts().toString(), "not valid in this locale");
  }

  @Test
  public void aQuestionMarkIsLegible() throws Exception {
    assertEquals(List.of(), tree("touch '?' ").planMove().conflicts());
  }

  @Test
  public void aFolderThatCannotBeReadIsRefused() throws Exception {
    assertMentions(
        tree(TOO_DEEP).planMove().conflicts().toString(), "deep/0", "cannot read", "Exclude it");
  }

  @Test
  public void soIsOneThatAnIncludeReachesOrNames() throws Exception {
    TreeMapping tree = tree(TOO_DEEP);
    for (String include : List.of("deep/**/*.txt", "deep/**/0*")) {
      assertEquals(
          1, tree.selecting(Selection.all().including(include)).planMove().conflicts().size());
    }
  }

  @Test
  public void oneThatNoIncludeReachesDoesNotMatter() throws Exception {
    assertEquals(
        List.of(),
        tree("touch a; " + TOO_DEEP)
            .selecting(Selection.all().including("a"))
            .planMove()
            .conflicts());
  }

  @Test
  public void aNameThatDoesNotDecodeCannotBeCompared() throws Exception {
    TreeMapping tree = tree("touch " + UNDECODABLE);
    assertMentions(assertThrows(IOException.class, tree::compare).getMessage(), "not valid");
  }
}
