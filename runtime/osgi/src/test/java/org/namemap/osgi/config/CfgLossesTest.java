package org.namemap.osgi.config;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.util.List;
import org.junit.Test;

public class CfgLossesTest {
  private static List<String> losses(String written, String delivered) {
    return new CfgLosses("xml = " + written).warningsFor("xml", delivered);
  }

  @Test
  public void aRemovedReferenceIsToldWithTheEscapeThatWorks() {
    assertEquals(
        List.of(
            "FileInstall removed ${folder} from \"xml\". In a .cfg file, write $\\\\{folder\\\\}."),
        losses("${folder}/*", "/*"));
  }

  @Test
  public void aReferenceThatWasFilledInIsNoLoss() {
    assertEquals(List.of(), losses("${user.home}/*", "/home/*"));
  }

  @Test
  public void aReferenceWithAnEmptyDefaultIsNoLoss() {
    assertEquals(List.of(), losses("${prefix:-}*", "*"));
  }

  @Test
  public void anEscapedReferenceIsNoLoss() {
    assertEquals(List.of(), losses("$\\\\{folder\\\\}/*", "${folder}/*"));
  }

  @Test
  public void aSingleBackslashIsALoss() {
    assertMentions(losses("\\1.bak", "1.bak").get(0), "removed a backslash");
  }

  @Test
  public void aDoubledBackslashIsNoLoss() {
    assertEquals(List.of(), losses("\\\\1.bak", "\\1.bak"));
  }

  @Test
  public void aContinuedLineIsNoLoss() {
    assertEquals(List.of(), losses("a\\\n  b", "ab"));
  }

  @Test
  public void aValueThatWasChangedInAConsoleHasNoLoss() {
    assertEquals(List.of(), losses("\\1.bak", "other"));
  }

  @Test
  public void twoReferencesThatWereFilledInAreNoLoss() {
    assertEquals(List.of(), losses("${user.home}/${user.name}/*", "/root/root/*"));
  }

  @Test
  public void aRemovedReferenceBesideAFilledOneIsALoss() {
    assertMentions(losses("${user.name}${nope}/*", "root/*").get(0), "${nope}");
  }

  @Test
  public void aBackslashInAPathIsALossThoughItStartsAnEscape() {
    assertEquals(1, losses("out\\temp", "out\temp").size());
  }

  @Test
  public void aLineBreakInAScriptIsNoLoss() {
    assertEquals(List.of(), losses("a();\\nb();", "a();\nb();"));
  }

  @Test
  public void fourBackslashesThatBecomeOneAreALoss() {
    assertEquals(1, losses("\\\\\\\\server", "\\server").size());
  }

  @Test
  public void aBackslashBeforeABraceIsALoss() {
    assertEquals(1, losses("a\\\\{2\\\\}", "a{2}").size());
  }
}
