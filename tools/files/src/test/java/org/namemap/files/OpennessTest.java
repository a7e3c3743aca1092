package org.namemap.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static org.namemap.files.Tree.rules;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.namemap.files.disk.FolderAttributes;

/** Nothing ends up more open than its source. */
public class OpennessTest extends OnDisk {
  /** The JDK copies an ACL together with all other extended attributes, so one stands in for it. */
  private UserDefinedFileAttributeView extendedAttributesOf(String name) {
    return Files.getFileAttributeView(root.resolve(name), UserDefinedFileAttributeView.class);
  }

  private void tag(String name) throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    assumeTrue(Files.getFileStore(root).supportsFileAttributeView("user"));
    extendedAttributesOf(name).write("tag", UTF_8.encode("kept"));
  }

  @Test
  public void aFolderThatIsCopiedOrMadeAnewKeepsItsExtendedAttributes() throws IOException {
    Tree.create(root, "s/wages/a");
    tag("s/wages");
    between("s", "copy", List::of).planCopy().execute();
    assertEquals(List.of("tag"), extendedAttributesOf("copy/wages").list());
    between("s", "s", rules("wages/a>pay/b")).planMove().execute();
    assertEquals(List.of("tag"), extendedAttributesOf("s/pay").list());
    undo("s").execute();
    assertEquals(List.of("tag"), extendedAttributesOf("s/wages").list());
    assertEquals(Map.of(), Tree.read(records));
  }

  @Test
  public void aPrivateFolderStaysPrivateUnderTheNameOfOneThatMovesOn() throws IOException {
    Tree.create(root, "1/key", "2/page");
    chmod("1", 0700);
    chmod("2", 0755);
    inPlace(rules("1/key>2/renamed", "2/page>3/renamed")).planMove().execute();
    assertEquals(List.of("700", "755"), List.of(modeOf("2"), modeOf("3")));
    undo().execute();
    assertEquals(List.of("700", "755"), List.of(modeOf("1"), modeOf("2")));
  }

  @Test
  public void aSourceThatTheUserRemovedIsPrivateAgainAfterTheUndo() throws IOException {
    Tree.create(root, "s/key");
    chmod("s", 0700);
    between("s", "d", List::of).planMove().execute();
    Files.delete(root.resolve("s"));
    undo("d").execute();
    assertEquals("700", modeOf("s"));
  }

  @Test
  public void aFolderForTwoKeepsTheStickyBitOfEither() throws IOException {
    Tree.create(root, "a/1", "b/2");
    chmod("a", 01777);
    chmod("b", 0777);
    inPlace(replacing("[ab]", "all")).planCopy().execute();
    assertEquals("1777", modeOf("all"));
  }

  @Test
  public void aNewDestinationIsWritableByItsOwnerAndNotByEverybody() throws IOException {
    Tree.create(root, "open/a", "closed/a");
    chmod("open", 0777);
    chmod("closed", 0550);
    between("open", "one", List::of).planCopy().execute();
    between("closed", "two", List::of).planCopy().execute();
    chmod("closed", 0700);
    assertEquals(List.of("755", "750"), List.of(modeOf("one"), modeOf("two")));
  }

  @Test
  public void aGroupThatWasShutOutDoesNotGetInAsOthers() {
    assertEquals(0600, FolderAttributes.withoutGroup(0604));
  }

  @Test
  public void aFileFromBefore1970KeepsItsYear() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    Path file = Tree.create(root, "s/scan").resolve("s/scan");
    assertEquals(
        0,
        new ProcessBuilder("touch", "-d", "1965-06-01 12:00:00.5", file.toString())
            .start()
            .waitFor());
    between("s", "d", List::of).planCopy().execute();
    assertTrue(Files.getLastModifiedTime(root.resolve("d/scan")).toString().startsWith("1965-"));
    assertEquals(List.of(), between("s", "d", List::of).compare().outdated());
  }

  @Test
  public void aFolderFromAZipFileGetsTheUsualPermissions() throws IOException {
    assumeUnix();
    try (FileSystem zip =
        FileSystems.newFileSystem(root.resolve("a.zip"), Map.of("create", "true"))) {
      TreeMapping.of(List::of, Tree.create(zip.getPath("/"), "in/a"), root.resolve("d"))
          .planCopy()
          .execute();
    }
    Files.createDirectory(root.resolve("usual"));
    assertEquals(modeOf("usual"), modeOf("d/in"));
  }
}
