package org.namemap.mapper.glob;

import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.registry.MapperRegistry;
import org.namemap.testkit.MapperContract;

public class GlobTest extends MapperContract {
  public GlobTest() {
    super(new GlobProvider(), glob("*.java", "*.bak"));
  }

  private static Definition glob(String from, String to) {
    return Definition.of("globmapper").with("from", from).with("to", to);
  }

  @Test
  public void ignoresANameWherePrefixAndSuffixWouldOverlap() {
    assertMapper(glob("lib-*-1.jar", "*.jar")).maps("lib-x-1.jar", "x.jar").ignores("lib-1.jar");
  }

  @Test
  public void aPatternWithoutAStarIsTheWholeName() {
    assertMapper(glob("a", "x*y")).maps("a", "xy").ignores("ab");
    assertMapper(glob("*", "x")).maps("a", "x");
  }

  @Test
  public void keepsTheCaseAndSlashesOfWhatTheStarMatched() {
    assertMapper(glob("SRC/*.INI", "*").with("casesensitive", "no").with("handledirsep", "yes"))
        .maps("src\\A\\b.ini", "A\\b");
  }

  @Test
  public void foldsCaseBeyondAscii() {
    assertMapper(glob("\u00c9*", "*").with("casesensitive", "off"))
        .maps("\u00e9x", "x")
        .ignores("ex");
  }

  @Test
  public void refusesTwoStarsAndPointsToTheRegexpMapper() {
    assertRefused(glob("**/*.java", "*"), "**/*.java", "<regexpmapper>");
  }

  @Test
  public void warnsOfAStarThatNothingFills() {
    Definition glob = Definition.of("globmapper").with("from", ".txt").with("to", "*.md");
    assertMentions(
        MapperRegistry.load().resolve(glob, Environment.defaults()).warnings().toString(),
        "from=\".txt\" has none");
  }
}
