package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Test;
import org.namemap.fixtures.Manual;
import org.namemap.registry.Kind;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.MapperXml;

public class ManualIT {
  private static final String ANY_REGEXP = "<regexpmapper from='a' to='b'/>";

  private static void assertHolds(MapperRegistry registry, List<Manual.Example> examples) {
    for (Manual.Example example : examples) {
      assertEquals(
          example.xml(),
          example.targets(),
          Xml.create(registry, example.xml(), Xml.UNIX).map(example.source()));
    }
  }

  private static MapperRegistry withEngines(String... names) {
    return Xml.registryOf(
        each -> each.kind() != Kind.REGEXP || List.of(names).contains(each.descriptor().name()));
  }

  private static String engineOf(
      MapperRegistry registry, String xml, Map<String, String> properties) {
    return registry
        .resolve(
            MapperXml.parseMapper(xml, Xml.UNIX).definition(), Xml.UNIX.withProperties(properties))
        .providers()
        .stream()
        .filter(each -> each.kind() == Kind.REGEXP)
        .findFirst()
        .orElseThrow()
        .descriptor()
        .name();
  }

  @Test
  public void everyExampleHolds() {
    assertHolds(Xml.REGISTRY, Manual.all());
    assertHolds(Xml.REGISTRY, Manual.scripts("bsf"));
  }

  @Test
  public void theRegexpTablesHoldWithEachEngineAlone() {
    for (String engine : List.of("jdk", "oro", "jakarta")) {
      assertHolds(withEngines(engine), Manual.regexps(""));
    }
  }

  @Test
  public void theEngineIsChosenByAttributeThenByPropertyThenByOrder() {
    Map<String, String> property =
        Map.of("ant.regexp.matcherimpl", "org.apache.tools.ant.util.regexp.JakartaRegexpMatcher");
    assertEquals(
        "oro", engineOf(Xml.REGISTRY, "<regexpmapper from='a' to='b' engine='oro'/>", property));
    assertEquals("jakarta", engineOf(Xml.REGISTRY, ANY_REGEXP, property));
    assertEquals(
        "jakarta",
        engineOf(
            Xml.REGISTRY, "<filtermapper><replaceregex pattern='a'/></filtermapper>", property));
    assertEquals("jdk", engineOf(Xml.REGISTRY, ANY_REGEXP, Map.of()));
    assertEquals("oro", engineOf(withEngines("oro", "jakarta"), ANY_REGEXP, Map.of()));
  }

  @Test
  public void aMissingEngineIsNamedAndNeverReplaced() {
    assertRefused(
        () -> engineOf(withEngines(), ANY_REGEXP, Map.of()), "Add the jar namemap-regexp-jdk");
    assertRefused(
        () -> engineOf(withEngines("jdk"), ANY_REGEXP, Map.of("ant.regexp.regexpimpl", "oro")),
        "no regexp engine \"oro\"");
  }

  @Test
  public void eightThreadsGetTheAnswersOfOne() {
    List<Manual.Example> examples = new ArrayList<>(Manual.all());
    examples.addAll(Manual.regexps("engine='oro'"));
    examples.addAll(Manual.regexps("engine='jakarta'"));
    examples.addAll(Manual.scripts("bsf"));
    List<String> names = examples.stream().map(Manual.Example::source).distinct().toList();
    Stream.concat(
            examples.stream().map(Manual.Example::xml),
            Stream.of(
                "<firstmatchmapper><cutdirsmapper dirs='2'/><flattenmapper/></firstmatchmapper>"))
        .filter(xml -> !xml.startsWith("<mapper type"))
        .distinct()
        .forEach(xml -> assertMapper(Xml.create(xml)).isThreadSafeOn(names));
  }
}
