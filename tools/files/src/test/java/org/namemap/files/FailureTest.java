package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.Test;
import org.namemap.files.disk.Disk;

/** Makes each step of a move or a copy fail in turn. */
public class FailureTest {
  private static final String[] FILES = {"a", "b", "d/x", "d/y", "Dir/Case", "two", "winner"};
  private static final String[] RULES = {
    "a>b", "b>new/c", "d/x>d/y", "d/y>d/x", "Dir/Case>dir/case", "two>t1", "two>t2", "winner>loser"
  };

  private int steps;

  private record Scene(Path source, Path destination, Plan plan, Map<String, String> before) {
    static Scene of(boolean inPlace, boolean moves) throws IOException {
      Path source = Tree.create(Tree.mac(), FILES);
      Path destination = Tree.create(inPlace ? source : Tree.unix(), "loser");
      TreeMapping mapping = TreeMapping.of(rules(RULES), source, destination).overwriting();
      return new Scene(
          source,
          destination,
          moves ? mapping.planMove() : mapping.planCopy(),
          read(source, destination));
    }

    Map<String, String> now() throws IOException {
      return read(source, destination);
    }

    static Map<String, String> read(Path source, Path destination) throws IOException {
      Map<String, String> files = Tree.read(source);
      if (!source.equals(destination)) {
        Tree.read(destination).forEach((name, content) -> files.put("other:" + name, content));
      }
      return files;
    }
  }

  /** Returns the failure, or null if the plan went through. */
  private TransferException execute(Scene scene, IntPredicate fails) {
    steps = 0;
    try {
      scene
          .plan()
          .execute(
              mapping -> {},
              warning -> {},
              new Disk(
                  () -> {
                    if (fails.test(steps++)) {
                      throw new IOException("injected");
                    }
                  }));
      return null;
    } catch (TransferException e) {
      return e;
    }
  }

  private int stepsOf(boolean inPlace, boolean moves) throws IOException {
    assertNull(execute(Scene.of(inPlace, moves), step -> false));
    assertTrue(steps > FILES.length);
    return steps;
  }

  @Test
  public void afterOneFailedStepAMoveIsUndoneOrComplete() throws IOException {
    for (boolean inPlace : List.of(true, false)) {
      for (int failing : IntStream.range(0, stepsOf(inPlace, true)).toArray()) {
        Scene scene = Scene.of(inPlace, true);
        TransferException failure = execute(scene, step -> step == failing);
        if (failure == null || failure.getMessage().startsWith("Every file was moved")) {
          for (String rule : RULES) {
            String[] ends = rule.split(">", -1);
            assertEquals(ends[0], Files.readString(scene.destination().resolve(ends[1])));
          }
        } else {
          assertMentions(failure.getMessage(), "injected", "Every file is back");
          assertEquals("step " + failing, scene.before(), scene.now());
        }
      }
    }
  }

  @Test
  public void whenPuttingBackFailsTooItSaysWhereEachFileIs() throws IOException {
    for (boolean inPlace : List.of(true, false)) {
      for (int first : IntStream.range(0, stepsOf(inPlace, true)).toArray()) {
        for (int gap : List.of(1, 2, 3, 5, 8, 13)) {
          Scene scene = Scene.of(inPlace, true);
          TransferException failure = execute(scene, step -> step == first || step == first + gap);
          if (failure != null && failure.getMessage().startsWith("The move failed")) {
            for (String name : FILES) {
              Path was = scene.source().resolve(name);
              assertEquals(name, Files.readString(failure.displaced().getOrDefault(was, was)));
            }
            failure
                .displaced()
                .forEach((was, is) -> assertMentions(failure.getMessage(), was + " is now " + is));
          }
        }
      }
    }
  }

  @Test
  public void anInterruptPutsAMoveBackAndStaysSet() throws IOException {
    Scene scene = Scene.of(true, true);
    TransferException failure =
        assertThrows(
            TransferException.class,
            () -> scene.plan().execute(mapping -> Thread.currentThread().interrupt()));
    assertTrue(Thread.interrupted());
    assertEquals(
        "The move was interrupted. Every file is back where it was.", failure.getMessage());
    assertEquals(scene.before(), scene.now());
  }

  @Test
  public void aFailedCopyLeavesWholeTargetsAndNoTemporaryFile() throws IOException {
    for (int failing : IntStream.range(0, stepsOf(false, false)).toArray()) {
      Scene scene = Scene.of(false, false);
      TransferException failure = execute(scene, step -> step == failing);
      // A folder that cannot take its attributes is no failure.
      if (failure != null) {
        assertMentions(failure.getMessage(), "The copy failed: injected");
      }
      Tree.read(scene.destination())
          .forEach(
              (name, content) ->
                  assertTrue(
                      name,
                      content.equals("/")
                          || content.equals("loser")
                          || List.of(RULES).contains(content + ">" + name)));
    }
  }
}
