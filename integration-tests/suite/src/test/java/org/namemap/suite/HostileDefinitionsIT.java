package org.namemap.suite;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.MapperData;
import org.namemap.xml.DeclaredMapper;
import org.namemap.xml.MapperXml;

/**
 * Small untrusted definitions that try to fill the heap, which the suite limits to 256 MB. {@code
 * -Dcases} and {@code -Dseed} vary the run.
 */
public class HostileDefinitionsIT {
  private static final long MOST_HELD = 20L << 20;
  private static final int MOST_DOUBLINGS = 19;
  private static final List<String> SEEDS =
      List.of(
          "[ab]c|", "[ab]", "(a)", "a?", "(a|b)", "\\0", "\\1", "a", "\u4e00", "a\n", "/", "[^a]*",
          "a{999}", "\\p{L}");
  private static final List<String> NAMES =
      List.of(
          "a/b.txt",
          "a".repeat(Limits.NAME_LENGTH),
          "\u4e00\n".repeat(Limits.NAME_LENGTH / 2),
          "a/".repeat(20_000));

  private final long seed = Long.getLong("seed", 1);
  private final Random random = new Random(seed);

  /** The most doublings that the current definition uses. */
  private int doublings;

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String longText() {
    return "${p" + Math.max(0, doublings - random.nextInt(3)) + "}";
  }

  private Definition leaf() {
    return switch (random.nextInt(5)) {
      case 0 -> Definition.of("regexpmapper").with("from", longText()).with("to", "\\0x");
      case 1 -> Definition.of("regexpmapper").with("from", "(.*)").with("to", longText());
      case 2 ->
          Definition.of("globmapper")
              .with("from", "*")
              .with("to", "*" + any(List.of("x", longText())));
      case 3 -> Definition.of("mergemapper").with("to", longText());
      default -> Definition.of("filtermapper").containing(filter(), filter());
    };
  }

  private Definition filter() {
    return switch (random.nextInt(7)) {
      case 5 ->
          Definition.of("replacetokens")
              .with("begintoken", longText())
              .containing(
                  IntStream.range(0, 50)
                      .mapToObj(
                          key -> Definition.of("token").with("key", "k" + key).with("value", ""))
                      .toList());
      case 0 ->
          Definition.of("replaceregex")
              .with("pattern", any(List.of(".", longText())))
              .with("replace", longText())
              .with("flags", "g");
      case 1 ->
          Definition.of("replacestring")
              .with("from", any(List.of("a", longText())))
              .with("to", longText());
      case 2 -> Definition.of("prefixlines").with("prefix", longText());
      case 3 -> Definition.of("deletecharacters").with("chars", longText());
      case 4 -> Definition.of("containsregex").with("pattern", longText());
      default ->
          Definition.of(
              any(List.of("sortfilter", "escapeunicode", "expandproperties", "tabstospaces")));
    };
  }

  /** Returns XML in which references repeat a leaf, and levels each hold many targets. */
  private String xml() {
    StringBuilder xml =
        new StringBuilder(
            "<mappers><property name='p0' value='" + any(SEEDS).replace("\n", "&#10;") + "'/>");
    for (int i = 0; i < doublings; i++) {
      xml.append("<property name='p%d' value='${p%d}${p%2$d}'/>".formatted(i + 1, i));
    }
    xml.append("<mapper id='m0'>");
    for (int i = random.nextInt(12); i >= 0; i--) {
      xml.append(leaf().toString().replace("$$", "$"));
    }
    xml.append("</mapper>");
    int width = random.nextInt(5);
    for (int i = 0; i < width; i++) {
      xml.append(
          "<mapper id='m%d'><mapper refid='m%d'/><mapper refid='m%2$d'/></mapper>"
              .formatted(i + 1, i));
    }
    String container = any(List.of("compositemapper", "chainedmapper"));
    int depth = 1 + random.nextInt(40);
    xml.append("<partmapper part='" + any(List.of("all", "name", "extension")) + "'>");
    xml.append(("<" + container + "><mapper refid='m" + width + "'/>").repeat(depth))
        .append(("</" + container + ">").repeat(depth));
    return xml.append("</partmapper></mappers>").toString();
  }

  private static Map<String, Object> asData(Definition element) {
    Map<String, Object> data = new HashMap<>(element.attributes());
    data.put("type", element.name());
    data.put("children", element.children().stream().map(HostileDefinitionsIT::asData).toList());
    return data;
  }

