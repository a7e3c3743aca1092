package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.files.Conflict.Cause;

public class ConflictTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path root;

  @Before
  public void createTrees() throws IOException {
    use(temporary.getRoot().toPath());
  }

  private void use(Path place) throws IOException {
    root = Tree.create(place, "src/a", "src/b", "src/clean", "dest/old", "dest/dir/x", "outside/y");
  }

  private TreeMapping mapping(String... rules) {
    FileNameMapper given = rules(rules);
    return TreeMapping.of(
        name -> name.equals("clean") ? List.of("fine") : given.map(name),
        root.resolve("src"),
        root.resolve("dest"));
  }

  private void assertConflict(Cause cause, String... rules) throws IOException {
    assertConflict(
        cause, cause == Cause.TARGET_EXISTS ? mapping(rules) : mapping(rules).overwriting());
  }

  private void assertConflict(Cause cause, TreeMapping mapping) throws IOException {
    Map<String, String> before = Tree.read(root);
    for (Plan plan : List.of(mapping.planCopy(), mapping.planMove())) {
      assertEquals(List.of(cause), plan.conflicts().stream().map(Conflict::cause).toList());
      assertMentions(
          assertThrows(TransferException.class, plan::execute).getMessage(), "Nothing was touched");
      assertEquals(before, Tree.read(root));
    }
  }

  @Test
  public void twoSourcesForOneTarget() throws IOException {
    assertConflict(Cause.SAME_TARGET, "a>x", "b>x");
    assertConflict(Cause.SAME_TARGET, "a>x", "b>./new/../x");
  }

  @Test
  public void twoSpellingsCollideOnlyWhereTheFileSystemFoldsThem() throws IOException {
    use(Tree.unix());
    assertEquals(List.of(), mapping("a>x", "b>X", "a>\u00e9", "b>e\u0301").planCopy().conflicts());
    use(Tree.windows());
    assertConflict(Cause.SAME_TARGET, "a>d/x", "b>D\\X");
    assertEquals(List.of(), mapping("a>\u00e9", "b>e\u0301").planCopy().conflicts());
    use(Tree.mac());
    assertConflict(Cause.SAME_TARGET, "a>x", "b>X");
    assertConflict(Cause.SAME_TARGET, "a>\u00e9", "b>e\u0301");
    assertConflict(Cause.TARGET_EXISTS, "a>OLD");
  }

  @Test
  public void twoTargetsThatALinkMakesOne() throws IOException {
    Tree.link(root.resolve("dest/alias"), Path.of("dir"));
    assertConflict(Cause.SAME_TARGET, "a>dir/n", "b>alias/n");
  }

  @Test
  public void aTargetThatExists() throws IOException {
    assertConflict(Cause.TARGET_EXISTS, "a>old");
    assertEquals(List.of(), mapping("a>old").overwriting().planMove().conflicts());
  }

  @Test
  public void aNameThatIsAFileAndAFolder() throws IOException {
    assertConflict(Cause.FILE_AND_FOLDER, "a>n/m/x", "b>n");
    assertConflict(Cause.FILE_AND_FOLDER, "a>dir");
    assertConflict(Cause.FILE_AND_FOLDER, "a>old/x");
  }

  @Test
  public void aTargetWithoutAFileName() throws IOException {
    for (String target : List.of("", ".", "new/", "new/..")) {
      assertConflict(Cause.EMPTY, "a>" + target);
    }
  }

  @Test
  public void anAbsoluteTarget() throws IOException {
    assertConflict(Cause.ABSOLUTE, "a>" + root.resolve("dest/n"));
    use(Tree.windows());
    assertConflict(Cause.ABSOLUTE, "a>C:\\n");
  }

  @Test
  public void aTargetThatIsIllegalThere() throws IOException {
    assertConflict(Cause.ILLEGAL, "a>nul\0");
    assertConflict(Cause.ILLEGAL, "a>new/" + "x".repeat(256));
    use(Tree.windows());
    for (String target : List.of("what?", "aux.txt", "dot./x")) {
      assertConflict(Cause.ILLEGAL, "a>" + target);
    }
  }

  @Test
  public void aTargetOutsideTheDestination() throws IOException {
    assertConflict(Cause.OUTSIDE, "a>dir/../../outside/n");
    Tree.link(root.resolve("dest/door"), Path.of("../outside"));
    assertConflict(Cause.OUTSIDE, "a>door/n");
    Tree.link(root.resolve("dest/dangling"), Path.of("../nowhere"));
    assertConflict(Cause.FILE_AND_FOLDER, "a>dangling/n");
  }

  @Test
  public void aNameThatCannotBeMapped() throws IOException {
    FileNameMapper failing =
        name -> {
          if (name.equals("b")) {
            throw new MappingException(name, "no");
          }
          return List.of(name);
        };
    assertConflict(
        Cause.BAD_SOURCE, TreeMapping.of(failing, root.resolve("src"), root.resolve("dest")));
  }

  @Test
  public void filesThatAnInterruptedMoveLeft() throws IOException {
    Tree.create(root, "src/.namemap-move-1/p/-to-/q");
    assertConflict(Cause.BAD_SOURCE, "a>n");
  }

  @Test
  public void aTargetThatAppearsAfterPlanningIsNotReplaced() throws IOException {
    for (boolean moves : List.of(false, true)) {
      TreeMapping mapping = mapping("a>late").overwriting();
      Plan plan = moves ? mapping.planMove() : mapping.planCopy();
      Map<String, String> before = Tree.read(Tree.create(root, "dest/late"));
      assertThrows(TransferException.class, plan::execute);
      assertEquals(before, Tree.read(root));
      Files.delete(root.resolve("dest/late"));
    }
  }

  @Test
  public void aKilledMovesFolderInTheDestination() throws IOException {
    Tree.create(root, "dest/.namemap-move-1/p/-to-/q");
    assertConflict(Cause.UNFINISHED_MOVE, "a>n");
    assertMentions(
        mapping().planCopy().conflicts().toString(), "namemap undo " + root.resolve("dest"));
  }

  @Test
  public void aTargetThatASourceLinkLeadsTo() throws IOException {
    Tree.link(root.resolve("outside/hop"), Path.of("../dest/old"));
    Tree.link(root.resolve("src/link"), Path.of("../outside/hop"));
    assertConflict(Cause.LINKED_TARGET, "link>old");
    assertConflict(Cause.LINKED_TARGET, "link>n", "a>old");
  }

  @Test
  public void aTargetThatASourceLinkLeadsThrough() throws IOException {
    Tree.link(root.resolve("dest/door"), Path.of("dir"));
    Tree.link(root.resolve("src/link"), root.resolve("dest/door/x"));
    assertConflict(Cause.LINKED_TARGET, "link>door");
    assertConflict(Cause.LINKED_TARGET, "link>dir/x");
  }

  @Test
  public void aTargetThatExistsAmongMany() throws IOException {
    String[] names = IntStream.range(0, 50).mapToObj(i -> "src/a" + i).toArray(String[]::new);
    Tree.create(Tree.create(root, names), "dest/a9");
    assertConflict(
        Cause.TARGET_EXISTS, TreeMapping.of(List::of, root.resolve("src"), root.resolve("dest")));
  }

  @Test
  public void aPartMayHave255BytesOrWhereCaseIsFolded255Characters() throws IOException {
    List<String> targets =
        List.of("a".repeat(255), "d/" + "a".repeat(255), "a".repeat(256), "\u00e9".repeat(255));
    for (Path root : List.of(Tree.unix(), Tree.windows())) {
      Tree.create(root, "a");
      List<Boolean> legal = new ArrayList<>();
      for (String target : targets) {
        legal.add(
            TreeMapping.of(name -> List.of(target), root, root).planCopy().conflicts().isEmpty());
      }
      assertEquals(List.of(true, true, false, root.toString().startsWith("C:")), legal);
    }
  }
}
