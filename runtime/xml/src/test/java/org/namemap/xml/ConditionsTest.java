package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertRefused;

import org.junit.Test;

/** The corners of each condition, which {@link RandomBuildsTest} meets only by chance. */
public class ConditionsTest extends InBuild {
  private static String deciding(String condition) {
    return "<condition property='v' value='yes' else='no'>" + condition + "</condition>" + PROBE;
  }

  private int keptOf(String attribute) {
    return last("<mapper><a " + attribute + "/></mapper>").definition().children().size();
  }

  @Test
  public void equalsTrimsOnlyWhenAsked() {
    assertKnown("no", deciding("<equals arg1=' a' arg2='a '/>"));
    assertKnown("yes", deciding("<equals arg1=' a' arg2='a ' trim='on'/>"));
    assertKnown("no", deciding("<equals arg1=' a' arg2='b ' trim='on'/>"));
  }

  @Test
  public void equalsIgnoresCaseOnlyWhenAsked() {
    assertKnown("no", deciding("<equals arg1='a' arg2='A'/>"));
    assertKnown("yes", deciding("<equals arg1='a' arg2='A' casesensitive='no'/>"));
    assertKnown("no", deciding("<equals arg1='a' arg2='B' casesensitive='no'/>"));
  }

  @Test
  public void whateverIsNotTrueIsFalse() {
    assertKnown("yes", deciding("<isfalse value='perhaps'/>"));
    assertKnown("no", deciding("<isfalse value='YES'/>"));
  }

  @Test
  public void availableTellsAFileFromAFolder() {
    write("folder/file", "");
    assertKnown("yes", deciding("<available file='folder' type='dir'/>"));
    assertKnown("no", deciding("<available file='folder' type='file'/>"));
    assertKnown("yes", deciding("<available file='folder/file' type='file'/>"));
    assertKnown("no", deciding("<available file='folder/file' type='dir'/>"));
  }

  @Test
  public void availableOnASearchPathIsInDoubt() {
    assertDoubt("no", deciding("<available file='f' filepath='p'/>"), "<available>");
    assertDoubt("no", deciding("<available file='f'><filepath/></available>"), "<available>");
  }

  @Test
  public void anElementMayDependOnAFlag() {
    assertEquals(1, keptOf("if:true='on'"));
    assertEquals(0, keptOf("if:true='off'"));
    assertEquals(0, keptOf("unless:true='on'"));
  }

  @Test
  public void anElementMayDependOnABlank() {
    assertEquals(1, keptOf("if:blank=''"));
    assertEquals(0, keptOf("if:blank='x'"));
  }

  @Test
  public void anUnknownTestIsRefused() {
    assertRefused(() -> keptOf("if:empty=''"), "if:empty", "set, true and blank");
  }

  @Test
  public void aTargetsEmptyConditionIsNone() {
    assertKnown(
        "default",
        "<target name='a' if='' unless=''>"
            + DEFAULT
            + "</target><target name='b' depends='a'>"
            + PROBE
            + "</target>");
  }
}
