package org.namemap.osgitests;

import static java.util.stream.Collectors.toMap;

import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The rules of docs/design/osgi.md for which configured mappers are in service, without a
 * framework.
 */
final class ContainerModel {
  enum Form {
    GOOD,
    /** It needs the plugin that the subject names. */
    NEEDS_PLUGIN,
    /** It nests the service that the subject names. */
    NESTED,
    /** It uses the default regexp engine. */
    REGEXP,
    /** It works, but has a property that it never reads. */
    UNREAD_PROPERTY,
    BAD_XML,
    WRONG_KEY
  }

  /** A configuration. Each has a mark of its own, which shows in its answer. */
  record Config(Form form, String subject, String mark) {
    Map<String, Object> keys() {
      String merge = "<mergemapper to='" + mark + "'/>";
      String append = "<globmapper from='*' to='*." + mark + "'/>";
      return switch (form) {
        case GOOD -> Map.of("xml", merge);
        case NEEDS_PLUGIN -> chain("<" + subject + "mapper/>" + merge);
        case NESTED -> chain("<servicemapper name='" + subject + "'/>" + append);
        case REGEXP -> Map.of("xml", "<regexpmapper from='.' to='" + mark + "'/>");
        case UNREAD_PROPERTY -> Map.of("xml", merge, "namemap.property.unread", "x");
        case BAD_XML -> Map.of("xml", "<mergemapper");
        case WRONG_KEY -> Map.of("xml", merge, "untrustd", "true");
      };
    }

    private static Map<String, Object> chain(String steps) {
      return Map.of("xml", "<chainedmapper>" + steps + "</chainedmapper>");
    }
  }

  static final String THIRD_PARTY = "theirs";

  static final String BEST_ENGINE = "regexp.jdk";

  final Map<String, Config> configs = new TreeMap<>();
  final Set<String> stoppedPlugins = new HashSet<>();

  /** The rankings of the third party's services. Each answers with its ranking. */
  final NavigableSet<Integer> thirdParty = new TreeSet<>();

  private final Map<String, Config> inService = new TreeMap<>();

  /** The mappers that have had the best engine, and therefore wait for it. */
  private final Set<String> hadBestEngine = new HashSet<>();

  /** Returns the answer of each configured mapper that is in service after a change. */
  Map<String, String> settle() {
    hadBestEngine.retainAll(configs.keySet());
    Map<String, Config> before;
    do {
      before = Map.copyOf(inService);
      if (!inService.keySet().removeIf(name -> !mayStay(name))) {
        configs.forEach(this::switchIfPossible);
      }
    } while (!before.equals(inService));
    if (!stoppedPlugins.contains(BEST_ENGINE)) {
      inService.keySet().stream().filter(this::usesAnEngine).forEach(hadBestEngine::add);
    }
    return inService.keySet().stream().collect(toMap(name -> name, this::answerOf));
  }

  private void switchIfPossible(String name, Config config) {
    if (isComplete(name, config) && !leadsTo(config, name)) {
      inService.put(name, config);
    }
  }

  private boolean mayStay(String name) {
    return configs.containsKey(name)
        && configs.get(name).form() != Form.WRONG_KEY
        && isComplete(name, inService.get(name));
  }

  private boolean isComplete(String name, Config config) {
    return switch (config.form()) {
      case GOOD, UNREAD_PROPERTY -> true;
      case REGEXP -> !stoppedPlugins.contains(BEST_ENGINE) || !hadBestEngine.contains(name);
      case NEEDS_PLUGIN -> !stoppedPlugins.contains(config.subject());
      case NESTED ->
          config.subject().equals(THIRD_PARTY)
              ? !thirdParty.isEmpty()
              : inService.containsKey(config.subject());
      case BAD_XML, WRONG_KEY -> false;
    };
  }

  private boolean leadsTo(Config config, String name) {
    return config != null
        && config.form() == Form.NESTED
        && (config.subject().equals(name) || leadsTo(inService.get(config.subject()), name));
  }

  private String answerOf(String name) {
    if (name.equals(THIRD_PARTY)) {
      return "rank" + thirdParty.last();
    }
    Config config = inService.get(name);
    return config.form() == Form.NESTED
        ? answerOf(config.subject()) + "." + config.mark()
        : config.mark();
  }

  boolean isUpToDate(String name) {
    return configs.get(name).equals(inService.get(name));
  }

  boolean usesAnEngine(String name) {
    return inService.containsKey(name) && inService.get(name).form() == Form.REGEXP;
  }

  boolean deservesAWarning(String name) {
    boolean hasLesserEngine = usesAnEngine(name) && stoppedPlugins.contains(BEST_ENGINE);
    return hasLesserEngine
        || (inService.containsKey(name) && inService.get(name).form() == Form.UNREAD_PROPERTY);
  }
}
