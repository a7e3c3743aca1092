package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.Test;
import org.namemap.api.Definition;

/** What is read of a build beside the tasks that {@link RandomBuildsTest} holds to Ant. */
public class KnownTest extends InBuild {
  private static final String MACRO_OF_TEXT =
      "<macrodef name='m'><text name='t' %s/><sequential><property name='v' value='@{t}'/></sequential></macrodef>";

  @Test
  public void eachOfTwoTargetsHasItsOwnValue() {
    String build =
        "<target name='a'>"
            + DEFAULT
            + "</target><target name='b'><property name='v' value='b'/>"
            + PROBE
            + "</target>";
    assertKnown("b", build);
    assertEquals(Optional.of("b"), last(build).environment().property("v"));
    assertEquals(Optional.of("default"), read(build).environment().property("v"));
  }

  @Test
  public void aTargetThatExtendsAPointComesBeforeIt() {
    assertKnown(
        "default",
        "<extension-point name='p'/><target name='a' extensionOf='p'>"
            + DEFAULT
            + "</target><target name='b' depends='p'>"
            + PROBE
            + "</target>");
  }

  @Test
  public void soDoesATargetThatIsBoundToIt() {
    assertKnown(
        "default",
        "<extension-point name='p'/><bindtargets targets='z, a' extensionPoint='p'/><target name='z'/><target name='a'>"
            + DEFAULT
            + "</target><target name='b' depends='p'>"
            + PROBE
            + "</target>");
  }

  @Test
  public void aFileOfPropertiesMayBeXml() {
    write(
        "p.xml",
        "<!DOCTYPE properties SYSTEM 'http://java.sun.com/dtd/properties.dtd'><properties><entry key='v'>x</entry></properties>");
    assertKnown("x", "<property file='p.xml'/>" + DEFAULT + PROBE);
  }

  @Test
  public void linesOfKeysAreReadUnderAnyName() {
    write("p.xml", "v=x");
    assertKnown("x", "<property file='p.xml'/>" + PROBE);
  }

  @Test
  public void aMapperInATargetThatIsSkippedStillHasItsValues() {
    assertKnown("default", "<target name='a' if='never'>" + DEFAULT + PROBE + "</target>");
  }

  @Test
  public void theEnvironmentIsRead() {
    assertKnown(
        System.getenv("PATH"), "<property environment='env'/><mergemapper to='${env.PATH}'/>");
  }

  @Test
  public void whiteSpaceIsTextToo() {
    assertKnown(" ", "<property name='v'> </property>" + DEFAULT + PROBE);
    assertKnown(" ", MACRO_OF_TEXT.formatted("default='other'") + "<m> </m>" + PROBE);
  }

  @Test
  public void aPlaceholderIsFilledAlsoInACallOfAnotherMacro() {
    String macro =
        "<macrodef name='%s'><element name='body' optional='true'/><sequential>%s</sequential></macrodef>";
    String both =
        macro.formatted("inner", "<body/>")
            + macro.formatted(
                "outer", "<inner><body><property name='v' value='replaced'/></body></inner>");
    assertKnown("default", both + "<outer/>" + DEFAULT + PROBE);
    assertKnown(
        "default", both + "<outer><body><body>" + DEFAULT + "</body></body></outer>" + PROBE);
  }

  @Test
  public void aMacrosOptionalTextIsEmpty() {
    assertKnown("", MACRO_OF_TEXT.formatted("optional='true'") + "<m/>" + PROBE);
  }

  @Test
  public void ofAValueAndALocationTheLastCounts() {
    assertKnown("value", "<property name='v' location='place' value='value'/>" + PROBE);
    assertKnown(
        "place", "<property name='v' value='value' location='place' relative='true'/>" + PROBE);
  }

  @Test
  public void aRootHasNoDirname() {
    assertKnown("default", "<dirname property='v' file='/'/>" + DEFAULT + PROBE);
  }

  @Test
  public void aPropertyMayBeText() {
    assertKnown("text", "<property name='v'>text</property>" + PROBE);
  }

  @Test
  public void aFileOfPropertiesMayNameItsEncoding() {
    write("p", "v=\u00e9");
    assertKnown("\u00c3\u00a9", "<loadproperties srcfile='p' encoding='ISO-8859-1'/>" + PROBE);
  }

  @Test
  public void anImportedIdHasTheValuesOfItsOwnPlace() {
    write(
        "sub/lib.xml",
        "<project><sequential><local name='v'/>"
            + DEFAULT
            + "<mergemapper id='m' to='${v}'/></sequential></project>");
    assertKnown(
        "default",
        "<import file='sub/lib.xml'/><property name='v' value='later'/><mapper refid='m'/>");
  }

  @Test
  public void anIdIsTheOneThatTheTargetsDependsDefine() {
    assertKnown(
        "a",
        "<target name='a'><mergemapper id='m' to='a'/></target>\n<target name='b'><mergemapper id='m' to='b'/></target>\n<target name='c' depends='a'><mapper refid='m'/></target>");
  }

