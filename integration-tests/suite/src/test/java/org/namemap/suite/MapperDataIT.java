package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.MissingProviderException;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.MapperData;

/** Rules as the maps and lists of a parser. */
public class MapperDataIT {
  private static final Environment TENANT = Xml.UNIX.withProperties(Map.of("tenant", "acme"));
  private static final Map<String, Object> FLATTEN = Map.of("type", "flatten");

  private static Definition read(Object data) {
    return MapperData.read(data, "rules.photos", Xml.REGISTRY, TENANT);
  }

  private static CloseableMapper open(Object data) {
    return Xml.REGISTRY.open(read(data), TENANT);
  }

  private static Map<String, Object> parent(String type, Object... children) {
    return Map.of("type", type, "children", Arrays.asList(children));
  }

  private static Map<String, Object> merge(Object to) {
    return Map.of("type", "merge", "to", to);
  }

  @Test
  public void propertiesAreFilledInAndBooleansAreText() {
    assertMapper(
            open(
                parent(
                    "chained",
                    FLATTEN,
                    Map.of(
                        "type",
                        "glob",
                        "from",
                        "*.jpeg",
                        "to",
                        "${tenant}/*.jpg",
                        "casesensitive",
                        false))))
        .maps("in/a.JPEG", "acme/a.jpg");
  }

  @Test
  public void aNumberIsTakenAsItsText() {
    assertMapper(open(Map.of("type", "cutdirs", "dirs", 1))).maps("a/b", "b");
  }

  @Test
  public void twoDollarSignsStandForOneWithoutAWarning() {
    CloseableMapper mapper = open(merge("$${tenant}"));
    assertMapper(mapper).maps("a", "${tenant}");
    assertEquals(List.of(), mapper.warnings());
  }

  @Test
  public void aFilterWorksInAFilterMapperAndInPlaceOfAMapper() {
    Map<String, Object> dashes = Map.of("type", "replacestring", "from", " ", "to", "-");
    assertMapper(open(parent("filter", dashes))).maps("a b", "a-b");
    assertMapper(open(parent("chained", dashes))).maps("a b", "a-b");
  }

  @Test
  public void aTypeMayNameAPart() {
    assertRefused(
        () ->
            open(
                parent(
                    "checked", FLATTEN, Map.of("type", "expect", "source", "a/b", "target", "c"))),
        "rules.photos.children[1]",
        "should give");
  }

  @Test
  public void aMisspeltPartGetsASuggestion() {
    assertRefused(() -> read(parent("checked", FLATTEN, Map.of("type", "expcet"))), "\"expect\"");
  }

  @Test
  public void textIsNotExpanded() {
    assertEquals(
        "`${x}`",
        read(Map.of("type", "script", "language", "javascript", "text", "`${x}`")).text());
  }

  @Test
  public void anAttributeCalledTypeGoesIntoAttributes() {
    Object token =
        Map.of("type", "param", "name", "A", "value", "b", "attributes", Map.of("type", "token"));
    assertMapper(
            open(
                Map.of(
                    "type",
                    "filterreader",
                    "classname",
                    "org.apache.tools.ant.filters.ReplaceTokens",
                    "children",
                    List.of(token))))
        .maps("@A@", "b");
  }

  @Test
  public void aMapFromIndexToItemIsAListInNumericOrder() {
    assertMapper(
            open(
                Map.of(
                    "type",
                    "composite",
                    "children",
                    Map.of("10", merge("second"), "9", merge("first")))))
        .maps("a", "first", "second");
  }

  @Test
  public void anUndefinedPropertyIsRefused() {
    assertRefused(() -> read(merge("${tenent}")), "rules.photos: ", "not defined", "\"tenant\"");
  }

  @Test
  public void theRegistrysMessageHasThePath() {
    assertRefused(
        () -> open(parent("chained", FLATTEN, Map.of("type", "glob", "form", "*"))),
        "rules.photos.children[1]",
        "form");
  }

  @Test
  public void anUnknownTypeIsAMissingProvider() {
    assertEquals(
        Optional.of("slug"),
        assertThrows(MissingProviderException.class, () -> read(Map.of("type", "slug")))
            .missingName());
  }

  @Test
  public void aNullIsRefusedWithItsPath() {
    assertRefused(() -> read(null), "rules.photos", "null");
    assertRefused(() -> read(parent("chained", FLATTEN, null)), "rules.photos.children[1]", "null");
  }

  @Test
  public void aListForAnAttributeIsRefused() {
    assertRefused(() -> read(merge(List.of("a"))), "\"to\"", "a list");
  }

  @Test
  public void aKeyThatIsGivenInTwoLetterCasesIsRefused() {
    assertRefused(() -> read(Map.of("type", "merge", "to", "a", "To", "b")), "twice");
  }

  @Test
  public void aCycleIsRefused() {
    Map<String, Object> rule = new HashMap<>(Map.of("type", "chained"));
    rule.put("children", List.of(rule));
    assertRefused(() -> read(rule), "contains itself");
  }

  @Test
  public void tooMuchNestingIsRefusedBeforeTheStackOverflows() {
    Object rule = FLATTEN;
    for (int level = 0; level < 50_000; level++) {
      rule = parent("chained", rule);
    }
    Object deep = rule;
    assertRefused(() -> read(deep), "100 levels");
  }

  @Test
  public void aDefinitionFromJavaStaysUnexpandedWithAWarning() {
    CloseableMapper mapper =
        Xml.REGISTRY.open(Definition.of("mergemapper").with("to", "${tenant}${other}"), TENANT);
    assertMapper(mapper).maps("a", "${tenant}${other}");
    assertEquals(1, mapper.warnings().size());
    assertMentions(mapper.warnings().toString(), "${tenant}", "stays as written");
  }

  @Test
  public void aDescriptionIsNotExpanded() {
    assertMapper(open(Map.of("type", "flatten", "description", "costs ${x}"))).maps("a/b", "b");
  }
}
