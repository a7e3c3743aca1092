package org.namemap.cli;

import static org.namemap.testkit.MapperAssert.assertMentions;

import java.util.List;
import java.util.Map;
import org.junit.Test;

/** Short names, examples, warnings and near misses. */
public class TeachingTest {
  @Test
  public void typeTakesAnyMapperOrFilterByItsShortName() {
    Run.of("map", "-t", "cutdirs", "-a", "dirs=1", "a/b").printed("b\n");
    Run.of("map", "-t", "replacestring", "--from", " ", "--to", "_", "a b").printed("a_b\n");
  }

  @Test
  public void theTypeInXmlStaysAsTheManualHasIt() {
    Run.of("map", "-x", "<mapper type='cutdirs' dirs='1'/>", "a/b")
        .exitedWith(2)
        .printedNothing()
        .reported("<cutdirsmapper>");
  }

  @Test
  public void completionOffersTheShortNames() {
    assertMentions(Run.of("completion").out(), "\"cutdirs\"", "\"replacestring\"");
  }

  @Test
  public void listPrintsTheExamples() {
    assertMentions(
        Run.of("list", "cutdirs").out(),
        "Example: <cutdirsmapper dirs=\"1\"/>",
        "\"README\" -> ignored");
  }

  @Test
  public void aWarningIsShownAndTheNameIsMapped() {
    Run.of("map", "-t", "regexp", "--from", "(a)", "--to", "$1", "a")
        .exitedWith(0)
        .printed("$1\n")
        .reported("warning:", "\\1");
  }

  @Test
  public void strictStopsAtAWarning() {
    for (String command : List.of("map", "explain")) {
      Run.of(command, "--strict", "-t", "regexp", "--from", "(a)", "--to", "$1", "a")
          .exitedWith(2)
          .printedNothing()
          .reported("--strict");
    }
  }

  @Test
  public void explainNamesANearMiss() {
    for (String mapper :
        List.of(
            "<globmapper from='d/*.txt' to='*'/>", "<regexpmapper from='d/(.*)txt$$' to='x'/>")) {
      Map.of(
              "d/a.TXT",
              "letter case",
              "d\\a.txt",
              "other slash",
              "d/a.txt ",
              "white space",
              "d/a.md",
              "-> ignored\n")
          .forEach((name, why) -> assertMentions(Run.of("explain", "-x", mapper, name).out(), why));
    }
  }
}
