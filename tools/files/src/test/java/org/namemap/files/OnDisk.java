package org.namemap.files;

import static org.junit.Assert.assertThrows;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.Before;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.FileNameMapper;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FolderAttributes;

/** A folder on the real disk, with a place for records beside it. */
public abstract class OnDisk {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  Path root;
  Path records;

  @Before
  public void createFolders() throws IOException {
    root = temporary.newFolder().toPath().toRealPath();
    records = temporary.getRoot().toPath().resolve("state/namemap");
  }

  static FileNameMapper replacing(String regexp, String text) {
    return name -> List.of(name.replace('\\', '/').replaceFirst(regexp, text));
  }

  TreeMapping inPlace(FileNameMapper mapper) {
    return TreeMapping.of(mapper, root, root).recordingIn(records);
  }

  TreeMapping between(String source, String destination, FileNameMapper mapper) {
    return TreeMapping.of(mapper, root.resolve(source), root.resolve(destination))
        .recordingIn(records);
  }

  Undo undo() throws IOException {
    return undo("");
  }

  Undo undo(String destination) throws IOException {
    return Undo.lastMoveInto(root.resolve(destination), records).orElseThrow();
  }

  void assumeUnix() {
    assumeTrue(FolderAttributes.isUnix(root));
  }

  void chmod(String name, int mode) throws IOException {
    assumeUnix();
    Files.setAttribute(root.resolve(name), "unix:mode", mode);
  }

  String modeOf(String name) throws IOException {
    return Integer.toOctalString(
        (Integer) Files.getAttribute(root.resolve(name), "unix:mode") & 07777);
  }

  Path link(String name, String text) throws IOException {
    assumeUnix();
    return Files.createSymbolicLink(root.resolve(name), Path.of(text));
  }

  /** Kills a run as soon as a condition holds. */
  static void killWhen(Callable<Boolean> condition, Plan plan) {
    Disk disk =
        new Disk(
            () -> {
              try {
                if (condition.call()) {
                  throw new Tree.Kill();
                }
              } catch (Exception e) {
                throw new IOException(e);
              }
            });
    assertThrows(Tree.Kill.class, () -> plan.execute(mapping -> {}, warning -> {}, disk));
  }
}
