package org.namemap.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.junit.Assert.assertEquals;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.Test;

/**
 * A link is compared by its text and its own time, and the links around a move are kept working.
 */
public class LinkUpdateTest extends OnDisk {
  private void update() throws IOException {
    between("s", "deep/d", List::of).updating().planCopy().execute();
  }

  private void setOwnTime(String name, long seconds) throws IOException {
    Files.getFileAttributeView(root.resolve(name), BasicFileAttributeView.class, NOFOLLOW_LINKS)
        .setTimes(FileTime.from(seconds, TimeUnit.SECONDS), null, null);
  }

  @Test
  public void aLinkThatDanglesInItsNewPlaceIsUpToDate() throws IOException {
    Tree.create(root, "shared", "s/a");
    link("s/link", "../shared");
    update();
    assertEquals(List.of(), between("s", "deep/d", List::of).compare().outdated());
  }

  @Test
  public void anOldLinkDoesNotReplaceANewerFile() throws IOException {
    Tree.create(root, "s/a", "deep/d/settings");
    link("s/settings", "nowhere");
    setOwnTime("s/settings", 1000);
    update();
    assertEquals("deep/d/settings", Tree.contentOf(root.resolve("deep/d/settings")));
  }

  @Test
  public void aLinkThatWasPointedAtAnOlderFileIsCopiedAgain() throws IOException {
    Tree.create(root, "s/v1", "s/v2");
    setOwnTime("s/v1", 1000);
    link("s/current", "v2");
    update();
    Files.delete(root.resolve("s/current"));
    link("s/current", "v1");
    update();
    assertEquals("-> v1", Tree.contentOf(root.resolve("deep/d/current")));
  }

  @Test
  public void aLinkThatIsNotSelectedAndWouldDangleIsWarnedOf() throws IOException {
    Tree.create(root, "may.txt");
    link("latest", "may.txt");
    Plan plan =
        inPlace(replacing("txt", "md")).selecting(Selection.all().including("*.txt")).planMove();
    assertMentions(plan.warnings().toString(), "latest stays, and would dangle");
  }

  @Test
  public void theLinkThatNamesTheDestinationIsNotMoved() throws IOException {
    Tree.create(root, "photos/a", "disk/b");
    link("photos/archive", "../disk");
    assertEquals(
        List.of(new Mapping("a", List.of("a"))),
        between("photos", "photos/archive", List::of).planMove().mappings());
  }

  @Test
  public void aLinkThatReachesAMovedFileThroughAnotherIsWarnedOf() throws IOException {
    Tree.create(root, "v1/f", "v1/stays");
    link("current", "v1");
    link("shortcut", "current/f");
    assertMentions(
        inPlace(rules("v1/f>g")).planMove().warnings().toString(),
        "shortcut stays, and would dangle");
  }
}
