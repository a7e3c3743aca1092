package org.namemap.loader.upgrade;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.namemap.loader.JarBuilder.plugin;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.namemap.loader.JarBuilder;
import org.namemap.loader.WithFolders;
import org.namemap.loader.copies.WorkFolder;
import org.namemap.registry.MapperRegistry;

/** What the watcher does at each poll. The test is its clock. */
public class PollingTest extends WithFolders {
  private final PublishedRegistry registry =
      new PublishedRegistry(MapperRegistry.builder().add(FALLBACK), new ChangeLog(false));
  private Reloader reloader;
  private BooleanSupplier poll;
  private long millis;

  @Before
  public void watchOnePlugin() throws IOException {
    put("a-1/a.jar", plugin("a", "1"));
    reloader =
        new Reloader(
            List.of(folder),
            new WorkFolder(work),
            getClass().getClassLoader(),
            registry,
            new Listeners());
    reloader.reload();
    poll = reloader.newPoll(() -> TimeUnit.MILLISECONDS.toNanos(millis));
  }

  @After
  public void close() {
    reloader.close();
  }

  private String answerAfter(long elapsed) {
    millis += elapsed;
    var unusedWhetherChanged = poll.getAsBoolean();
    return answer(registry, A);
  }

  @Test
  public void aPluginIsLoadedOnceItsFilesHaveBeenQuietForASecond() throws IOException {
    put("a-1/a.jar", plugin("a", "2").without("answer"));
    assertEquals("1", answerAfter(5000));
    put("a-1/lib/answer.jar", new JarBuilder().text("answer", "2"));
    assertEquals("1", answerAfter(5000));
    assertEquals("1", answerAfter(999));
    assertEquals("2", answerAfter(1));
  }

  @Test
  public void aRemovalWaitsTooAndThenTakesEffect() throws IOException {
    delete("a-1/a.jar");
    assertEquals("1", answerAfter(5000));
    assertEquals("fallback", answerAfter(1000));
  }

  @Test
  public void aRemovedPluginStaysWhileItsReplacementIsArriving() throws IOException {
    delete("a-1/a.jar");
    for (int part = 0; part < 3; part++) {
      put("next/lib/" + part + ".jar", new JarBuilder());
      assertEquals("1", answerAfter(1000));
    }
    put("next/a.jar", plugin("a", "2"));
    assertEquals("1", answerAfter(1000));
    assertEquals("2", answerAfter(1000));
  }

  @Test
  public void aPluginThatKeepsChangingHoldsUpNoOther() throws IOException {
    put("a-1/a.jar", plugin("a", "2"));
    put("b.jar", new byte[1]);
    assertEquals("1", answerAfter(1000));
    put("b.jar", new byte[2]);
    assertEquals("2", answerAfter(1000));
  }

  @Test
  public void aFolderThatCannotBeListedIsAProblemAndKeepsItsPlugins() throws IOException {
    Path away = Files.move(folder, folder.resolveSibling("away"));
    assertFalse(poll.getAsBoolean());
    assertEquals("1", answerAfter(5000));
    assertMentions(registry.problems().toString(), "cannot list the folder");
    Files.move(away, folder);
    assertTrue(poll.getAsBoolean());
    assertEquals(List.of(), registry.problems());
  }
}
