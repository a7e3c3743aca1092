package org.namemap.script.javascript;

import static org.namemap.testkit.MapperAssert.assertMapper;

import java.util.List;
import org.junit.Test;
import org.namemap.api.Definition;

/** A script may write to objects, and no other name sees what it wrote. */
public class OwnObjectsTest {
  private static Definition script(String code) {
    return Definition.of("scriptmapper").with("language", "javascript").withText(code);
  }

  @Test
  public void aScriptMayWriteToItsOwnArray() {
    assertMapper(
            script(
                "var parts = source.split('/'); parts[0] = 'x'; self.addMappedName(parts.join('/'))"))
        .maps("a/b", "x/b");
  }

  @Test
  public void aScriptMayWriteToItsOwnPrototype() {
    assertMapper(
            script(
                "function Name(s) { this.text = s } Name.prototype.get = function () { return this.text }; self.addMappedName(new Name(source).get())"))
        .maps("a", "a")
        .maps("b", "b");
  }

  @Test
  public void threadsGetTheirOwnAnswers() {
    assertMapper(
            script(
                "var p = source.split('/'); for (var i = 0; i < p.length; i++) p[i] += this.n = (this.n || 0) + 1; self.addMappedName(p.join('/'))"))
        .maps("a/b", "a1/b2")
        .maps("c", "c1")
        .isThreadSafeOn(List.of("x", "a/x", "b/c/d"));
  }

  @Test
  public void aStandardObjectThatIsReachedInAnyWayIsChangedForOneNameOnly() {
    for (String reach :
        List.of(
            "var o = [].push",
            "var o = []['pu' + 'sh']",
            "var o = []['__pro' + 'to__']",
            "var o = Math.valueOf()",
            "var o = this.Math",
            "var o = this['Ma' + 'th']",
            "var o = [][Symbol.iterator]",
            "var {push: o} = []",
            "var o = (function (p = [].push) { return p })()",
            "var o = toString",
            "var o; try { null.x } catch (e) { o = e.rhinoException.getMessage }",
            "var o = self.hashCode",
            "var o = new java.io.File(source).getName",
            "var o = java.lang.System.nanoTime",
            "var o = self['hash' + 'Code']",
            "var o = self.addMappedName",
            "var o = self['addMappedName']",
            "var o = [][{toString: function () { return 'push' }}]",
            "var o; `${o = []['pu' + 'sh']}`",
            "var o = (k => [][k])('push')",
            "var o = [].values().next",
            "var o = [].push.valueOf()",
            "var o = []?.['push']",
            "var o = []?.push",
            "var o = ({get x() { return [].push }}).x",
            "var o = String.prototype",
            "var o; [o = [].push] = []",
            "var o = /a/.test",
            "var o = new Date().getTime",
            "var o = new Map().get",
            "var o = ({}).hasOwnProperty")) {
      assertMapper(
              script(reach + "; var before = o.n; o.n = 1; self.addMappedName(before + ' ' + o.n)"))
          .maps("a", "undefined 1")
          .maps("b", "undefined 1");
    }
  }
}
