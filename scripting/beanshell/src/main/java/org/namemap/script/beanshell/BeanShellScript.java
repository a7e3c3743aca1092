package org.namemap.script.beanshell;

import bsh.EvalError;
import bsh.Interpreter;
import bsh.NameSpace;
import bsh.ParseException;
import bsh.Parser;
import bsh.TargetError;
import bsh.TokenMgrError;
import bsh.UtilEvalError;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.namemap.api.MappingException;
import org.namemap.spi.Context;
import org.namemap.spi.Script;

/**
 * A script as the body of a method, which BeanShell parses once and can call many times. The body
 * runs in a new global name space, as a script does. An interpreter serves one thread at a time, so
 * we keep as many as there have been concurrent callers. A script that defines a class gets a new
 * one for each name, because the class keeps state.
 */
final class BeanShellScript implements Script {
  private static final String METHOD = "namemap$script";

  /** It has no line break, so that the script keeps its line numbers. */
  private static final String PROLOGUE = METHOD + "(globals) { this.callstack.swap(globals); ";

  private static final String PRINT = "print(value) { System.out.println(value); } ";

  private static final Pattern LINE_IN_MESSAGE = Pattern.compile("line (\\d{1,9})");

  private final Source source;
  private final ClassLoader loader;
  private final Queue<Interpreter> idle = new ConcurrentLinkedQueue<>();

  private final boolean definesClasses;

  private BeanShellScript(Source source, ClassLoader loader) {
    this.definesClasses = definesClasses(source.code());
    this.source = source;
    this.loader = loader;
  }

  static Script compile(Source source, Context context) {
    try {
      // Inside the method, a stray brace would end it, and the rest would run at once.
      Parser parser = new Parser(new StringReader(source.code() + "\n;"));
      while (!parser.Line()) {
        // Each call checks one statement.
      }
      return new BeanShellScript(source, context.classLoader());
    } catch (EvalError | TokenMgrError e) {
      String message = String.valueOf(e.getMessage());
      Matcher line = LINE_IN_MESSAGE.matcher(message);
      long lines = source.code().lines().count();
      throw context.refuse(
          source.errorAt(
              line.find() ? (int) Math.min(lines, Integer.parseInt(line.group(1))) : 0,
              message.replaceFirst("(?s).*(?=Encountered)", "syntax error. ")));
    }
  }

  /** Looks for a declaration, and for a body after {@code new Name(...)}. */
  private static boolean definesClasses(String code) {
    Parser tokens = new Parser(new StringReader(code + "\n;"));
    Deque<Boolean> parentheses = new ArrayDeque<>();
    boolean afterNew = false;
    boolean afterArguments = false;
    String before = "";
    for (String token = tokens.getNextToken().image;
        !token.isEmpty();
        before = token, token = tokens.getNextToken().image) {
      if ((token.matches("class|interface") && !before.equals("."))
          || (afterArguments && token.equals("{"))) {
        return true;
      }
      if (token.equals("(")) {
        parentheses.push(afterNew);
      }
      afterArguments = token.equals(")") && Objects.equals(parentheses.poll(), true);
      afterNew = token.equals("new") || (afterNew && token.matches("[\\w.$]+"));
    }
    return false;
  }

  private Interpreter newInterpreter() throws EvalError {
    Interpreter interpreter = new Interpreter();
    interpreter.setClassLoader(loader);
    interpreter.eval(
        new StringReader(definesClasses ? PRINT : PRINT + PROLOGUE + source.code() + "\n;}"),
        interpreter.getNameSpace(),
        source.name());
    return interpreter;
  }

  @Override
  public void run(String name, Map<String, Object> beans) {
    try {
      Interpreter pooled = idle.poll();
      Interpreter interpreter = pooled != null ? pooled : newInterpreter();
      NameSpace globals = globals(interpreter, beans);
      if (definesClasses) {
        interpreter.eval(new StringReader(source.code() + "\n;"), globals, source.name());
        return;
      }
      try {
        interpreter
            .getNameSpace()
            .getMethod(METHOD, new Class<?>[] {null})
            .invoke(new Object[] {globals}, interpreter);
      } finally {
        idle.add(interpreter);
      }
    } catch (EvalError e) {
      throw new MappingException(
          name,
          source.errorAt(e instanceof ParseException ? 0 : e.getErrorLineNumber(), problem(e)),
          e);
    } catch (UtilEvalError e) {
      throw new MappingException(name, source.errorAt(0, String.valueOf(e.getMessage())), e);
    }
  }

  private static NameSpace globals(Interpreter interpreter, Map<String, Object> beans)
      throws UtilEvalError {
    NameSpace globals = new NameSpace(interpreter.getClassManager(), "global");
    globals.setMethod(
        "print", interpreter.getNameSpace().getMethod("print", new Class<?>[] {null}));
    globals.setVariable("bsh", interpreter.getNameSpace().getVariable("bsh"), false);
    for (Map.Entry<String, Object> bean : beans.entrySet()) {
      globals.setVariable(bean.getKey(), bean.getValue(), false);
    }
    return globals;
  }

  private static String problem(EvalError error) {
    if (error instanceof TargetError thrown) {
      return thrown.getTarget() instanceof MappingException known
          ? known.reason()
          : String.valueOf(thrown.getTarget());
    }
    return String.valueOf(error.getMessage()).replaceFirst("(?s) : at Line:.*", "");
  }
}
