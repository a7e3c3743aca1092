package org.namemap.script.javascript;

import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;

public class JavaScriptTest {
  private static Definition script(String code) {
    return Definition.of("scriptmapper").with("language", "javascript").withText(code);
  }

  @Test
  public void seesItsBeansRegularExpressionsAndJava() {
    assertMapper(
            script(
                "self.addMappedName(new java.io.File(source.replace(/x/g, v)).getName() + project.getProperty('a.b'))"),
            Environment.defaults().withProperties(Map.of("v", "1", "a.b", "!")))
        .maps("d/xx", "11!")
        .isThreadSafeOn(List.of("x", "a/x", "b"));
  }

  @Test
  public void keepsNoStateFromOneNameToTheNext() {
    assertMapper(
            script(
                "var n = (n || 0) + 1; if (typeof g == 'undefined') g = 0; self.addMappedName(n + '' + ++g)"))
        .maps("a", "11")
        .maps("b", "11");
    assertMapper(script("String.prototype.n = (''.n || 0) + 1; self.addMappedName(''.n)"))
        .maps("a", "1")
        .maps("b", "1");
  }

  @Test
  public void aScriptMayChangeAStandardObjectInAnyWayAndForOneNameOnly() {
    for (String change :
        List.of(
            "Math.n = 1",
            "Math['n'] = 1",
            "var m = Math; m.n = 1",
            "Object.assign(Math, {n: 1})",
            "Math = {n: 1}",
            "eval('Math.n = 1')",
            "[Math.n] = [1]",
            "globalThis.Math.n = 1",
            "with (Math) { abs = 1; Reflect.set(Math, 'n', 1) }")) {
      assertMapper(
              script(
                  "var before = Math.n; " + change + "; self.addMappedName(before + '' + Math.n)"))
          .maps("a", "undefined1")
          .maps("b", "undefined1");
    }
  }

  @Test
  public void aVariableMayHideAStandardName() {
    assertMapper(
            script(
                "var escape = source, org = '!'; function print() {} self.addMappedName(escape + org)"))
        .maps("a", "a!");
  }

  @Test
  public void anErrorNamesTheLineAndTheSource() {
    assertRefused(script("1;\nif ("), "line 2 of the script");
    assertMapper(script("\nif (source == 'bad')\n  nothing();"))
        .failsOn("bad", "\"bad\"", "line 3 of the script", "nothing")
        .ignores("good");
    assertMapper(script("self.addMappedName(null)")).failsOn("a", "line 1", "got null");
  }

  @Test
  public void stopsALoopThatCatchesEverythingAndARunawayRegularExpression() {
    Environment hurried = Environment.defaults().withScriptTimeout(Duration.ofMillis(200));
    assertMapper(script("for (;;) try { for (;;); } catch (e) {} finally { continue; }"), hurried)
        .failsOn("a", "limit of 200 ms");
    assertMapper(script("/(a*)*b/.test(source)"), hurried)
        .failsOn("a".repeat(60), "limit of 200 ms");
  }

  @Test
  public void stopsEndlessRecursionAndEndlessTargets() {
    assertMapper(script("(function f() { return 1 + f(); })()")).failsOn("a", "stack depth");
    assertMapper(script("for (;;) self.addMappedName('x')")).failsOn("a", "10,000 targets");
  }
}