  /** Returns data in which one map stands in many places, as YAML's aliases make it. */
  private Object data() {
    Object rule = asData(leaf());
    for (int level = random.nextInt(18); level > 0; level--) {
      rule = Map.of("type", any(List.of("composite", "chained")), "children", List.of(rule, rule));
    }
    return rule;
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** Returns whether the definition was accepted. */
  private boolean tryToFillTheHeap(String story, Supplier<CloseableMapper> hostile) {
    long before = usedHeap();
    try (CloseableMapper mapper = hostile.get()) {
      long held = usedHeap() - before;
      assertTrue(story + " holds " + (held >> 20) + " MB", held < MOST_HELD);
      mapper.map(any(NAMES));
      return true;
    } catch (MappingException refused) {
      return true;
    } catch (DefinitionException refused) {
      return false;
    } catch (OutOfMemoryError e) {
      throw new AssertionError(story, e);
    }
  }

  @Test
  public void eachIsRefusedOrAnswersInASmallHeap() {
    int cases = Integer.getInteger("cases", 60);
    int accepted = 0;
    for (int i = 0; i < cases; i++) {
      doublings = random.nextInt(MOST_DOUBLINGS + 1);
      String story = "-Dseed=" + seed + ", case " + i;
      Supplier<CloseableMapper> hostile;
      if (i % 3 == 0) {
        // Data cannot define properties, so it gets them from a host that is careless of their
        // length.
        Map<String, String> properties = new HashMap<>();
        String text = any(SEEDS);
        for (int p = Math.max(0, doublings - 2); p <= doublings; p++) {
          properties.put("p" + p, text.repeat(1 << p));
        }
        Environment environment = Environment.untrusted().withProperties(properties);
        Object data = data();
        hostile =
            () ->
                Xml.REGISTRY.open(
                    MapperData.read(data, "rule", Xml.REGISTRY, environment), environment);
      } else {
        String xml = xml();
        story += ": " + xml;
        hostile = () -> open(xml);
      }
      accepted += tryToFillTheHeap(story, hostile) ? 1 : 0;
    }
    assertTrue("only " + accepted + " got as far as mapping", accepted > cases / 4);
  }

  private static CloseableMapper open(String xml) {
    List<DeclaredMapper> mappers =
        MapperXml.parseDocument(xml, "test", Environment.untrusted()).mappers();
    return mappers.get(mappers.size() - 1).open(Xml.REGISTRY);
  }

  @Test
  public void theLongestPatternsThatAreAllowedHoldLittle() {
    for (String piece : List.of("[ab]", "[a]", "(a)", "a|", ".")) {
      String pattern = "<regexpmapper from='" + piece.repeat(2_000 / piece.length()) + "' to='x'/>";
      assertTrue(
          piece,
          tryToFillTheHeap(piece, () -> open("<mapper>" + pattern.repeat(22) + "</mapper>")));
    }
  }

  @Test
  public void longerPatternsAreRefusedBeforeTheyAreCompiled() {
    assertRefused(
        () -> open("<regexpmapper from='" + "(".repeat(70_000) + "' to='x'/>"),
        "limit of 40,000 characters");
  }

  @Test
  public void entitiesCannotMakeASmallDefinitionLarge() {
    String entities =
        "<!ENTITY a '" + "a".repeat(100) + "'><!ENTITY b '" + "&a;".repeat(100) + "'>";
    assertRefused(
        () -> open("<!DOCTYPE m [" + entities + "]><mergemapper to='" + "&b;".repeat(100) + "'/>"),
        "limit");
  }

  @Test
  public void targetsThatManyLevelsHoldCountTogether() {
    String level = "<compositemapper><globmapper from='*' to='*x'/>";
    assertMapper(open(level.repeat(90) + "</compositemapper>".repeat(90)))
        .failsOn("a".repeat(1_000_000), "at all levels together");
  }

  @Test
  public void aLargeHonestRuleIsWithinTheLimits() {
    String rules =
        IntStream.range(0, 5_000)
            .mapToObj(
                "<regexpmapper from='^customer-%d/(.*)[.]pdf$$' to='${out}/\\1.pdf'/>"::formatted)
            .collect(joining());
    assertMapper(
            open(
                "<mappers><property name='out' value='archive/invoices/2026'/><firstmatchmapper>"
                    + rules
                    + "</firstmatchmapper></mappers>"))
        .maps("customer-4999/a.pdf", "archive/invoices/2026/a.pdf");
  }

  private static Object repeatedByAliases(Object rule, int levels) {
    return levels == 0
        ? rule
        : Map.of(
            "type",
            "composite",
            "children",
            Collections.nCopies(10, repeatedByAliases(rule, levels - 1)));
  }

  private static CloseableMapper openData(Object rule) {
    return Xml.REGISTRY.open(
        MapperData.read(rule, "rule", Xml.REGISTRY, Environment.untrusted()),
        Environment.untrusted());
  }

  @Test
  public void aPatternThatAliasesRepeatIsCompiledOnce() {
    assertTrue(
        tryToFillTheHeap(
            "aliases",
            () ->
                openData(
                    repeatedByAliases(
                        Map.of("type", "regexp", "from", "[a]".repeat(66), "to", "x"), 3))));
  }

  @Test
  public void aPartMapperCountsItsTargetsWhileItAddsTheRestOfThePath() {
    Object rule =
        Map.of(
            "type",
            "part",
            "part",
            "name",
            "children",
            List.of(repeatedByAliases(Map.of("type", "identity"), 3)));
    assertMapper(openData(rule)).failsOn("\u4e00".repeat(1_000_000) + "/a", "limit");
  }
}
