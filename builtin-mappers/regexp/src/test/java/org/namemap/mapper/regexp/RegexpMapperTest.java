package org.namemap.mapper.regexp;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.registry.MapperRegistry;
import org.namemap.testkit.MapperContract;

public class RegexpMapperTest extends MapperContract {
  public RegexpMapperTest() {
    super(new RegexpMapperProvider(), regexp("(.*)\\.(.*)", "\\2.\\1"));
  }

  private static Definition regexp(String from, String to) {
    return Definition.of("regexpmapper").with("from", from).with("to", to);
  }

  @Test
  public void replacesTheWholeNameAndNotOnlyTheMatch() {
    assertMapper(regexp("b(.)", "\\0-\\1")).maps("abcd", "bc-c").ignores("ab");
  }

  @Test
  public void anUnmatchedGroupIsEmpty() {
    assertMapper(regexp("(x)?a", "[\\1]")).maps("a", "[]");
  }

  @Test
  public void aBackslashEscapesNothingAndAGroupHasOneDigit() {
    assertMapper(regexp("(a)", "\\\\1\\x\\10$1\\")).maps("a", "\\a\\xa0$1\\");
  }

  @Test
  public void readsBackslashesAsSlashesOnRequest() {
    assertMapper(regexp("d/(.*)", "\\1").with("handledirsep", "yes")).maps("d\\e\\f", "e/f");
  }

  @Test
  public void refusesABadPatternOrAGroupThatIsNotThere() {
    assertRefused(regexp("(a", "b"), "\"(a\"", "Unclosed group");
    assertRefused(regexp("(a)", "out\\2024"), "refers to group \\2", "has 1 group.");
  }

  private static String warningsOf(String to) {
    return MapperRegistry.load()
        .resolve(
            Definition.of("regexpmapper").with("from", "(a)(b)").with("to", to),
            Environment.defaults())
        .warnings()
        .toString();
  }

  @Test
  public void warnsOfWhatOtherToolsWouldReplace() {
    Map.of(
            "$1.class",
            "write \\1",
            "\\1-$2",
            "write \\2",
            "\\1$2.txt",
            "$2",
            "${name}",
            "${name}",
            "\\U\\1",
            "<casemapper>",
            "\\Lab\\E",
            "\\L")
        .forEach((to, words) -> assertMentions(warningsOf(to), "warning: <regexpmapper>: ", words));
  }

  @Test
  public void anInnerClassAndAWindowsFolderAreNotDoubtful() {
    for (String to :
        List.of("\\1$1.class", "\\1$1$2.class", "\\1$\\2.class", "C:\\Users\\Lib\\1")) {
      assertEquals(to, "[]", warningsOf(to));
    }
  }
}
