package org.namemap.osgitests;

import static java.util.stream.Collectors.toMap;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import org.namemap.api.FileNameMapper;
import org.namemap.osgi.status.MapperDTO;
import org.namemap.osgitests.ContainerModel.Config;
import org.namemap.osgitests.ContainerModel.Form;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * Starts and stops bundles, edits configurations and registers services in random order, and
 * compares the container with {@link ContainerModel} after each step. {@code -Dsteps} and {@code
 * -Dseed} vary the run.
 */
public class RandomEventsIT extends WithConfigurations {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");
  private static final List<String> PLUGINS = List.of("flatten", "identity");
  private static final List<String> BUNDLES =
      List.of("flatten", "identity", ContainerModel.BEST_ENGINE);
  private static final List<Form> FORMS =
      List.of(
          Form.GOOD,
          Form.GOOD,
          Form.NEEDS_PLUGIN,
          Form.NEEDS_PLUGIN,
          Form.NESTED,
          Form.NESTED,
          Form.NESTED,
          Form.NESTED,
          Form.NESTED,
          Form.REGEXP,
          Form.REGEXP,
          Form.UNREAD_PROPERTY,
          Form.BAD_XML,
          Form.WRONG_KEY);

  private final long seed = Long.getLong("seed", 1);
  private final Random random = new Random(seed);
  private final ContainerModel model = new ContainerModel();
  private final Map<Integer, ServiceRegistration<?>> thirdParty = new HashMap<>();
  private final List<String> history = new ArrayList<>();

  @Test
  public void theServicesAndTheirAnswersAreTheModels() throws Exception {
    for (int step = 0; step < Integer.getInteger("steps", 1000); step++) {
      switch (random.nextInt(10)) {
        case 0, 1 -> togglePlugin(any(BUNDLES));
        case 2 -> toggleService(random.nextInt(2));
        case 3 -> delete(any(NAMES));
        default -> edit(any(NAMES), "v" + step);
      }
      awaitDelivery();
      Map<String, String> expected = model.settle();
      String story = "-Dseed=" + seed + ": " + history.subList(Math.max(0, step - 15), step + 1);
      awaitRetries();
      assertEquals(story, expected, answers());
      for (MapperDTO mapper : mapperStatus.mappers()) {
        assertEquals(story, expected.containsKey(mapper.name), mapper.inService);
        assertEquals(
            story, model.isUpToDate(mapper.name), mapper.state == MapperDTO.State.PUBLISHED);
        assertEquals(story, model.deservesAWarning(mapper.name), !mapper.warnings.isEmpty());
        assertEquals(
            story,
            model.usesAnEngine(mapper.name)
                && !model.stoppedPlugins.contains(ContainerModel.BEST_ENGINE),
            mapper.plugins.toString().contains(ContainerModel.BEST_ENGINE));
      }
    }
  }

  /** A retry may have been running on a thread of its own, which then applies this step too. */
  private static void awaitRetries() throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("namemap-update")) {
        thread.join();
      }
    }
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Map<String, String> answers() {
    return NAMES.stream()
        .filter(name -> service(name) != null)
        .collect(toMap(name -> name, name -> mapWith(name, "x").get(0)));
  }

  private void togglePlugin(String plugin) throws BundleException {
    history.add("start or stop " + plugin);
    Bundle bundle =
        named((PLUGINS.contains(plugin) ? "org.namemap.mapper." : "org.namemap.") + plugin);
    if (model.stoppedPlugins.remove(plugin)) {
      bundle.start();
    } else {
      model.stoppedPlugins.add(plugin);
      bundle.stop();
    }
  }

  private void toggleService(int ranking) {
    history.add("register or unregister rank " + ranking);
    if (model.thirdParty.remove(ranking)) {
      thirdParty.remove(ranking).unregister();
    } else {
      model.thirdParty.add(ranking);
      thirdParty.put(
          ranking,
          context.registerService(
              FileNameMapper.class,
              source -> List.of("rank" + ranking),
              FrameworkUtil.asDictionary(
                  Map.of("namemap.name", ContainerModel.THIRD_PARTY, "service.ranking", ranking))));
    }
  }

  private void delete(String name) throws IOException {
    history.add("delete " + name);
    model.configs.remove(name);
    configurations.getFactoryConfiguration("org.namemap.mapper", name, "?").delete();
  }

  private void edit(String name, String mark) throws IOException {
    Form form = any(FORMS);
    String service = random.nextInt(4) == 0 ? ContainerModel.THIRD_PARTY : any(NAMES);
    Config config = new Config(form, form == Form.NESTED ? service : any(PLUGINS), mark);
    history.add(name + " = " + config);
    model.configs.put(name, config);
    update(name, config.keys());
  }
}
