package org.namemap.xml;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;

public class MapperXmlTest {
  private static Definition parse(String xml) {
    return MapperXml.parseMapper(xml, Environment.defaults().withProperties(Map.of("given", "G")))
        .definition();
  }

  private static void assertBad(String xml, String... words) {
    assertRefused(() -> parse(xml), words);
  }

  @Test
  public void expandsAttributesOnceAndTextNever() {
    assertEquals(
        Definition.of("m").with("to", "G ${nope} $ ${given} $x").withText("${given}$$"),
        parse("<m TO='${given} ${nope} $$ $${given} $x'>${given}$$</m>"));
  }

  @Test
  public void aDefinitionPrintsAsXmlThatParsesBack() {
    Definition definition =
        Definition.of("m")
            .with("to", "${given}\t\n\r\"<&")
            .containing(Definition.of("s").withText("a < b\r\n"));
    assertEquals(definition, parse(definition.toString()));
  }

  @Test
  public void pointsToTheStartOfEachTag() {
    Definition root =
        parse(
            "\r\n<?xml version='1.0'?>\r\n<!DOCTYPE a [<!-- it's <x> --><!ENTITY e '<c/>'>]><!-- <y> -->\r  <a\n x='>'><![CDATA[<z>]]>&amp;&e;<?pi <q> ?><b/></a>");
    assertEquals("xml:4:3", root.location().toString());
    assertEquals(List.of("c", "b"), root.children().stream().map(Definition::name).toList());
    assertEquals("xml:5:42", root.children().get(1).location().toString());
  }

  @Test
  public void passesOverNamespacesAndDescriptions() {
    assertEquals(
        Definition.of("m").containing(Definition.of("n")),
        parse(
            "<a:m xmlns:a='urn:a' xmlns='urn:b' xsi:schemaLocation='x'><description>d</description><a:n/></a:m>"));
  }

  @Test
  public void saysWhereAndWhyXmlIsMalformed() {
    assertBad("<a>\n<b to='x&'/></a>", "xml:2:", "&amp;");
    assertBad("<a/><b/>", "one root element");
    assertBad(" ", "empty");
    assertBad("glob", "not XML");
    assertBad("<a to='1' TO='2'/>", "\"to\" twice");
    assertBad("<a to='${x'/>", "xml:1:1", "in to", "no closing brace");
  }

  @Test
  public void followsReferencesInEitherDirection() {
    Definition shared = Definition.of("xmapper").with("id", "x");
    assertEquals(
        List.of(shared, shared, shared),
        parse("<c><mapper refid='x'/><xmapper id='x'/><mapper refid='x'/></c>").children());
  }

  @Test
  public void refusesAReferenceThatCannotStand() {
    assertBad("<c id='c'><mapper refid='d'/></c>", "\"d\"", "Known ids: c");
    assertBad("<c id='c'><mapper refid='c'/></c>", "contains this reference");
    assertBad("<c><m id='m'/><mapper refid='m' to='x'/></c>", "no other attribute");
  }

  @Test
  public void refusesAnExternalEntityInsideAMapperAlone() {
    String doctype = "<!DOCTYPE project SYSTEM 'absent.dtd' [<!ENTITY e SYSTEM 'absent.xml'>]>";
    assertEquals(Definition.of("xmapper"), parse(doctype + "<project>&e;<xmapper/></project>"));
    assertBad(doctype + "<project><xmapper>&e;</xmapper></project>", "&e;", "fetched");
    assertBad(doctype + "<project><xmapper to='&inDtd;'/></project>", "&inDtd;");
  }

  @Test
  public void readsAStreamInTheEncodingThatItMarks() {
    InputStream in = new ByteArrayInputStream("<mergemapper to='\u00e9'/>".getBytes(UTF_16));
    assertEquals(
        Definition.of("mergemapper").with("to", "\u00e9"),
        MapperXml.read(in, "resource", Environment.defaults()).only().definition());
  }
}
