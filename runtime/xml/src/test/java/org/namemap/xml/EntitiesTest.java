package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.List;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;

public class EntitiesTest {
  private static final String RARE = "\ud842\udfb7";

  private static Definition parse(String subset, String mapper) {
    return MapperXml.parseMapper(
            "<?pi it's?><!-- <a> it's --><!DOCTYPE m [" + subset + "]>" + mapper,
            Environment.defaults())
        .definition();
  }

  @Test
  public void aCharacterBeyondTheBmpIsKept() {
    Definition mapper =
        parse(
            "<!ENTITY e '" + RARE + "x'><!ENTITY f \"<b/>&e;\">",
            "<m to='&e;" + RARE + "'>&f;<![CDATA['" + RARE + "']]></m>");
    assertEquals(
        "<m to=\"" + RARE + "x" + RARE + "\">" + RARE + "x'" + RARE + "'<b/></m>",
        mapper.toString());
  }

  @Test
  public void aCharacterBeyondTheBmpIsRefusedInAParameterEntity() {
    assertRefused(
        () -> parse("<!ENTITY % p \"<!ENTITY e '" + RARE + "'>\">%p;", "<m to='&e;'/>"),
        "%p;",
        "U+FFFF");
  }

  @Test
  public void theLimitsAreOursWhateverTheJdkIsToldOrPrefers() {
    List<String> limits =
        List.of(
            "entityExpansionLimit",
            "elementAttributeLimit",
            "totalEntitySizeLimit",
            "maxGeneralEntitySizeLimit",
            "maxParameterEntitySizeLimit",
            "entityReplacementLimit",
            "maxElementDepth",
            "maxXMLNameLimit");
    limits.forEach(limit -> System.setProperty("jdk.xml." + limit, "1"));
    try {
      assertEquals(
          2,
          parse(
                  "<!ENTITY % p \"<!ENTITY e '<bb/>'>" + " ".repeat(20_000) + "\">%p;",
                  "<mm from='' to=''>&e;&e;</mm>")
              .children()
              .size());
    } finally {
      limits.forEach(limit -> System.clearProperty("jdk.xml." + limit));
    }
  }

  @Test
  public void anEntityFromADtdThatIsNotReadIsRefusedInAnAttribute() {
    assertRefused(
        () ->
            MapperXml.parseMapper(
                    "<!DOCTYPE m SYSTEM 'x.dtd'><m to='&amp;&e;'/>", Environment.defaults())
                .definition(),
        "&e;",
        "nothing is ever fetched");
  }
}
