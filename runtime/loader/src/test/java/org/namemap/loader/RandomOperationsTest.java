package org.namemap.loader;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.MappingException;
import org.namemap.loader.FolderModel.Condition;
import org.namemap.loader.FolderModel.Jar;
import org.namemap.loader.FolderModel.Placed;
import org.namemap.registry.LiveMapper;

/**
 * Applies random operations to a plugin folder, and compares its live mappers with {@link
 * FolderModel} after each. {@code -Dsequences} and {@code -Dseed} vary the run.
 */
public class RandomOperationsTest extends WithFolders {
  private static final int SEQUENCES = Integer.getInteger("sequences", 300);
  private static final long SEED = Long.getLong("seed", 1);
  private static final int STEPS = 20;

  /** The names say nothing about what is in the files. */
  private static final List<String> FILES = List.of("one.jar", "two.jar", "three.jar", "four.jar");

  private static final List<String> PLUGINS = List.of("a", "b");

  @Test
  public void liveMappersFollowTheModelAndNothingIsLeftOpen() throws IOException {
    for (long seed = SEED; seed < SEED + SEQUENCES; seed++) {
      try (PluginFolder plugins = open()) {
        new Sequence(plugins, seed).run();
      }
      assertNothingIsLeft();
      empty(folder);
      example.Events.reset();
    }
  }

  /** A live mapper, and what the model expects of it. */
  private static final class Expected {
    LiveMapper mapper;
    String plugin;
    boolean checked;
    String answer;
    boolean fails;

    /** The jar that it runs on, or null after a change of definition and for the fallback. */
    Placed source;

    Definition definition() {
      return checked ? checked(Definition.of(plugin)) : Definition.of(plugin);
    }

    boolean canBeCreatedWith(Jar jar) {
      return switch (jar.condition()) {
        case FAILS_TO_CREATE -> false;
        case THIN, CHANGES_AN_ANSWER -> !checked;
        default -> true;
      };
    }

    String actualAnswer() {
      try {
        return answer(mapper);
      } catch (MappingException thin) {
        return "no answer";
      }
    }
  }

  private final class Sequence {
    private final PluginFolder plugins;
    private final Random random;
    private final FolderModel model = new FolderModel();
    private final List<Expected> mappers = new ArrayList<>();
    private final List<String> history = new ArrayList<>();
    private final Set<Integer> versionsWithATwin = new HashSet<>();
    private int step;

    Sequence(PluginFolder plugins, long seed) {
      this.plugins = plugins;
      this.random = new Random(seed);
      history.add("-Dseed=" + seed);
    }

    void run() throws IOException {
      for (step = 1; step <= STEPS; step++) {
        changeFiles();
        plugins.reload();
        model.reload();
        mappers.forEach(this::expect);
        changeMappers();
        compare();
      }
      mappers.forEach(each -> each.mapper.close());
    }

