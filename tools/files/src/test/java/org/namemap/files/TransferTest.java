package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;
import org.namemap.files.disk.FolderAttributes;

/** What holds on every file system. */
@RunWith(Parameterized.class)
public class TransferTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final String system;
  private Path root;

  public TransferTest(String system) {
    this.system = system;
  }

  @Parameters(name = "{0}")
  public static List<String> systems() {
    return List.of("real", "zip", "windows", "mac");
  }

  @Before
  public void open() throws IOException {
    root =
        switch (system) {
          case "zip" ->
              FileSystems.newFileSystem(
                      temporary.getRoot().toPath().resolve("a.zip"), Map.of("create", "true"))
                  .getPath("/work");
          case "windows" -> Tree.windows();
          case "mac" -> Tree.mac();
          default -> temporary.newFolder().toPath();
        };
  }

  @After
  public void close() throws IOException {
    if (!system.equals("real")) {
      root.getFileSystem().close();
    }
  }

  private TreeMapping inPlace(String... rules) {
    return TreeMapping.of(rules(rules), root, root);
  }

  @Test
  public void copiesToEveryTargetAndKeepsTheTime() throws IOException {
    Path source = Tree.create(root.resolve("src"), "d/a", "b");
    Files.setLastModifiedTime(source.resolve("d/a"), LONG_AGO);
    Plan plan =
        TreeMapping.of(rules("d/a>x", "d/a>e/y", "d/a>x"), source, root.resolve("new/dest"))
            .planCopy();
    plan.execute();
    assertEquals(List.of("b"), plan.ignored());
    assertEquals(Map.of("x", "d/a", "e/y", "d/a"), Tree.read(root.resolve("new/dest")));
    assertEquals(LONG_AGO, Files.getLastModifiedTime(root.resolve("new/dest/e/y")));
  }

  @Test
  public void aDestinationInsideTheSourceDoesNotFeedItself() throws IOException {
    TreeMapping mapping =
        TreeMapping.of(List::of, Tree.create(root, "a"), root.resolve("out")).overwriting();
    mapping.planCopy().execute();
    mapping.planCopy().execute();
    assertEquals(Map.of("a", "a", "out/a", "a"), Tree.read(root));
  }

  @Test
  public void aCopyOverAnotherSourceReadsThatSourceFirst() throws IOException {
    Tree.create(root, "a", "b");
    inPlace("a>b", "b>c").overwriting().planCopy().execute();
    assertEquals(Map.of("a", "a", "b", "a", "c", "b"), Tree.read(root));
  }

  @Test
  public void movesChainsAndSwapsInPlace() throws IOException {
    Tree.create(root, "a", "b", "d/x", "d/y", "gone/z");
    inPlace("a>b", "b>c", "d/x>d/y", "d/y>d/x", "gone/z>a").planMove().execute();
    assertEquals(
        Map.of("b", "a", "c", "b", "d/y", "d/x", "d/x", "d/y", "a", "gone/z"), Tree.read(root));
  }

  @Test
  public void changesTheLetterCaseOfFilesAndFolders() throws IOException {
    Tree.create(root, "A.TXT", "Dir/Sub/B", "Dir/c");
    TreeMapping.of(name -> List.of(name.toLowerCase(Locale.ROOT)), root, root).planMove().execute();
    assertEquals(
        Map.of("a.txt", "A.TXT", "dir/sub/b", "Dir/Sub/B", "dir/c", "Dir/c"), Tree.read(root));
  }

  @Test
  public void aSourceMappedOntoItselfIsLeftAlone() throws IOException {
    Tree.create(root, "a", "b");
    Plan plan = inPlace("a>a", "b>c", "b>b").planMove();
    plan.execute();
    assertEquals(List.of("a"), plan.unchanged());
    assertEquals(Map.of("a", "a", "b", "b", "c", "b"), Tree.read(root));
  }

  @Test
  public void movesToAnotherFileSystemAndBack() throws IOException {
    Path other = Tree.unix();
    Files.setLastModifiedTime(Tree.create(root, "d/a").resolve("d/a"), LONG_AGO);
    TreeMapping.of(List::of, root, other).planMove().execute();
    assertEquals(Map.of(), Tree.read(root));
    assertEquals("d/a", Files.readString(other.resolve("d/a")));
    TreeMapping.of(List::of, other, root).planMove().execute();
    assertEquals(Map.of("d/a", "d/a"), Tree.read(root));
    assertEquals(LONG_AGO, Files.getLastModifiedTime(root.resolve("d/a")));
  }

  @Test
  public void keepsPermissionsAndCopiesLinksAsLinks() throws IOException {
    assumeTrue(FolderAttributes.isUnix(temporary.getRoot().toPath()));
    Path source = Tree.create(temporary.newFolder().toPath(), "run");
    Files.setPosixFilePermissions(
        source.resolve("run"), PosixFilePermissions.fromString("rwxr-x---"));
    Files.createSymbolicLink(source.resolve("link"), Path.of("nowhere"));
    Plan plan = TreeMapping.of(List::of, source, root).planCopy();
    if (system.equals("zip")) {
      assertMentions(
          plan.conflicts().toString(), "link: the destination cannot hold a symbolic link");
      return;
    }
    plan.execute();
    assertEquals(Map.of("run", "run", "link", "-> nowhere"), Tree.read(root));
    if (system.equals("real")) {
      assertEquals(
          "rwxr-x---",
          PosixFilePermissions.toString(Files.getPosixFilePermissions(root.resolve("run"))));
    }
  }

  @Test
  public void findsTargetsThatAreMissingOrOlder() throws IOException {
    Tree.create(root, "src/a", "src/b", "src/c", "src/d", "src/skip/e", "out/old", "out/new");
    Stream.of("src/a", "src/b", "src/c").forEach(name -> touch(name, 2_000));
    touch("out/old", 0);
    touch("out/new", 2_000);
    Freshness found =
        TreeMapping.of(
                rules("a>new", "b>old", "b>new", "c>none"),
                root.resolve("src"),
                root.resolve("out"))
            .selecting(Selection.all().excluding("skip/"))
            .compare();
    assertEquals(
        new Freshness(
            List.of(new Mapping("b", List.of("old")), new Mapping("c", List.of("none"))),
            List.of("a"),
            List.of("d")),
        found);
  }

  @Test
  public void anUpdateWritesOnlyTargetsThatAreMissingOrOlder() throws IOException {
    Tree.create(root, "src/a", "src/b", "src/c", "out/a", "out/b");
    Stream.of("src/a", "src/b", "out/b").forEach(name -> touch(name, 2_000));
    touch("out/a", 0);
    Plan plan =
        TreeMapping.of(List::of, root.resolve("src"), root.resolve("out")).updating().planCopy();
    plan.execute();
    assertEquals(Map.of("a", "src/a", "b", "out/b", "c", "src/c"), Tree.read(root.resolve("out")));
    assertEquals(Set.of("a"), plan.replaced());
    assertEquals(List.of("b"), plan.unchanged());
  }

  private void touch(String name, long millisLater) {
    try {
      Files.setLastModifiedTime(
          root.resolve(name), FileTime.fromMillis(LONG_AGO.toMillis() + millisLater));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  public void randomRenamesKeepEveryContent() throws IOException {
    Random random = new Random(7);
    List<String> pool =
        new ArrayList<>(List.of("a", "b", "c", "d/a", "d/b", "d/e/a", "f/a", "f/g"));
    int clean = 0;
    for (int round = 0; round < 150; round++) {
      Collections.shuffle(pool, random);
      List<String> names = List.copyOf(pool.subList(0, 1 + random.nextInt(5)));
      Path folder = Tree.create(root.resolve("round" + round), names.toArray(String[]::new));
      Map<String, String> renames = new HashMap<>();
      names.stream()
          .filter(name -> random.nextInt(5) > 0)
          .forEach(name -> renames.put(name, pool.get(random.nextInt(pool.size()))));
      Map<String, String> expected = new HashMap<>();
      names.forEach(name -> expected.put(renames.getOrDefault(name, name), name));

      Plan plan =
          TreeMapping.of(
                  name -> Stream.ofNullable(renames.get(name.replace('\\', '/'))).toList(),
                  folder,
                  folder)
              .planMove();
      assertEquals(renames.toString(), expected.size() == names.size(), plan.conflicts().isEmpty());
      if (plan.conflicts().isEmpty()) {
        plan.execute();
        assertEquals(renames.toString(), expected, Tree.read(folder));
        clean++;
      }
    }
    assertTrue("too few plans were clean: " + clean, clean > 50);
  }
}
