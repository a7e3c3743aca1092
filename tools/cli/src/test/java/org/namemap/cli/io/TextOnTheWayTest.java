package org.namemap.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.junit.Test;

/** What happens to text between the shell, the program and the terminal. */
public class TextOnTheWayTest {
  private static String shown(String text, Charset charset) throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (TerminalStream terminal = new TerminalStream(screen, charset)) {
      for (byte each : text.getBytes(UTF_8)) {
        terminal.write(each);
      }
    }
    return screen.toString(charset);
  }

  @Test
  public void aTerminalGetsControlCharactersSpelledOut() throws IOException {
    assertEquals("\\u001b[31m\\rx\t\u00e9\r\n", shown("\033[31m\rx\t\u00e9\r\n", UTF_8));
  }

  @Test
  public void aCharacterThatTheTerminalLacksIsSpelledOut() throws IOException {
    assertEquals("caf\\u00e9", shown("caf\u00e9", US_ASCII));
  }

  @Test
  public void aWindowsCommandLineIsSplitAsOtherProgramsSplitIt() {
    assertEquals(
        List.of("*.java", "a b", "", "c:\\d\\"),
        Platform.splitArguments(" *.java \"a b\"\t\"\" c:\\d\\"));
    assertEquals(
        List.of("a\"b", "c\"d", "e\\"), Platform.splitArguments("a\\\"b \"c\"\"d\" \"e\\\\\""));
  }

  @Test
  public void aQuoteThatIsNeverClosedIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Platform.splitArguments("--to \"\\\" a/b"));
  }

  @Test
  public void singleQuotesAreFoundEvenAroundASpace() {
    assertEquals(Optional.of("' '"), Platform.singleQuoted("--from", "'", "'", "a"));
    assertEquals(Optional.of("'*'"), Platform.singleQuoted("--to='*'"));
    assertEquals(
        Optional.empty(), Platform.singleQuoted("-x", "<m to='a' from='b'/>", "it's", "dogs'"));
  }
}
