package org.namemap.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Common mistakes are named, and rules that only look like one are left alone. */
public class SlipsTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private static String warningsOf(String xml) {
    Run run = Run.of("map", "-x", xml, "a");
    assertEquals(run.err(), 0, run.status());
    return run.err();
  }

  private static String filter(String filters) {
    return "<filtermapper>" + filters + "</filtermapper>";
  }

  @Test
  public void aDollarGroupInARegexpFilterWarns() {
    assertMentions(warningsOf(filter("<replaceregex pattern='(a)' replace='$1_'/>")), "write \\1");
    assertMentions(
        warningsOf(filter("<containsregex pattern='(a)()' replace='x$2'/>")), "write \\2");
  }

  @Test
  public void aPriceOrAnInnerClassInARegexpFilterDoesNotWarn() {
    for (String replace : List.of("$2", "$10", "A$1.class", "\\1-$1", "\\$1")) {
      assertEquals(
          "", warningsOf(filter("<replaceregex pattern='(a)' replace='" + replace + "'/>")));
    }
  }

  @Test
  public void aGroupInPlaceOfAGlobsStarWarns() {
    for (String to : List.of("$1.jpg", "\\1.jpg", "out/\\1", "new_\\1", "x$1.jpg")) {
      assertMentions(warningsOf("<globmapper from='*' to='" + to + "'/>"), "write *");
    }
  }

  @Test
  public void anInnerClassOrAWindowsFolderInAGlobDoesNotWarn() {
    for (String to : List.of("*$1.class", "A$1.class", "out\\1\\all", "\\1.0\\all", "$1/*")) {
      assertEquals("", warningsOf("<globmapper from='*' to='" + to + "'/>"));
    }
  }

  @Test
  public void aStarWarnsOnlyInPlaceOfARegexpsGroup() {
    assertMentions(warningsOf("<regexpmapper from='(.*)' to='*.jpg'/>"), "write \\1");
    assertEquals("", warningsOf("<regexpmapper from='(.*)' to='\\1/*'/>"));
  }

  @Test
  public void aUniqFilterOfWholeNamesWarns() {
    assertMentions(warningsOf(filter("<uniqfilter/>")), "<uniqfilter>");
    assertMentions(warningsOf(filter("<tokenfilter><uniqfilter/></tokenfilter>")), "<uniqfilter>");
  }

  @Test
  public void aUniqFilterOfTokensDoesNotWarn() {
    assertEquals(
        "", warningsOf(filter("<tokenfilter><stringtokenizer/><uniqfilter/></tokenfilter>")));
    assertEquals("", warningsOf(filter("<replacestring from='/' to='&#10;'/><uniqfilter/>")));
  }

  @Test
  public void aMisspeltAttributeOfAPropertyWarns() {
    assertMentions(warningsOf("<mappers><property fiel='a'/><flattenmapper/></mappers>"), "fiel");
  }

  @Test
  public void aLongOptionWithOneDashIsNamed() {
    Run.of("map", "-t", "glob", "-from", "*", "-to", "*", "a")
        .exitedWith(2)
        .printedNothing()
        .reported("dashes: --from", "dashes: --to");
    Run.of("map", "-t", "merge", "--to", "b", "-to", "c", "a")
        .exitedWith(2)
        .printedNothing()
        .reported("dashes: --to");
  }

  @Test
  public void aMissingTypePointsToPlugins() throws IOException {
    Path file = Files.writeString(temporary.newFile().toPath(), "<lowermapper/>");
    Run.of("map", "-t", "lowercase", "a").exitedWith(2).printedNothing().reported("--plugins DIR");
    Run.of("map", "-f", file, "a").exitedWith(2).printedNothing().reported("--plugins DIR");
    assertMentions(Run.of("check", file).err(), "--plugins DIR");
  }

  @Test
  public void explainNoticesAnAccentThatIsStoredApart() {
    assertMentions(
        Run.of("explain", "-t", "glob", "--from", "\u00e9*", "--to", "*", "e\u0301").out(),
        "the name stores an accent apart");
    assertMentions(
        Run.of("explain", "-t", "glob", "--from", "e\u0301*", "--to", "*", "\u00e9").out(),
        "the pattern stores an accent apart");
  }

  @Test
  public void aStackTraceSpellsOutControlCharacters() {
    String err =
        Run.of("map", "--verbose", "-t", "regexp", "--from", "(\033", "--to", "x", "a").err();
    assertMentions(err, "\tat ", "\\u001b");
    assertFalse(err, err.contains("\033"));
  }
}
