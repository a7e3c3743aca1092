package org.namemap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;
import org.namemap.cli.io.Console;
import org.namemap.cli.io.Platform;
import org.namemap.cli.io.Terminals;

/** One run of the command line, in this JVM. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    return with(new byte[0], "", arguments);
  }

  static Run with(byte[] input, String terminals, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(new ByteArrayInputStream(input), out, err, Terminals.of(terminals)),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the run of a file command as it reads on Unix, with slashes in its names. */
  Run withSlashes() {
    String separator = "\\\\{1,2}";
    return Platform.isWindows()
        ? new Run(status, out.replaceAll(separator, "/"), err.replaceAll(separator, "/"))
        : this;
  }

  /** Checks that the run succeeded, and printed exactly this. */
  void printed(String expected) {
    exitedWith(0).printed(expected);
  }

  /** Checks the exit status, and that no stack trace was printed. */
  Output exitedWith(int expectedStatus) {
    assertEquals(err, expectedStatus, status);
    assertFalse(err, err.contains("\tat "));
    return new Output(out, err);
  }

  /** Assertions on standard output and standard error. */
  record Output(String out, String err) {
    Output printed(String expected) {
      assertEquals(err, expected, out);
      return this;
    }

    Output printedNothing() {
      return printed("");
    }

    void reported(String... words) {
      assertMentions(err, words);
    }
  }
}
