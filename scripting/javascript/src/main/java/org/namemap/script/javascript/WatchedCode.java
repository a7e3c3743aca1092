package org.namemap.script.javascript;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.NativeJavaPackage;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Symbol;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NodeVisitor;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.PropertyGet;

/**
 * Lets a script that writes to its own objects reuse the standard objects from name to name.
 *
 * <p>A script can change a standard object only if it gets hold of one as a value. Its syntax tree
 * shows whether it can do so by a written name, such as {@code Math} or {@code [].push}. The only
 * other way is a computed key, as in {@code x[k]}. So we rewrite that to {@code x[__key__(k)]}, and
 * the standard objects are thrown away after a run in which a key could have led to one. The script
 * never runs twice. Only a script that inspects its own source text or its globals can see the
 * rewrite.
 */
final class WatchedCode implements NodeVisitor {
  /** The function that sees each computed key. */
  static final String KEY_WATCHER = "__key__";

  /** Even calling these can give or change a standard object. */
  private static final Pattern ALWAYS_UNSAFE =
      Pattern.compile(
          "Object|Reflect|Function|Script|XML(List)?|JavaAdapter|JavaImporter|getClass|(rhino|java)Exception|eval|globalThis|constructor|valueOf|__\\w+__");

  /** Standard objects have these members too, but their values are no objects. */
  private static final Pattern PRIMITIVE_MEMBERS =
      Pattern.compile(
          "length|name|message|source|flags|size|index|input|prefix|description|fileName");

  private final String code;
  private final Scriptable standard;
  private final Set<String> members;
  private final NavigableMap<Integer, String> insertions = new TreeMap<>();
  private boolean holdsStandardObject;

  private WatchedCode(String code, Scriptable standard, Set<String> members) {
    this.code = code;
    this.standard = standard;
    this.members = members;
  }

  /** Returns the rewritten script, or nothing if it may get hold of a standard object by name. */
  static Optional<String> of(String code, AstRoot tree, Scriptable standard, Set<String> members) {
    WatchedCode watched = new WatchedCode(code, standard, members);
    tree.visit(watched);
    StringBuilder text = new StringBuilder(code);
    watched
        .insertions
        .descendingMap()
        .forEach((position, addition) -> text.insert(position.intValue(), addition));
    return watched.holdsStandardObject ? Optional.empty() : Optional.of(text.toString());
  }

  /** Returns the names under which one standard object has another. */
  static Set<String> membersOf(ScriptableObject scope) {
    // Iterators and generators have prototypes that no global leads to.
    Set<String> names =
        new HashSet<>(
            List.of("next", "return", "throw", "__proto__", "rhinoException", "javaException"));
    // Rhino caches Java methods with the standard objects. These are those of the beans and their
    // results. A script that asks for any other Java class is not watched at all.
    names.addAll(List.of("addMappedName", "getProject", "getProperty", "getToken", "setToken"));
    Stream.of(String.class.getMethods()).map(Method::getName).forEach(names::add);
    addMembers(scope, names);
    for (Object id : scope.getAllIds()) {
      // An XML value gives out none of its methods, and a Java package ignores what is written to
      // it.
      if (id instanceof String name
          && !name.startsWith("XML")
          && scope.get(name, scope) instanceof ScriptableObject global
          && !(global instanceof NativeJavaPackage)) {
        addMembers(global, names);
        addMembers(global.has("prototype", global) ? global.get("prototype", global) : null, names);
      }
    }
    names.removeIf(PRIMITIVE_MEMBERS.asMatchPredicate());
    return Set.copyOf(names);
  }

  private static void addMembers(@Nullable Object object, Set<String> names) {
    for (Object each = object;
        each instanceof ScriptableObject owner;
        each = owner.getPrototype()) {
      Stream.of(owner.getAllIds())
          .filter(String.class::isInstance)
          .map(String.class::cast)
          .forEach(names::add);
    }
  }

  /** Returns whether a computed key may lead to a standard object. */
  static boolean mayLeadToStandardObject(Object key, Set<String> members) {
    return key instanceof CharSequence text
        ? members.contains(text.toString())
        : key instanceof Scriptable || key instanceof Symbol;
  }

  @Override
  public boolean visit(AstNode node) {
    if (node instanceof ElementGet element && element.getElement().getType() != Token.NUMBER) {
      watchKey(element);
    }
    holdsStandardObject |= givesStandardObject(node);
    return !holdsStandardObject;
  }

  private void watchKey(ElementGet element) {
    int start = element.getElement().getAbsolutePosition();
    int end = start + element.getElement().getLength();
    // Rhino's positions are wrong for some constructs, and such a script is left as it is.
    boolean isBetweenBrackets =
        0 < start
            && start < end
            && end < code.length()
            && code.substring(0, start).stripTrailing().endsWith("[")
            && code.substring(end).stripLeading().startsWith("]");
    holdsStandardObject |=
        !isBetweenBrackets
            || insertions.put(start, KEY_WATCHER + "((") != null
            || insertions.put(end, "))") != null;
  }

  private boolean givesStandardObject(AstNode node) {
    if (node instanceof Name name) {
      boolean isMember =
          name.getParent() instanceof PropertyGet get && get.getProperty().equals(name);
      return ALWAYS_UNSAFE.matcher(name.getIdentifier()).matches()
          || (!isMember && isStandard(name) && !isCalled(name) && !ownsCalledMethod(name));
    }
    if (node instanceof PropertyGet get) {
      boolean isAssigned =
          get.getParent() instanceof Assignment assignment
              && assignment.getType() == Token.ASSIGN
              && assignment.getLeft().equals(get);
      return !isAssigned && !isCalled(get) && mayBeStandard(get);
    }
    // A pattern reads members by name, and the tree does not show default values of parameters.
    return (node instanceof ObjectLiteral literal && literal.isDestructuring())
        || (node instanceof FunctionNode function && function.getDefaultParams() != null)
        || node.getType() == Token.WITH;
  }

  private boolean mayBeStandard(PropertyGet get) {
    String member = get.getProperty().getIdentifier();
    // In a script that passes, no variable holds a standard function, so this prototype is its own.
    boolean isOwnPrototype =
        member.equals("prototype") && get.getTarget() instanceof Name owner && !isStandard(owner);
    return members.contains(member) && !isOwnPrototype;
  }

  /** Returns whether a name is used as {@code Math} is in {@code Math.max(a, b)}. */
  private static boolean ownsCalledMethod(Name name) {
    return name.getParent() instanceof PropertyGet get
        && isCalled(get)
        && !name.getIdentifier().equals("Packages");
  }

  private static boolean isCalled(AstNode node) {
    return node.getParent() instanceof FunctionCall call && call.getTarget().equals(node);
  }

  private boolean isStandard(Name name) {
    return ScriptableObject.hasProperty(standard, name.getIdentifier())
        && !name.getIdentifier().matches("undefined|NaN|Infinity");
  }
}
