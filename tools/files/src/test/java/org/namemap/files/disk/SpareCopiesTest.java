package org.namemap.files.disk;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;

public class SpareCopiesTest {
  private final Path root = Jimfs.newFileSystem(Configuration.unix()).getPath("/work");

  private Path file(String name, String content) throws IOException {
    return Files.writeString(root.resolve(name), content);
  }

  private Path link(String name, String text) throws IOException {
    return Files.createSymbolicLink(root.resolve(name), root.getFileSystem().getPath(text));
  }

  @Test
  public void aCopyIsSpareOnlyWithTheSameBytes() throws IOException {
    assertTrue(SpareCopies.isSpare(file("a", "text"), file("b", "text"), false));
    assertFalse(SpareCopies.isSpare(file("a", "text"), file("b", "test"), false));
    assertFalse(SpareCopies.isSpare(file("a", "text"), root.resolve("absent"), false));
  }

  @Test
  public void anUnfinishedCopyMayBeShorterButNotLonger() throws IOException {
    assertTrue(SpareCopies.isSpare(file("a", "te"), file("b", "text"), true));
    assertFalse(SpareCopies.isSpare(file("a", "te"), file("b", "text"), false));
    assertFalse(SpareCopies.isSpare(file("a", "text"), file("b", "te"), true));
  }

  @Test
  public void anotherNameOfTheSameEntryKeepsNothing() throws IOException {
    Path here = link("here", ".");
    assertFalse(SpareCopies.isSpare(file("a", "text"), here.resolve("a"), false));
    assertFalse(SpareCopies.isSpare(root.resolve("a"), link("toA", "a"), false));
    assertFalse(SpareCopies.isSpare(root.resolve("toA"), here.resolve("toA"), false));
  }

  @Test
  public void aLinkIsSpareBesideAnotherWithItsText() throws IOException {
    assertTrue(SpareCopies.isSpare(link("a", "x"), link("b", "x"), false));
    assertFalse(SpareCopies.isSpare(root.resolve("a"), link("c", "y"), false));
  }
}
