package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertRefused;

import org.junit.Test;

/** Finding one of a document's mappers. */
public class ChoiceTest extends InBuild {
  private boolean usesParameters(String mapper) {
    return last("<macrodef name='m'><element name='More'/><sequential>"
            + mapper
            + "</sequential></macrodef>")
        .usesMacroParameters();
  }

  @Test
  public void aFilterIsNotChosenByItsId() {
    MapperDocument document = read("<filtermapper><trim id='t'/></filtermapper>");
    assertRefused(() -> document.withId("t"), "no mapper has the id \"t\"");
  }

  @Test
  public void anIdThatTwoMappersHaveChoosesNeither() {
    MapperDocument document = read("<amapper id='m'/>\n<bmapper id='m'/>");
    assertRefused(() -> document.withId("m"), "2 mappers", "line 1 (id \"m\"), line 2 (id \"m\").");
  }

  @Test
  public void aLineAfterAMappersEndIsNotItsOwn() {
    MapperDocument document = read("<amapper>\n</amapper>\n");
    assertEquals("amapper", document.atLine(2).definition().name());
    assertRefused(() -> document.atLine(3), "no mapper on line 3");
  }

  @Test
  public void atMostTenChoicesAreListed() {
    assertRefused(read("<amapper/>\n".repeat(10))::only, "line 10.");
    assertRefused(read("<amapper/>\n".repeat(11))::only, "line 10, ...");
  }

  @Test
  public void aMacroParameterMayBeAPlaceholderOrStandInText() {
    assertTrue(usesParameters("<chainedmapper><more/></chainedmapper>"));
    assertTrue(usesParameters("<scriptmapper>@{x}</scriptmapper>"));
    assertFalse(usesParameters("<chainedmapper to='x'><sequential/>text</chainedmapper>"));
  }

  @Test
  public void anEmptyPlaceholderCalledMapperIsNone() {
    assertEquals(
        "flattenmapper",
        read("<macrodef name='m'><element name='mapper'/><sequential><copy><mapper/></copy></sequential></macrodef><flattenmapper/>")
            .only()
            .definition()
            .name());
  }

  @Test
  public void aMapperInAnUnknownTaskIsOneIfItHasMoreThanMappersInIt() {
    for (String content :
        new String[] {"/>", " to='x'><amapper/></ownmapper>", "><part/></ownmapper>"}) {
      assertEquals(
          "ownmapper",
          read("<theirtask><ownmapper" + content + "</theirtask>").only().definition().name());
    }
  }
}
