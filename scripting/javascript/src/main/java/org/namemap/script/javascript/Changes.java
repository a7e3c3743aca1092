package org.namemap.script.javascript;

import java.util.regex.Pattern;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NodeVisitor;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.UpdateExpression;
import org.mozilla.javascript.ast.VariableDeclaration;

/**
 * Tells from a script's syntax tree whether it may change a standard object. One that cannot may
 * share them between names, which is some forty times as fast. A script that writes no property can
 * only do so by calling a method on such an object, or with one, and so must hold it as a value.
 */
final class Changes implements NodeVisitor {
  /** The ways to a standard object, or to code, that do not start at the object's own name. */
  private static final Pattern REFLECTIVE =
      Pattern.compile(
          "Object|Reflect|Function|Script|eval|globalThis|prototype|constructor|__\\w+__|call|apply|bind"
              + "|importClass|importPackage");

  private final Scriptable standard;
  private boolean possible;

  private Changes(Scriptable standard) {
    this.standard = standard;
  }

  static boolean arePossible(AstRoot tree, Scriptable standard) {
    Changes changes = new Changes(standard);
    tree.visit(changes);
    return changes.possible;
  }

  @Override
  public boolean visit(AstNode node) {
    possible |= mayChange(node);
    return !possible;
  }

  private boolean mayChange(AstNode node) {
    if (node instanceof Assignment assignment) {
      return !isOwnVariable(assignment.getLeft());
    }
    if (node instanceof UpdateExpression update) {
      return !isOwnVariable(update.getOperand());
    }
    if (node instanceof ForInLoop loop) {
      return !(loop.getIterator() instanceof VariableDeclaration)
          && !isOwnVariable(loop.getIterator());
    }
    if (node instanceof Name name) {
      return REFLECTIVE.matcher(name.getIdentifier()).matches()
          || (isStandard(name) && isValue(name));
    }
    if (node instanceof ElementGet element) {
      // Its name is computed, so it may be any of those.
      return element.getElement().getType() != Token.NUMBER
          && !isValue(element)
          && !isOwnVariable(element.getTarget());
    }
    return node.getType() == Token.DELPROP
        || node.getType() == Token.WITH
        || node.getType() == Token.THIS;
  }

  /** Returns false for what is only called, or asked for a property. */
  private static boolean isValue(AstNode node) {
    return !(node.getParent() instanceof PropertyGet)
        && !(node.getParent() instanceof FunctionCall call && call.getTarget().equals(node));
  }

  private boolean isOwnVariable(AstNode node) {
    return node instanceof Name name && !isStandard(name);
  }

  private boolean isStandard(Name name) {
    return standard.has(name.getIdentifier(), standard)
        && !name.getIdentifier().matches("undefined|NaN|Infinity");
  }
}
