package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

public class WarningsTest {
  private final Path root = Tree.unix();

  private String warningsOf(Selection selection) throws IOException {
    Tree.create(root, "keep/a.txt", "deep/cache/b.log", "c");
    return Tree.asOnUnix(
        TreeMapping.of(List::of, root, root).selecting(selection).planMove().warnings());
  }

  @Test
  public void aPatternThatSelectsNothingGetsOneThatWould() throws IOException {
    assertMentions(
        warningsOf(Selection.all().excluding("keep")),
        "the exclude pattern keep selects nothing. Did you mean keep/?");
    assertMentions(warningsOf(Selection.all().excluding("*.log")), "Did you mean '**/*.log'?");
    assertMentions(warningsOf(Selection.all().excluding("cache/")), "Did you mean '**/cache/'?");
    assertMentions(
        warningsOf(Selection.all().including("*.txt")),
        "the include pattern '*.txt' selects nothing. Did you mean '**/*.txt'?");
    assertEquals(
        "[warning: the include pattern absent selects nothing.]",
        warningsOf(Selection.all().including("absent")));
  }

  @Test
  public void patternsThatOverlapAreNotIdle() throws IOException {
    assertEquals(
        "[]",
        warningsOf(
            Selection.all()
                .including("c")
                .including("?")
                .including("keep/")
                .excluding("keep/")
                .excluding("keep/a.txt")));
  }

  private String warningsOfMove(String... rules) throws IOException {
    return TreeMapping.of(rules(rules), root, root).planMove().warnings().toString();
  }

  @Test
  public void aRelativeLinkThatWouldDangle() throws IOException {
    Tree.link(Tree.create(root, "d/file").resolve("link"), root.getFileSystem().getPath("d/file"));
    assertMentions(warningsOfMove("link>deep/link"), "would dangle as deep/link");
    assertMentions(warningsOfMove("d/file>other"), "link stays, and would dangle");
    assertEquals("[]", warningsOfMove("link>deep/link", "d/file>deep/d/file"));
    assertEquals("[]", warningsOfMove("link>renamed"));
  }

  @Test
  public void aLinkThatIsAbsoluteOrDanglesAlreadyIsNotDoubtful() throws IOException {
    Tree.link(Tree.create(root, "file").resolve("absolute"), root.resolve("file"));
    Tree.link(root.resolve("broken"), root.getFileSystem().getPath("nowhere"));
    assertEquals("[]", warningsOfMove("absolute>deep/a", "broken>deep/b"));
  }

  @Test
  public void afterAHundredWarningsTheRestAreCounted() throws IOException {
    Selection idle = Selection.all();
    for (int i = 0; i < 102; i++) {
      idle = idle.excluding("absent" + i);
    }
    assertMentions(warningsOf(idle), "absent99 selects nothing., warning: and 2 more.]");
  }
}
