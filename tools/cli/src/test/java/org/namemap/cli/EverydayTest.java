package org.namemap.cli;

import static org.junit.Assert.assertFalse;
import static org.namemap.testkit.MapperAssert.assertMentions;

import org.junit.Test;

/** Renames without XML, and the help that leads to them. */
public class EverydayTest {
  @Test
  public void eachFurtherTypeAddsAStepWithItsOwnOptions() {
    Run.of(
            "map",
            "-t",
            "flatten",
            "-t",
            "replacestring",
            "--from",
            " ",
            "--to",
            "_",
            "-t",
            "glob",
            "-a",
            "from=*.txt",
            "--to",
            "*.md",
            "a/my notes.txt",
            "b.png")
        .printed("my_notes.md\n");
  }

  @Test
  public void withOneTypeTheOptionsComeInAnyOrder() {
    Run.of("map", "--from", "*.java", "--to", "*.bak", "-t", "glob", "A.java").printed("A.bak\n");
  }

  @Test
  public void aStepTakesEachOptionOnce() {
    Run.of("map", "-t", "glob", "--from", "a", "--from", "b", "--to", "c", "a")
        .exitedWith(2)
        .printedNothing()
        .reported("\"from\" is given twice");
  }

  @Test
  public void anIgnoredOptionIsWarnedOfButNotAnIgnoredAttributeInXml() {
    Run.of("map", "-t", "flatten", "--from", "*.java", "a/b")
        .exitedWith(0)
        .printed("b\n")
        .reported("flatten ignores --from");
    Run.of("map", "--strict", "-x", "<flattenmapper from='*.java'/>", "a/b").printed("b\n");
  }

  @Test
  public void partWrapsTheWholeChain() {
    Run.of(
            "map",
            "--part",
            "name",
            "-t",
            "glob",
            "--from",
            "IMG_*",
            "--to",
            "*",
            "-t",
            "case",
            "--to",
            "upper",
            "trip/IMG_2.jpg",
            "trip/a")
        .printed("trip/2.JPG\n");
  }

  @Test
  public void explainTellsOfAFolderAndOfShellWildcards() {
    assertMentions(
        Run.of("explain", "-t", "glob", "--from", "IMG_*", "--to", "*", "a/IMG_1").out(),
        "without its folder");
    assertMentions(
        Run.of("explain", "-t", "glob", "--from", "*.{a,b}", "--to", "*", "x.a").out(),
        "only * is a wildcard");
  }

  @Test
  public void theListHasShortNamesAndNoIgnoredAttributes() {
    assertMentions(Run.of("list").out(), "cutdirsmapper (-t cutdirs)", "Attributes: dirs\n");
    Run.of("map", "-t", "lowercase", "A")
        .exitedWith(2)
        .printedNothing()
        .reported("case, chained", "cutdirs");
  }

  @Test
  public void helpTakesACommand() {
    Run.of("help", "move").printed(Run.of("move", "--help").out());
  }

  @Test
  public void aHintIsTranslatedIntoOptionsForAUserWhoWroteNoXml() {
    assertMentions(
        Run.of("explain", "-t", "glob", "--from", "a*", "--to", "*", "A1").out(),
        "-a casesensitive=no");
    assertFalse(
        Run.of("explain", "-x", "<globmapper from='a*' to='*'/>", "A1").out().contains("-a case"));
  }

  @Test
  public void aMisspeltCommandOrElementGetsASuggestion() {
    Run.of("help", "mve").exitedWith(2).printedNothing().reported("Did you mean \"move\"");
    Run.of("list", "flaten").exitedWith(2).printedNothing().reported("Did you mean \"flatten\"");
  }

  @Test
  public void aContainerAsAStepIsWarnedOf() {
    Run.of("map", "-t", "firstmatch", "-t", "identity", "a")
        .exitedWith(0)
        .printedNothing()
        .reported("needs nested elements");
  }
}
