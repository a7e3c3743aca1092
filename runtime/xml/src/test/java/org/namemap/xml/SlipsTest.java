package org.namemap.xml;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.namemap.api.Environment;
import org.namemap.api.Limits;

/** Mistakes in a document, and what is said of them. */
public class SlipsTest extends InBuild {
  private static DeclaredMapper parse(String xml) {
    return MapperXml.parseDocument(xml, "m.xml", Environment.defaults()).only();
  }

  @Test
  public void aMisspeltAttributeOfAPropertyOnlyWarns() {
    DeclaredMapper mapper = parse("<mappers><property fiel='a'/><flattenmapper/></mappers>");
    assertMentions(mapper.requireKnownValues().warnings().toString(), "\"fiel\"", "mean \"file\"");
  }

  @Test
  public void theKnownAttributesOfAPropertyDoNotWarn() {
    assertEquals(
        List.of(),
        parse(
                "<mappers><property name='a' location='b' relative='true' unless:set='c' description='d'/><flattenmapper/></mappers>")
            .warnings());
  }

  @Test
  public void aScriptFileGetsADoubtForEachProperty() {
    String doubts =
        last("<length property='one' string='a'/><length property='two' string='a'/><scriptmapper language='javascript' src='a.js'/>")
            .warnings()
            .toString();
    assertMentions(doubts, "\"one\"", "\"two\"");
  }

  @Test
  public void anElementThatIsNotClosedIsNamed() {
    assertRefused(() -> parse("<globmapper from='a' to='b'>"), "<globmapper> on line 1", "/>");
    assertRefused(
        () -> parse("<mappers>\n<flattenmapper>\n</mappers>"), "<flattenmapper> on line 2", "/>");
    assertRefused(() -> parse("<globmapper from='a' to='b'"), "/>");
  }

  @Test
  public void markupInAScriptPointsToCdata() {
    for (String code : List.of("a < b", "i<n;", "a<b>c", "a && b")) {
      assertRefused(() -> parse("<scriptmapper>" + code + "</scriptmapper>"), "&lt;", "CDATA");
    }
  }

  @Test
  public void aFilterChainInAFilterMapperIsNamed() {
    assertRefused(
        () -> parse("<filtermapper><filterchain/></filtermapper>").definition(),
        "<filterchain>: cannot stand in a <filtermapper>");
  }

  @Test
  public void onlyATrustedDocumentHasMoreThan100000Properties() {
    String xml =
        IntStream.rangeClosed(0, Limits.PROPERTIES)
            .mapToObj(i -> "<property name='p" + i + "' value='v'/>")
            .collect(joining("", "<mappers>", "<mergemapper to='${p7}'/></mappers>"));
    assertEquals("v", parse(xml).definition().attribute("to").orElseThrow());
    assertRefused(
        () -> MapperXml.parseDocument(xml, "m.xml", Environment.untrusted()),
        "limit of 100,000 properties");
  }

  @Test
  public void aPropertyFileMayHaveMoreThan100000Entries() {
    write("table", IntStream.range(0, 150_000).mapToObj(i -> "p" + i + "=v\n").collect(joining()));
    assertKnown("v", "<property file='table'/><mergemapper to='${p7}'/>");
  }
}