  @Test
  public void aNestedElementThatAntLeavesOutIsLeftOut() {
    assertEquals(
        "<mapper><b/></mapper>",
        last("<project xmlns:on='ant:if'><mapper><a on:set='x'/><b unless:set='x'/></mapper></project>")
            .definition()
            .toString());
  }

  @Test
  public void aMacrosDefaultsAreKnownWhereNoCallSetsThem() {
    String macro =
        "<macrodef name='m'><attribute name='a' default='A'/><attribute name='b' default='@{a}B'/><sequential><mergemapper to='@{B}@@@{c}'/></sequential></macrodef>";
    assertKnown("AB@@{c}", macro);
    assertKnown("AB@@{c}", macro + "<target name='t'><m/></target>");
  }

  @Test
  public void aMacroExpandsItsArgumentTwiceUnlessToldNotTo() {
    String build =
        "<macrodef name='m'><attribute name='x' %s/><sequential><property name='v' value='@{x}'/></sequential></macrodef><property name='k' value='K'/><m x='$${k}'/>"
            + PROBE;
    assertKnown("K", build.formatted(""));
    assertKnown("${k}", build.formatted("doubleexpanding='no'"));
  }

  @Test
  public void aMacroMayTrimItsText() {
    String build =
        "<macrodef name='m'><text name='x' %s/><sequential><property name='v' value='@{x}'/></sequential></macrodef><m> a </m>"
            + PROBE;
    assertKnown(" a ", build.formatted(""));
    assertKnown("a", build.formatted("trim='yes'"));
  }

  @Test
  public void aPresetGivesItsAttributesAndIsNoMapperByItself() {
    MapperDocument document =
        read(
            "<presetdef name='bak'><globmapper from='x' to='${v}'/></presetdef>"
                + DEFAULT
                + "<copy><bak from='*'/></copy>");
    assertEquals(
        "<globmapper from=\"*\" to=\"default\"/>", document.only().definition().toString());
  }

  @Test
  public void aTypedefMayComeFromAFileOfEitherFormat() {
    write("t.properties", "flat=x.FlatMapper");
    write("t.xml", "<antlib><typedef name='flat' classname='x.FlatMapper'/></antlib>");
    for (String file : List.of("t.properties", "t.xml")) {
      Definition definition =
          last("<typedef file='" + file + "' classpath='lib.jar'/><flat/>").definition();
      assertMentions(definition.toString(), "classname=\"x.FlatMapper\"", "lib.jar");
    }
  }

  @Test
  public void aFilterMapperMayReferToAFilterChain() {
    assertEquals(
        "<filtermapper id=\"f\"><trim/></filtermapper>",
        last("<filterchain id='f'><trim/></filterchain><filtermapper refid='f'/>")
            .definition()
            .toString());
  }

  @Test
  public void anAntlibIsReadAsABuild() {
    assertKnown(
        "x",
        "<antlib><macrodef name='m'><sequential><mergemapper to='x'/></sequential></macrodef></antlib>");
  }

  @Test
  public void anElementThatOnlyWrapsAMapperIsNone() {
    for (String build :
        List.of(
            "<macrodef name='m'><element name='my-mapper'/><sequential><copy><my-mapper/></copy></sequential></macrodef><m><my-mapper><flattenmapper/></my-mapper></m>",
            "<theirtask><sourcemapper><flattenmapper/></sourcemapper></theirtask>")) {
      assertEquals("flattenmapper", read(build).only().definition().name());
    }
    assertEquals(
        "pluginmapper",
        read("<copy><pluginmapper><flattenmapper/></pluginmapper></copy>")
            .only()
            .definition()
            .name());
  }

  @Test
  public void eachPropertyTellsWhereItGotItsValue() {
    environment = environment.withProperties(Map.of("g", "G"));
    List<PropertyValue> values =
        last("\n" + DEFAULT + "<mergemapper to='${v}${g}${java.version}'/>").propertyValues();
    assertEquals(
        List.of("build.xml:2:1", "given", "a system property"),
        values.stream().map(value -> value.origin().replaceFirst(".*[/\\\\]", "")).toList());
  }

  @Test
  public void aPropertyThatWasPassedOverForSureIsUndefined() {
    DeclaredMapper mapper =
        last("<condition property='v'><isset property='x'/></condition>" + PROBE);
    assertEquals(List.of(), mapper.doubts());
    assertEquals(Set.of("v"), mapper.undefinedProperties());
  }

  @Test
  public void theLimitOnSizeHoldsForAllFilesTogether() {
    String large = "<project><!--" + "x".repeat(9 << 20) + "--></project>";
    write("a.xml", large);
    write("b.xml", large);
    assertRefused(() -> read("<import file='a.xml'/><import file='b.xml'/>"), "together", "16 MiB");
  }
}
