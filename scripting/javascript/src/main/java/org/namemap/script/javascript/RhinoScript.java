package org.namemap.script.javascript;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;
import org.mozilla.javascript.WrappedException;
import org.namemap.api.MappingException;
import org.namemap.spi.Script;

/**
 * A compiled script. Each name gets new globals. The standard objects are shared, and sealed, only
 * for a script that leaves them alone.
 */
final class RhinoScript implements Script {
  private final Source source;
  private final Duration timeout;
  private final Rhino rhino;
  private final org.mozilla.javascript.Script code;

  /** Null for a script that may extend the standard objects, and so needs its own for each name. */
  private final @Nullable Scriptable sharedObjects;

  private RhinoScript(Source source, ClassLoader loader, Duration timeout) {
    this.source = source;
    this.timeout = timeout;
    rhino = Rhino.create(loader, timeout);
    code = rhino.perform(context -> context.compileString(source.code(), source.name(), 1, null));
    sharedObjects =
        rhino
            .perform(
                context ->
                    Optional.of(standardObjects(context, true))
                        .filter(standard -> !Changes.arePossible(source.code(), standard, context)))
            .orElse(null);
  }

  /** Throws {@link IllegalArgumentException} for a syntax error. */
  static Script compile(Source source, ClassLoader loader, Duration timeout) {
    try {
      return new RhinoScript(source, loader, timeout);
    } catch (RhinoException e) {
      throw new IllegalArgumentException(source.errorAt(e.lineNumber(), e.details()), e);
    }
  }

  @Override
  public void run(String name, Map<String, Object> beans) {
    try {
      rhino.perform(context -> execute(context, beans));
    } catch (Rhino.TimeIsUp e) {
      throw new MappingException(
          name, source.errorAt(0, "stopped at the time limit of " + timeout.toMillis() + " ms"));
    } catch (RhinoException e) {
      String problem =
          (e instanceof WrappedException wrapped
                  && wrapped.getWrappedException() instanceof MappingException inner)
              ? inner.reason()
              : e.details();
      throw new MappingException(name, source.errorAt(e.lineNumber(), problem), e);
    }
  }

  private Object execute(Context context, Map<String, Object> beans) {
    Scriptable standard = sharedObjects != null ? sharedObjects : standardObjects(context, false);
    Scriptable globals = sharedObjects != null ? new NativeObject() : standard;
    if (sharedObjects != null) {
      globals.setPrototype(standard);
    }
    beans.forEach(
        (name, bean) -> globals.put(name, globals, Context.javaToJS(bean, standard, context)));
    return code.exec(context, globals, globals);
  }

  private static Scriptable standardObjects(Context context, boolean sealed) {
    ScriptableObject scope = context.initStandardObjects(null, sealed);
    scope.put(
        "print",
        scope,
        new LambdaFunction(
            scope,
            "print",
            1,
            (unusedContext, unusedScope, unusedThis, arguments) -> print(arguments)));
    if (sealed) {
      scope.sealObject();
    }
    return scope;
  }

  private static Object print(Object[] arguments) {
    System.out.println(Stream.of(arguments).map(Context::toString).collect(joining(" ")));
    return Undefined.instance;
  }
}
