package org.namemap.script.javascript;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.registry.MapperRegistry;
import org.namemap.testkit.MapperAssert;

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

  @Test
  public void importsAClassOrAPackageForOneName() {
    for (String statement :
        List.of(
            "importClass(java.io.File)",
            "importPackage(java.io)",
            "var o = {}; o.a = 1; importPackage(java.io)")) {
      assertMapper(
              script(
                  "var before = typeof File; "
                      + statement
                      + "; self.addMappedName(before + ' ' + new File(source).getName())"))
          .maps("d/a", "undefined a")
          .maps("d/b", "undefined b");
    }
  }

  @Test
  public void anErrorNamesNoLineBeyondTheEnd() {
    FileNameMapper mapper =
        MapperRegistry.load().create(script("\nif (source.contains('/')) self.clear();\n"));
    String reason = assertThrows(MappingException.class, () -> mapper.map("a")).reason();
    assertMentions(reason, "contains");
    assertFalse(reason, Pattern.compile("line \\d\\d").matcher(reason).find());
  }

  @Test
  public void isRefusedInsideTheHostsRhinoContext() {
    Definition definition = script("self.addMappedName(source)");
    MapperAssert mapper = assertMapper(definition);
    org.mozilla.javascript.Context hosts = org.mozilla.javascript.Context.enter();
    try (hosts) {
      mapper.failsOn("a", "inside a Rhino context");
      assertRefused(definition, "inside a Rhino context");
    }
    mapper.maps("a", "a");
  }
}
