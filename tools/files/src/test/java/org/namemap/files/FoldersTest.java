package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.FileNameMapper;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FolderAttributes;

/** What becomes of folders: their attributes, the empty ones, and those of version control. */
public class FoldersTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path root;

  @Before
  public void createRoot() throws IOException {
    root = temporary.newFolder().toPath();
  }

  private void chmod(String name, String mode) throws IOException {
    assumeTrue(FolderAttributes.isUnix(root));
    Files.setPosixFilePermissions(root.resolve(name), PosixFilePermissions.fromString(mode));
  }

  private String modeOf(String name) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(root.resolve(name)));
  }

  private TreeMapping inPlace(FileNameMapper mapper) {
    return TreeMapping.of(mapper, root, root);
  }

  private static FileNameMapper replacing(String regexp, String text) {
    return name -> List.of(name.replaceFirst(regexp, text));
  }

  @Test
  public void aNewFolderGetsThePermissionsAndTimeOfItsSource() throws IOException {
    Tree.create(root, "s/private/in/key");
    chmod("s", "rwxr-x--x");
    chmod("s/private", "rwxr-x---");
    Files.setLastModifiedTime(root.resolve("s/private"), LONG_AGO);
    TreeMapping.of(List::of, root.resolve("s"), root.resolve("copy")).planCopy().execute();
    TreeMapping.of(replacing("private", "secret"), root.resolve("s"), root.resolve("moved"))
        .planMove()
        .execute();
    assertEquals(List.of("rwxr-x--x", "rwxr-x--x"), List.of(modeOf("copy"), modeOf("moved")));
    for (String name : List.of("copy/private", "moved/secret")) {
      assertEquals("rwxr-x---", modeOf(name));
      assertEquals(LONG_AGO, Files.getLastModifiedTime(root.resolve(name)));
    }
  }

  @Test
  public void aNewFolderIsNeverMoreOpenOnTheWay() throws IOException {
    Tree.create(root, "private/key");
    chmod("private", "rwx------");
    Set<String> seen = new HashSet<>();
    inPlace(replacing("private", "secret"))
        .planMove()
        .execute(
            mapping -> {},
            warning -> {},
            new Disk(
                () -> {
                  if (Files.exists(root.resolve("secret"))) {
                    seen.add(modeOf("secret"));
                  }
                }));
    assertEquals(Set.of("rwx------"), seen);
  }

  @Test
  public void aNewFolderGetsTheOwnerWhereThatIsAllowed() throws IOException {
    assumeTrue(FolderAttributes.isUnix(root) && Files.getAttribute(root, "unix:uid").equals(0));
    Tree.create(root, "a/x");
    Files.setAttribute(root.resolve("a"), "unix:uid", 1234);
    Files.setAttribute(root.resolve("a"), "unix:gid", 4321);
    inPlace(replacing("a", "b")).planCopy().execute();
    assertEquals(
        Map.of("uid", 1234, "gid", 4321), Files.readAttributes(root.resolve("b"), "unix:uid,gid"));
  }

  @Test
  public void aFolderKeepsItsPermissionsWhenAnotherIsPutInOrAround() throws IOException {
    Tree.create(root, "private/key");
    chmod("private", "rwx--x---");
    inPlace(replacing("private/", "old/private/thumbs/")).planCopy().execute();
    assertEquals("rwx--x---", modeOf("old/private"));
    assertNotEquals("rwx--x---", modeOf("old"));
  }

  @Test
  public void oneFolderForTwoIsNoMoreOpenThanEither() throws IOException {
    Tree.create(root, "a/x", "b/y");
    chmod("a", "rwxr-x---");
    chmod("b", "rwx--xr-x");
    inPlace(replacing("[ab]", "both")).planCopy().execute();
    assertEquals("rwx--x---", modeOf("both"));
  }

  @Test
  public void aFolderThatGoesWholeTakesItsEmptyFoldersAlong() throws IOException {
    Files.createDirectories(Tree.create(root, "a/in/x", "other").resolve("a/empty/deeper"));
    inPlace(replacing("^a", "b")).planMove().execute();
    assertEquals(
        Map.of("b/in/x", "a/in/x", "b/empty/deeper", "/", "other", "other"), Tree.read(root));
  }

  @Test
  public void aFolderThatGoesInPartOrIsFlattenedLeavesThem() throws IOException {
    Files.createDirectories(Tree.create(root, "a/x", "a/y").resolve("a/empty"));
    inPlace(rules("a/x>b/x")).planCopy().execute();
    inPlace(rules("a/x>x", "a/y>y")).planMove().execute();
    assertEquals(Map.of("b/x", "a/x", "x", "a/x", "y", "a/y", "a/empty", "/"), Tree.read(root));
  }

  @Test
  public void anEmptyFolderWhoseNameIsTakenStaysWithAWarning() throws IOException {
    Files.createDirectories(Tree.create(root, "a/x", "b/empty").resolve("a/empty"));
    Plan plan = inPlace(rules("a/x>b/x")).planMove();
    plan.execute();
    assertMentions(Tree.asOnUnix(plan.warnings()), "a/empty is not taken along");
    assertTrue(Files.isDirectory(root.resolve("a/empty")));
  }

  @Test
  public void aFileCanMoveIntoAFolderOfItsNameAndBack() throws IOException {
    Tree.create(root, "a");
    inPlace(rules("a>a/a/a")).planMove().execute();
    assertEquals(Map.of("a/a/a", "a"), Tree.read(root));
    inPlace(rules("a/a/a>a")).planMove().execute();
    assertEquals(Map.of("a", "a"), Tree.read(root));
  }

  @Test
  public void aFolderThatKeepsAFileCannotGiveUpItsName() throws IOException {
    Tree.create(root, "x/x", "x/stays");
    assertMentions(
        inPlace(rules("x/x>x")).planMove().conflicts().toString(), "the target is a folder");
  }

  @Test
  public void aMoveMustNotTakeAVersionControlFolderApart() throws IOException {
    for (String name : List.of(".git", "deep/.hg", "a b/.svn")) {
      root = Tree.create(temporary.newFolder().toPath(), name + "/HEAD", name + "/config");
      Conflict conflict = inPlace(replacing("HEAD", "head")).planMove().conflicts().get(0);
      assertEquals(Conflict.Cause.VERSION_CONTROL, conflict.cause());
      assertTrue(
          conflict.message(),
          Tree.asOnUnix(conflict.message()).matches(".*the exclude pattern '?" + name + "/'?"));
    }
  }

  @Test
  public void aVersionControlFolderMayGoWholeOrBeNamedOrBeCopied() throws IOException {
    Tree.create(root, "w/.git/HEAD", "w/.git/config");
    TreeMapping apart = inPlace(replacing("HEAD", "head"));
    for (Plan plan :
        List.of(
            inPlace(replacing("w", "v")).planMove(),
            apart.selecting(Selection.all().including("**/.git/")).planMove(),
            apart.planCopy())) {
      assertEquals(List.of(), plan.conflicts());
      assertEquals(List.of(), plan.warnings());
    }
  }

  @Test
  public void aVersionControlFolderThatGetsAnotherNameIsWarnedOf() throws IOException {
    Tree.create(root, ".git/HEAD");
    assertMentions(
        inPlace(replacing("^", "old-")).planMove().warnings().toString(),
        "the exclude pattern .git/");
  }

  @Test
  public void soIsTheGitFileOfASubmodule() throws IOException {
    Tree.create(root, "sub/.git", "sub/bare.git");
    assertEquals(
        "[warning: the version-control file sub/.git gets another name. To leave it out, give the exclude pattern sub/.git]",
        Tree.asOnUnix(inPlace(replacing("$", ".old")).planMove().warnings()));
    assertEquals(List.of(), inPlace(replacing("^", "old-")).planMove().warnings());
  }

  @Test
  public void aVersionControlFolderWithAnExcludedPartDoesNotGoWhole() throws IOException {
    Tree.create(root, "w/.git/HEAD", "w/.git/objects/1");
    Plan plan =
        inPlace(replacing("^w", "v"))
            .selecting(Selection.all().excluding("**/objects/"))
            .planMove();
    assertMentions(plan.conflicts().toString(), "take this version-control folder apart");
  }
}