    private <T> T any(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    private Jar newVersion(String plugin) {
      return new Jar(
          plugin,
          step,
          random.nextInt(3) == 0,
          random.nextBoolean() ? Condition.GOOD : any(List.of(Condition.values())));
    }

    private void changeFiles() throws IOException {
      String file = any(FILES);
      String other = any(FILES);
      if (!model.files.containsKey(file)) {
        write(file, newVersion(any(PLUGINS)));
        return;
      }
      Jar jar = model.files.get(file).jar();
      switch (random.nextInt(8)) {
        case 0 -> write(file, newVersion(jar.plugin()));
        case 1 -> {
          remove(file);
          write(other, newVersion(jar.plugin()));
        }
        case 2 -> {
          if (!other.equals(file)) {
            remove(file);
            write(other, jar);
          }
        }
        case 3 -> changeCondition(file, jar, Condition.HALF_COPIED);
        case 4 -> changeCondition(file, jar, Condition.GOOD);
        case 5 -> remove(file);
        case 6 -> {
          // The release of a snapshot, or a late snapshot of a release.
          if (versionsWithATwin.add(jar.version())) {
            write(other, new Jar(jar.plugin(), jar.version(), !jar.snapshot(), Condition.GOOD));
          }
        }
        default -> {
          history.add("empty the work folder");
          // Windows lets no cleaner delete an open jar.
          if (!IS_WINDOWS) {
            empty(work);
          }
        }
      }
    }

    private void changeCondition(String file, Jar jar, Condition condition) throws IOException {
      if (jar.condition() != condition) {
        write(file, new Jar(jar.plugin(), jar.version(), jar.snapshot(), condition));
      }
    }

    private void write(String file, Jar jar) throws IOException {
      history.add("write " + jar + " to " + file);
      JarBuilder content =
          JarBuilder.plugin(jar.plugin(), jar.answer()).bundle(jar.plugin(), jar.version());
      if (jar.snapshot()) {
        content.snapshotOf(jar.version());
      }
      put(
          file,
          switch (jar.condition()) {
            case GOOD -> content.bytes();
            case THIN -> content.thin("library.Absent").bytes();
            case CHANGES_AN_ANSWER -> content.text("changesKept", "").bytes();
            case FAILS_TO_CREATE -> content.failingIn("create").bytes();
            case FAILS_TO_LOAD ->
                content.failingIn(any(List.of("constructor", "descriptor"))).bytes();
            case HALF_COPIED -> content.firstHalf();
            case UNRECOGNISABLE -> new byte[10];
          });
      Files.setLastModifiedTime(folder.resolve(file), FileTime.fromMillis(step * 2000L));
      model.files.put(file, new Placed(file, jar, step));
    }

    private void remove(String file) throws IOException {
      history.add("delete " + file);
      delete(file);
      model.files.remove(file);
    }

    private void changeMappers() {
      String plugin = any(PLUGINS);
      int choice = mappers.isEmpty() ? 0 : random.nextInt(8);
      if (choice <= 1) {
        add(plugin);
      } else if (choice == 2) {
        history.add("redefine a mapper as " + plugin);
        Expected redefined = any(mappers);
        redefined.plugin = plugin;
        redefined.source = null;
        redefined.mapper.redefine(redefined.definition(), Environment.defaults());
        expect(redefined);
      } else if (choice == 3) {
        history.add("close a mapper");
        mappers.remove(random.nextInt(mappers.size())).mapper.close();
      }
    }

    private void add(String plugin) {
      history.add("create a mapper " + plugin);
      Expected added = new Expected();
      added.plugin = plugin;
      added.checked = random.nextBoolean();
      expect(added);
      if (added.answer == null) {
        assertThrows(
            history.toString(), DefinitionException.class, () -> live(plugins, added.definition()));
      } else {
        added.mapper = live(plugins, added.definition());
        mappers.add(added);
      }
    }

    /** A mapper that cannot be created keeps its last answer. */
    private void expect(Expected expected) {
      Placed winner = model.winner(expected.plugin).orElse(null);
      if (expected.source != null && model.wouldBeAFallback(expected.source)) {
        expected.fails = true;
      } else if (winner == null && expected.plugin.equals("a")) {
        expected.source = null;
        expected.answer = "fallback";
        expected.fails = false;
      } else if (winner == null || !expected.canBeCreatedWith(winner.jar())) {
        expected.fails = true;
      } else {
        expected.source = winner;
        expected.answer = winner.jar().answer();
        expected.fails = model.hasFailedUpgrade(winner);
      }
    }

    private void compare() {
      String story = String.join("\n", history);
      for (Expected expected : mappers) {
        assertEquals(story, expected.answer, expected.actualAnswer());
        assertEquals(story, expected.fails, expected.mapper.failure().isPresent());
      }
      assertEquals(story, model.brokenFiles(), plugins.problems().size());
    }
  }
}
