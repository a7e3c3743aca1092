package org.namemap.registry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Limits;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;

/** The definitions that rules as data become, with toy providers. */
public class DataReaderTest {
  private static final Descriptor EXPECT = Descriptor.of("expect", "A part.");
  private static final MapperRegistry REGISTRY =
      Stub.registryOf(
          Stub.constant(Descriptor.of("globmapper", "G.").withType("glob"), "x"),
          Stub.constant(
              Descriptor.of("boxmapper", "B.").withTraits(Trait.CONTAINS_MAPPERS).withPart(EXPECT),
              "x"),
          Stub.constant(
              Descriptor.of("filtermapper", "F.").withTraits(Trait.CONTAINS_FILTERS), "x"),
          Stub.constant(Descriptor.of("trimmapper", "T."), "x"),
          new Toys.Filters(Descriptor.of("trim", "T."), text -> text),
          new Toys.Filters(Descriptor.of("upper", "U."), text -> text),
          new Toys.Filters(Descriptor.of("linetokenizer", "L."), text -> text));
  private static final Environment TENANT =
      Environment.untrusted().withProperties(Map.of("tenant", "acme", "long", "x".repeat(300_000)));
  private static final Map<String, Object> BOX = Map.of("type", "box");

  private static Definition read(Object data) {
    return MapperData.read(data, "rule", REGISTRY, TENANT);
  }

  private static String xml(Object data) {
    return read(data).toString();
  }

  private static String refusal(Object data) {
    return assertThrows(DefinitionException.class, () -> read(data)).getMessage();
  }

  private static void assertRefused(Object data, String words) {
    assertTrue(refusal(data), refusal(data).contains(words));
  }

  private static Map<String, Object> parent(String type, Object... children) {
    return Map.of("type", type, "children", Arrays.asList(children));
  }

  private static Map<String, Object> box(String key, Object value) {
    return Map.of("type", "box", key, value);
  }

  private static Object nested(int levels) {
    Object rule = BOX;
    for (int level = 1; level < levels; level++) {
      rule = parent("box", rule);
    }
    return rule;
  }

  @Test
  public void aTypeBecomesTheGenericMapper() {
    assertEquals("<mapper type=\"glob\"/>", xml(Map.of("type", "glob")));
  }

  @Test
  public void aNameMayBeWholeOrShort() {
    assertEquals("<boxmapper/>", xml(BOX));
    assertEquals("<globmapper/>", xml(Map.of("Type", "GlobMapper")));
  }

  @Test
  public void aFilterInPlaceOfAMapperIsPutIntoAFilterMapper() {
    assertEquals("<filtermapper><upper/></filtermapper>", xml(Map.of("type", "upper")));
  }

  @Test
  public void aNameThatBothKindsHaveMeansTheKindThatItsParentTakes() {
    Object trim = Map.of("type", "trim");
    assertEquals(
        "<boxmapper><trimmapper/><filtermapper><trim/></filtermapper></boxmapper>",
        xml(parent("box", trim, parent("filter", trim))));
  }

  @Test
  public void aTypeMayNameAPartOfItsParent() {
    assertEquals("<boxmapper><expect/></boxmapper>", xml(parent("box", Map.of("type", "expect"))));
  }

  @Test
  public void scalarsAreTakenAsTextWithTheirPropertiesFilledIn() {
    assertEquals("<boxmapper a=\"acme\"/>", xml(box("a", "${tenant}")));
    assertEquals("<boxmapper a=\"7\"/>", xml(box("a", 7)));
    assertEquals("<boxmapper a=\"true\"/>", xml(box("a", true)));
    assertEquals("<boxmapper a=\"c\"/>", xml(box("a", 'c')));
  }

  @Test
  public void textStaysAsWritten() {
    assertEquals("<boxmapper>${tenant}</boxmapper>", xml(box("text", "${tenant}")));
  }

  @Test
  public void aMapCalledAttributesHoldsTheReservedNames() {
    assertEquals(
        "<globmapper type=\"t\"/>", xml(Map.of("type", "glob", "attributes", Map.of("type", "t"))));
    assertEquals("<boxmapper attributes=\"t\"/>", xml(box("attributes", "t")));
  }

  @Test
  public void childrenMayComeAsSpringBindsThem() {
    assertEquals(
        "<boxmapper><trimmapper/><boxmapper/></boxmapper>",
        xml(box("children", Map.of("10", BOX, 9, Map.of("type", "trim")))));
    assertEquals("<boxmapper/>", xml(box("children", "")));
  }

  @Test
  public void aMapThatStandsTwiceBecomesOneElement() {
    List<Definition> children = read(parent("box", BOX, BOX)).children();
    assertSame(children.get(0), children.get(1));
  }

  @Test
  public void eachElementKnowsItsPath() {
    assertEquals(
        "rule.children[0].children[0]",
        read(nested(3)).children().get(0).children().get(0).location().toString());
  }

  @Test
  public void anUnknownTypeIsToldWithTheNearestAndAllOthers() {
    assertEquals(
        "rule: type \"glop\": no such type. Did you mean \"glob\"? Installed: box, filter, glob, trim, upper.",
        refusal(Map.of("type", "glop")));
    assertEquals(
        "rule.children[0]: type \"expcet\": no such type. Did you mean \"expect\"?",
        refusal(parent("box", Map.of("type", "expcet"))));
  }

  @Test
  public void aRefusalSaysWhatWasFoundInstead() {
    assertRefused(null, "but found null.");
    assertRefused("box", "but found text.");
    assertRefused(box("a", Map.of()), "but is a map. If it is meant as text");
    assertRefused(box("a", List.of()), "but is a list. Nested elements go into");
    assertRefused(box("children", 1), "but is of the class java.lang.Integer");
    assertRefused(box("children", Map.of("first", BOX)), "must be a list");
  }

  @Test
  public void badKeysAreRefused() {
    assertRefused(Map.of(), "\"type\" is missing");
    assertRefused(Map.of("type", "box", 1, "a"), "a key must be text");
    assertRefused(Map.of("type", "box", "a", "1", "attributes", Map.of("A", "2")), "given twice");
  }

  @Test
  public void aBadReferenceToAPropertyIsRefused() {
    assertRefused(box("a", "${other}"), "\"other\", which is not defined");
    assertRefused(box("a", "${tenant"), "no closing brace");
  }

  @Test
  public void aRuleMayBeAsDeepAsTheLimitAndNoDeeper() {
    assertEquals("boxmapper", read(nested(Limits.DEPTH)).name());
    assertRefused(nested(Limits.DEPTH + 1), "it is nested deeper");
  }

  @Test
  public void propertiesMayAddOnlySoMuchToAnUntrustedRule() {
    assertEquals(300_000, read(box("a", "${long}")).attributes().get("a").length());
    assertRefused(Map.of("type", "box", "a", "${long}", "b", "${long}"), "add more than");
  }

  @Test
  public void aLongRuleMayGrowInProportionToItsLength() {
    Object rule = Map.of("type", "box", "a", "y".repeat(600_000), "b", "${long}${long}");
    assertEquals(600_000, read(rule).attributes().get("b").length());
  }
}
