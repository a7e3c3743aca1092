package org.namemap.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Location;
import org.namemap.api.Warning;

/**
 * The standard streams. Results are buffered, and everything else goes to standard error. A file or
 * a pipe gets UTF-8, and a terminal its own encoding.
 */
public final class Console implements Closeable {
  private static final int BATCH = 64 * 1024;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final PrintStream rawErr;
  private final Terminals terminals;
  private final StringBuilder pending = new StringBuilder();

  private boolean strict;
  private final List<Warning> warnings = new ArrayList<>();

  /** The other end of the pipe is closed, as after {@code | head}. */
  public static final class ReaderHasGone extends IOException {
    private static final long serialVersionUID = 1L;
  }

  /** Makes a console on these streams. */
  public Console(InputStream in, OutputStream out, OutputStream err, Terminals terminals) {
    this.in = in;
    this.out = terminals.out() ? new TerminalStream(out, terminals.charset()) : out;
    this.err =
        new PrintStream(
            terminals.err() ? new TerminalStream(err, terminals.charset()) : err, true, UTF_8);
    this.rawErr = new PrintStream(err, true, UTF_8);
    this.terminals = terminals;
  }

  /** Returns the console of this process. */
  public static Console ofProcess() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Terminals.ofProcess());
  }

  /** Returns the encoding of standard input, unless the user names another. */
  public Charset inputCharset() {
    return terminals.in() ? terminals.charset() : UTF_8;
  }

  /** Writes over the last line of the terminal. The text must be ours, and in ASCII. */
  void overwriteLine(String text) {
    rawErr.print("\r" + text);
    rawErr.flush();
  }

  public InputStream in() {
    return in;
  }

  public OutputStream rawOut() {
    return out;
  }

  public PrintStream err() {
    return err;
  }

  public boolean outIsTerminal() {
    return terminals.out();
  }

  public boolean errIsTerminal() {
    return terminals.err();
  }

  public void write(String text) throws IOException {
    pending.append(text);
    flushIfFull();
  }

  public void write(String text, char terminator) throws IOException {
    pending.append(text).append(terminator);
    flushIfFull();
  }

  /** Writes a line that is meant for reading, so a control character in it is spelled out. */
  public void line(String text) throws IOException {
    write(Text.visible(text), '\n');
  }

  public void error(@Nullable String message) {
    String.valueOf(message).lines().map(Text::visible).forEach(err::println);
  }

  /** Prints a stack trace. Its messages may quote a name or a definition. */
  public void stackTrace(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    for (String line : trace.toString().lines().toList()) {
      String text = line.replaceFirst("^\t+", "");
      err.println("\t".repeat(line.length() - text.length()) + Text.visible(text));
    }
  }

  /** Prompts with {@code [y/N]}. Returns true without asking if there is no terminal. */
  public boolean confirm(String question) throws IOException {
    if (!terminals.in() || !errIsTerminal()) {
      return true;
    }
    BufferedReader keys = new BufferedReader(new InputStreamReader(in, terminals.charset()));
    err.print(question + " [y/N] ");
    err.flush();
    String answer = keys.readLine();
    return answer != null && answer.strip().matches("(?i)y|yes");
  }

  /** Makes any warning an error. */
  public void beStrict() {
    strict = true;
  }

  public void warn(Warning warning) {
    warnings.add(warning);
    error(warning.toString());
  }

  public void warn(String message) {
    warn(new Warning(Location.UNKNOWN, message));
  }

  public boolean isStrict() {
    return strict;
  }

  public boolean hasWarned() {
    return !warnings.isEmpty();
  }

  /** Returns all that it has warned of. */
  List<Warning> warnings() {
    return warnings;
  }

  /** Ends the command before it acts, if it has warned and must be strict. */
  public void stopIfStrict() {
    if (strict && hasWarned()) {
      throw new DefinitionException(
          Location.UNKNOWN,
          Text.count(warnings.size(), "warning") + ", and --strict makes a warning an error.");
    }
  }

  public void flush() throws IOException {
    byte[] bytes = pending.toString().getBytes(UTF_8);
    pending.setLength(0);
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw isPipe(e)
          ? new ReaderHasGone()
          : new IOException("Cannot write the results: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    flush();
  }

  private void flushIfFull() throws IOException {
    if (pending.length() >= BATCH) {
      flush();
    }
  }

  /**
   * The JDK has no exception for a broken pipe. Its message may be in any language, so the file's
   * type is asked too.
   */
  private boolean isPipe(IOException failure) {
    if (String.valueOf(failure.getMessage()).contains("pipe")) {
      return true;
    }
    try {
      int typeBits = 0170000;
      int fifo = 0010000;
      return out instanceof FileOutputStream
          && ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & typeBits) == fifo;
    } catch (IOException | RuntimeException notUnix) {
      return false;
    }
  }
}
