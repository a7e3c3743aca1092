package org.namemap.files;

import static java.util.Comparator.comparing;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.namemap.api.Warning;
import org.namemap.files.Tree.Kill;
import org.namemap.files.disk.Disk;

/**
 * Kills random moves, and then their undoing. {@code -Druns}, {@code -Dseed} and {@code -Ddisk=DIR}
 * give other runs.
 */
public class KillTest {
  private static final int RUNS = Integer.getInteger("runs", 2_000);
  private static final long FIRST_SEED = Long.getLong("seed", 1) * 1_000_000;

  private int killedUndos;

  /**
   * The number of changes that a move makes.
   *
   * @param reversible those after which every file can still come back, overwritten ones too
   */
  private record Changes(int all, int reversible) {}

  /** Runs the move to its end on a twin of the tree, checks the result, and counts the changes. */
  private static Changes changesOf(long seed) throws IOException {
    RandomMove twin = new RandomMove(seed);
    Map<String, String> before = Tree.read(twin.source);
    AtomicInteger all = new AtomicInteger();
    AtomicInteger beforeTheRecord = new AtomicInteger();
    Disk counting =
        new Disk(
            () -> {
              all.incrementAndGet();
              if (!Files.exists(twin.records) || Tree.read(twin.records).isEmpty()) {
                beforeTheRecord.incrementAndGet();
              }
            });
    twin.plan.execute(mapping -> {}, warning -> {}, counting);
    for (Mapping mapping : twin.plan.mappings()) {
      for (String target : mapping.targets()) {
        assertEquals(
            "seed " + seed,
            before.get(mapping.source()),
            Tree.contentOf(twin.destination.resolve(target)));
      }
    }
    return new Changes(all.get(), (twin.plan.replaced().isEmpty() ? all : beforeTheRecord).get());
  }

  private static void moveUntil(int change, RandomMove move) throws IOException {
    try {
      move.plan.execute(mapping -> {}, warning -> {}, Tree.killedAt(change));
    } catch (Kill unlessItFinishedFirst) {
      // What it left is the test's subject.
    }
  }

  /** Returns whether the undo ran to its end. */
  private boolean undoUntil(int change, Undo undo) throws IOException {
    try {
      undo.execute(Tree.killedAt(change));
      return true;
    } catch (Kill killed) {
      killedUndos++;
      return false;
    }
  }

  @Test
  public void anUndoRestoresTheTreeWhereverTheMoveAndTheUndoAreKilled() throws IOException {
    int runs = 0;
    for (long seed = FIRST_SEED; runs < RUNS; seed++) {
      Changes changes = changesOf(seed);
      if (changes.all() == 0) {
        continue;
      }
      runs++;
      RandomMove move = new RandomMove(seed);
      Map<Path, String> expected = move.state();
      moveUntil(move.random.nextInt(changes.reversible()), move);
      if (move.random.nextInt(4) == 0) {
        tryWithoutTheDestination(move);
      }
      for (int kills = 2; ; kills--) {
        Optional<Undo> undo = Undo.lastMoveInto(move.destination, move.records);
        if (undo.isEmpty()) {
          break;
        }
        assertEquals("seed " + seed, List.of(), undo.get().conflicts());
        assertEquals("seed " + seed, List.of(), undo.get().warnings());
        if (undoUntil(
            kills > 0 ? move.random.nextInt(changes.all()) : Integer.MAX_VALUE, undo.get())) {
          break;
        }
      }
      assertEquals("seed " + seed, expected, move.state());
      assertEquals(
          "seed " + seed, Optional.empty(), Undo.lastMoveInto(move.destination, move.records));
    }
    assertTrue("too few undos were killed: " + killedUndos, killedUndos > RUNS / 4);
  }

