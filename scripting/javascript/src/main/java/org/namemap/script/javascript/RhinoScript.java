package org.namemap.script.javascript;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ImporterTopLevel;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;
import org.mozilla.javascript.WrappedException;
import org.mozilla.javascript.ast.AstRoot;
import org.namemap.api.MappingException;
import org.namemap.spi.Script;

/**
 * A compiled script. Each name gets new globals. Making new standard objects as well would take
 * forty times as long, so that is done only for a script that may change them; see {@link Changes}.
 * Any other script shares one sealed set between all threads.
 */
final class RhinoScript implements Script {
  private final Source source;
  private final Duration timeout;
  private final Rhino rhino;
  private final Runner runner;

  private interface Runner {
    Object run(Context context, Map<String, Object> beans);
  }

  private RhinoScript(Source source, ClassLoader loader, Duration timeout) {
    this.source = source;
    this.timeout = timeout;
    rhino = Rhino.create(loader, timeout);
    runner = rhino.perform(context -> runnerFor(source, context));
  }

  private static Runner runnerFor(Source source, Context compiler) {
    org.mozilla.javascript.Script code =
        compiler.compileString(source.code(), source.name(), 1, null);
    CompilerEnvirons settings = new CompilerEnvirons();
    settings.initFromContext(compiler);
    AstRoot tree = new Parser(settings).parse(source.code(), "", 1);
    ScriptableObject sealed = standardObjects(compiler, true);
    if (!Changes.arePossible(tree, sealed)) {
      return (context, beans) -> execute(code, context, globalsOver(sealed), beans);
    }
    return (context, beans) -> execute(code, context, standardObjects(context, false), beans);
  }

  /**
   * Throws {@link IllegalArgumentException} for a syntax error, or if the thread is inside Rhino
   * already.
   */
  static Script compile(Source source, ClassLoader loader, Duration timeout) {
    try {
      return new RhinoScript(source, loader, timeout);
    } catch (Rhino.AlreadyRunning e) {
      throw new IllegalArgumentException(Rhino.AlreadyRunning.REASON, e);
    } catch (RhinoException e) {
      throw new IllegalArgumentException(source.errorAt(lineOf(e, source), e.details()), e);
    }
  }

  @Override
  public void run(String name, Map<String, Object> beans) {
    try {
      rhino.perform(context -> runner.run(context, beans));
    } catch (Rhino.AlreadyRunning e) {
      throw new MappingException(name, Rhino.AlreadyRunning.REASON);
    } catch (Rhino.TimeIsUp e) {
      throw new MappingException(
          name, source.errorAt(0, "stopped at the time limit of " + timeout.toMillis() + " ms"));
    } catch (RhinoException e) {
      String problem =
          (e instanceof WrappedException wrapped
                  && wrapped.getWrappedException() instanceof MappingException inner)
              ? inner.reason()
              : e.details();
      throw new MappingException(name, source.errorAt(lineOf(e, source), problem), e);
    }
  }

  /**
   * Returns 0 for a line that the script lacks. Rhino names such lines for the condition of an if.
   */
  private static int lineOf(RhinoException error, Source source) {
    return error.lineNumber() <= source.code().lines().count() ? error.lineNumber() : 0;
  }

  private static Scriptable globalsOver(Scriptable standard) {
    Scriptable globals = new NativeObject();
    globals.setPrototype(standard);
    return globals;
  }

  private static Object execute(
      org.mozilla.javascript.Script code,
      Context context,
      Scriptable globals,
      Map<String, Object> beans) {
    beans.forEach(
        (name, bean) -> globals.put(name, globals, Context.javaToJS(bean, globals, context)));
    return code.exec(context, globals, globals);
  }

  private static ScriptableObject standardObjects(Context context, boolean sealed) {
    // An import changes the scope, so only one that is not shared offers importClass and
    // importPackage.
    ScriptableObject scope =
        sealed ? context.initStandardObjects(null, true) : new ImporterTopLevel(context);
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
