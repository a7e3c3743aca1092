package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.namemap.files.disk.Disk;

/** Moves to a file system that stores no permissions, for which a zip file stands in. */
public class BetweenDevicesTest extends OnDisk {
  private FileSystem stick;

  @Before
  public void createPrivateFiles() throws IOException {
    Tree.create(root, "s/a", "s/b", "s/c");
    for (String name : List.of("s/a", "s/b", "s/c")) {
      chmod(name, 0600);
    }
    stick = FileSystems.newFileSystem(root.resolve("stick.zip"), Map.of("create", "true"));
  }

  @After
  public void unplug() throws IOException {
    if (stick != null) {
      stick.close();
    }
  }

  private Plan plan() throws IOException {
    return TreeMapping.of(List::of, root.resolve("s"), stick.getPath("/")).planMove();
  }

  private static Consumer<Mapping> at(String source, Disk.Checkpoint action) {
    return done -> {
      if (done.source().equals(source)) {
        try {
          action.pass();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  @Test
  public void aCancelledMoveLeavesItsSourcesUntouched() throws IOException {
    Path hardLink = Files.createLink(root.resolve("link"), root.resolve("s/a"));
    Plan plan = plan();
    assertThrows(
        TransferException.class,
        () ->
            plan.execute(
                at(
                    "c",
                    () -> {
                      throw new IOException("cancelled");
                    })));
    assertTrue(Files.isSameFile(hardLink, root.resolve("s/a")));
    assertEquals("600", modeOf("s/a"));
    assertEquals(Map.of(), Tree.read(stick.getPath("/")));
  }

  @Test
  public void aSourceThatIsEditedAfterItWasCopiedStaysAndTheOthersGetTheirPermissionsBack()
      throws IOException {
    Plan plan = plan();
    TransferException failure =
        assertThrows(
            TransferException.class,
            () -> plan.execute(at("c", () -> Files.writeString(root.resolve("s/b"), "edited"))));
    assertMentions(failure.getMessage(), "Every file is back");
    assertEquals("edited", Files.readString(root.resolve("s/b")));
    assertEquals("600", modeOf("s/a"));
  }
}