  /** Takes the destination away, as if its disk were unplugged, and brings it back. */
  private static void tryWithoutTheDestination(RandomMove move) throws IOException {
    Path away = Files.move(move.destination, move.destination.resolveSibling("away"));
    if (move.random.nextBoolean()) {
      Files.createDirectory(move.destination);
    }
    Optional<Undo> undo = Undo.lastMoveInto(move.destination, move.records);
    if (undo.isPresent()) {
      assertEquals(Conflict.Cause.MISSING_DESTINATION, undo.get().conflicts().get(0).cause());
      assertThrows(TransferException.class, undo.get()::execute);
    }
    Files.deleteIfExists(move.destination);
    Files.move(away, move.destination);
  }

  @Test
  public void anUndoLosesNothingAndHidesNothingWhateverTheUserHasChanged() throws IOException {
    int executed = 0;
    int runs = 0;
    for (long seed = FIRST_SEED; runs < RUNS; seed++) {
      int changes = changesOf(seed).all();
      if (changes == 0) {
        continue;
      }
      runs++;
      RandomMove move = new RandomMove(seed);
      Map<Path, String> original = move.files();
      moveUntil(move.random.nextInt(changes * 3 / 2), move);
      if (move.random.nextInt(8) == 0) {
        tryWithoutTheDestination(move);
      }
      MeddlingUser user = new MeddlingUser(move);
      for (int i = move.random.nextInt(3); i >= 0; i--) {
        user.changeSomething();
      }
      try {
        executed += undoAndCheck(move, original, move.random.nextInt(changes * 2)) ? 1 : 0;
      } catch (IOException | RuntimeException | AssertionError e) {
        throw new AssertionError(
            "seed " + seed + ", " + move.plan.mappings() + ", " + user + ": " + e, e);
      }
    }
    assertTrue("too few undos ran: " + executed, executed > RUNS / 2);
  }

  /** Returns whether an undo ran to its end. One that is killed is followed by another. */
  private boolean undoAndCheck(RandomMove move, Map<Path, String> original, int killAt)
      throws IOException {
    // The user may have replaced the destination by a link, or a folder above it by a file.
    boolean isReachable =
        Files.isDirectory(move.destination)
            && move.destination.toRealPath().equals(move.destination);
    Optional<Undo> found =
        isReachable ? Undo.lastMoveInto(move.destination, move.records) : Optional.empty();
    if (found.isEmpty()) {
      return false;
    }
    Undo undo = found.get();
    Map<Path, String> before = move.files();
    if (!undo.conflicts().isEmpty()) {
      assertThrows(TransferException.class, undo::execute);
      assertEquals(before, move.files());
      return false;
    }
    List<String> announced = new ArrayList<>(before.values());
    for (String deleted : undo.deletedFiles()) {
      assertTrue(deleted, announced.remove(contentAt(deleted, move.destination, before)));
    }
    for (Mapping mapping : undo.mappings()) {
      String content = contentAt(mapping.source(), move.destination, before);
      String expected = contentAt(mapping.targets().get(0), move.source, original);
      assertTrue(
          mapping + " is not the file that was moved, and the warnings are " + undo.warnings(),
          content.equals(expected) || isExplained(mapping, undo));
    }
    boolean finished = undoUntil(killAt, undo);
    Map<Path, String> after = move.files();
    assertTrue(before + " became " + after, after.values().containsAll(before.values()));
    if (finished) {
      assertEquals(announced.stream().sorted().toList(), after.values().stream().sorted().toList());
    }
    return finished || undoAndCheck(move, original, Integer.MAX_VALUE);
  }

  /** A file that an earlier, killed undo has put aside was warned of then. */
  private static boolean isExplained(Mapping mapping, Undo undo) {
    return mapping.source().startsWith(".namemap-move-")
        || undo.warnings().stream()
            .map(Warning::message)
            .anyMatch(
                message ->
                    message.startsWith(mapping.source() + " was ")
                        || message.contains("now a link"));
  }

  /** A name is relative to {@code root}, or is an absolute path in either file system. */
  private static String contentAt(String name, Path root, Map<Path, String> files) {
    String path = root.resolve(name).toString();
    return files.entrySet().stream()
        .filter(file -> file.getKey().toString().equalsIgnoreCase(path))
        .min(comparing(file -> !file.getKey().toString().equals(path)))
        .map(Map.Entry::getValue)
        .orElse("nothing at " + path);
  }
}
