package org.namemap.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class MapCommandTest {
  private static final String BOTH =
      "<mapper><globmapper from='*a' to='*1'/><globmapper from='*a' to='*2'/></mapper>";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private static Run identity(byte[] input, String... options) {
    return Run.with(
        input, "", Stream.concat(Stream.of("map", "-t", "identity"), Stream.of(options)).toArray());
  }

  private static Run pathconvert(String os, String xml, String name) {
    return Run.of("map", "-Dbasedir=/base", "--target-os", os, "-x", xml, name);
  }

  @Test
  public void takesAttributesAndNamesAsTyped() {
    Run.of(
            "map",
            "-t",
            "glob",
            "--from",
            "@A*",
            "--to",
            "-x${user.home}$$*",
            "-a",
            "casesensitive=no",
            "--",
            "@a1",
            "-b")
        .printed("-x${user.home}$$1\n");
  }

  @Test
  public void writesEachFormat() {
    Run.of("map", "-x", BOTH, "--format", "pairs", "a", "b").printed("a\t1\na\t2\n");
    Run.of("map", "-x", BOTH, "--format", "pairs", "-0", "a").printed("a\0" + "1\0a\0" + "2\0");
    Run.of("map", "-x", BOTH, "--join", ":", "a", "b", "xa").printed("1:2:x1:x2\n");
    Run.of("map", "-x", BOTH, "--format", "json", "a", "\"\\\n\u0001\ud800")
        .printed(
            "[\n{\"source\":\"a\",\"targets\":[\"1\",\"2\"]},\n{\"source\":\"\\\"\\\\\\n\\u0001\\ud800\",\"targets\":[]}\n]\n");
    identity(new byte[0], "--format", "json").printed("[]\n");
  }

  @Test
  public void givesTheManualsPathconvertResults() {
    pathconvert(
            "unix",
            "<mapper><chainedmapper><flattenmapper/><globmapper from='a*.java' to='*.java.bak' casesensitive='no'/></chainedmapper></mapper>",
            "/base/Aj.Java")
        .printed("j.java.bak\n");
    pathconvert(
            "unix",
            "<mapper><globmapper from='${basedir}\\d/e\\*' to='*' ignoredirchar='yes'/></mapper>",
            "/base/d/e/f/j.java")
        .printed("f/j.java\n");
    pathconvert(
            "unix",
            "<chainedmapper><flattenmapper/><regexpmapper from='a(.*)\\.java' to='\\1.java.bak' casesensitive='no'/></chainedmapper>",
            "/base/Aj.Java")
        .printed("j.java.bak\n");
    pathconvert(
            "windows",
            "<chainedmapper><regexpmapper from='${basedir}/d/e/(.*)' to='\\1' handledirsep='yes'/></chainedmapper>",
            "/base/d\\e/f\\j.java")
        .printed("f\\j.java\n");
  }

  @Test
  public void readsListsAsPeopleSaveThem() {
    String names = " a b \n\u00e9\ud83d\ude00\n";
    for (String saved :
        List.of(names, " a b \r\n\r\n\u00e9\ud83d\ude00", "\n a b \r\u00e9\ud83d\ude00\r")) {
      identity(saved.getBytes(UTF_8)).printed(names);
      for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
        identity(("\ufeff" + saved).getBytes(Charset.forName(encoding))).printed(names);
      }
    }
    identity("a\nb\0c".getBytes(UTF_8), "-0").printed("a\nb\0c\0");
    identity("\u00e9".getBytes(ISO_8859_1), "--encoding", "latin1").printed("\u00e9\n");
    String many = "\u20ac\ud83d\ude00name\n".repeat(50_000);
    identity(many.replace("\n", "\r\n").getBytes(UTF_8)).printed(many);
  }

  @Test
  public void aFilterReadsAPropertiesFileAsADefinitionDoes() throws IOException {
    Path file = temporary.newFile().toPath();
    String xml =
        "<filtermapper><filterreader classname='org.apache.tools.ant.filters.ReplaceTokens'><param type='propertiesfile' value='"
            + file
            + "'/></filterreader></filtermapper>";
    for (Charset charset : List.of(UTF_8, ISO_8859_1, UTF_16LE)) {
      Files.writeString(file, "p=\u00e9", charset);
      Run.of("map", "-x", xml, "@p@").printed("\u00e9\n");
    }
    Files.writeString(file, "p=\u00c3\u00a9\nq=\u00e9", ISO_8859_1);
    Run.of("map", "-x", xml, "@p@")
        .exitedWith(2)
        .printedNothing()
        .reported("partly UTF-8", "line 2");
  }

  @Test
  public void aBadLineIsNamedAndTheOthersAreMapped() {
    identity("a\r\n\r\ncaf\u00e9\r\nb".getBytes(ISO_8859_1))
        .exitedWith(1)
        .printed("a\nb\n")
        .reported("line 3", "--encoding");
    identity(("x".repeat(3_000_000) + "\nb").getBytes(UTF_8))
        .exitedWith(1)
        .printed("b\n")
        .reported("line 1", "1,048,576");
    identity("a\nb\n".getBytes(UTF_16LE))
        .exitedWith(1)
        .printedNothing()
        .reported("line 1", "UTF-16LE", "-0");
  }

  @Test
  public void aTargetWithALineBreakPointsToNul() {
    Run.of("map", "-t", "identity", "a\nb", "c")
        .exitedWith(1)
        .printed("c\n")
        .reported("line break", "-0");
  }

  @Test
  public void controlCharactersAreSpelledOutOnATerminalAlone() {
    Run.with(new byte[0], "out", "map", "-t", "identity", "\033[2J").printed("\\u001b[2J\n");
    Run.of("map", "-t", "identity", "\033[2J").printed("\033[2J\n");
  }

  @Test
  public void badUsageAndBadDefinitionsEndWithTwo() {
    Run.of("map", "a")
        .exitedWith(2)
        .printedNothing()
        .reported("exactly one of", "namemap map --help");
    Run.of("map", "-x", BOTH, "--from", "a", "a").exitedWith(2).printedNothing().reported("--from");
    Run.of("map", "-t", "regex", "a")
        .exitedWith(2)
        .printedNothing()
        .reported("Did you mean \"regexp\"?");
    Run.of("map", "-f", "absent.xml", "a")
        .exitedWith(2)
        .printedNothing()
        .reported("absent.xml", "no such file");
    Run.of("map", "-t", "flatten", "--encoding", "klingon")
        .exitedWith(2)
        .printedNothing()
        .reported("klingon");
    Run.of("map", "-t", "flatten", "--plugins", "absent", "a")
        .exitedWith(2)
        .printedNothing()
        .reported("no such folder");
    Run.of("map", "--untrusted", "-x", "<scriptmapper language='javascript'>1</scriptmapper>", "a")
        .exitedWith(2)
        .printedNothing()
        .reported("untrusted");
    Run.of("mpa").exitedWith(2).printedNothing().reported("mpa", "Commands: map, explain");
    assertMentions(Run.of("map", "--verbose", "-t", "regex", "a").err(), "\tat ");
  }
}
