package org.namemap.mapper.checked;

import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Limits;
import org.namemap.api.Location;
import org.namemap.registry.MapperRegistry;
import org.namemap.testkit.MapperContract;

public class CheckedTest extends MapperContract {
  private static final Definition HTML = glob("*.md", "*.html");

  public CheckedTest() {
    super(new CheckedProvider(), checked(HTML, expect("a.md", "a.html")));
  }

  private static Definition glob(String from, String to) {
    return Definition.of("globmapper").with("from", from).with("to", to);
  }

  private static Definition checked(Definition... children) {
    return Definition.of("checkedmapper").containing(children);
  }

  private static Definition expect(String source, String target) {
    return Definition.of("expect").with("source", source).with("target", target);
  }

  private static Definition expectIgnored(String source) {
    return Definition.of("expect").with("source", source).with("ignored", "true");
  }

  @Test
  public void itMapsLikeItsNestedMapper() {
    assertMapper(checked(HTML, expect("a.md", "a.html"), expectIgnored("a.png")))
        .maps("b.md", "b.html")
        .ignores("b.png");
  }

  @Test
  public void aWrongAnswerIsRefusedWithItsLineAndBothAnswers() {
    assertRefused(
        checked(HTML, expect("a.md", "a.htm").at(new Location("m.xml", 4, 3))),
        "m.xml:4:3: <expect>: \"a.md\" should give \"a.htm\", but gives \"a.html\".");
  }

  @Test
  public void aNameThatShouldBeIgnoredMustHaveNoTarget() {
    assertRefused(
        checked(HTML, expectIgnored("a.md")), "should give no target, but gives \"a.html\"");
  }

  @Test
  public void severalExpectationsForOneSourceAreItsTargetsInOrder() {
    Definition two = Definition.of("compositemapper").containing(glob("*", "*1"), glob("*", "*2"));
    assertMapper(checked(two, expect("a", "a1"), expect("a", "a2"))).maps("b", "b1", "b2");
    assertRefused(checked(two, expect("a", "a2"), expect("a", "a1")), "should give \"a2\", \"a1\"");
    assertRefused(checked(two, expect("a", "a1")), "gives \"a1\", \"a2\"");
  }

  @Test
  public void aSourceThatCannotBeMappedRefusesTheDefinition() {
    assertRefused(checked(HTML, expect("a".repeat(Limits.NAME_LENGTH + 1), "b")), "but fails");
  }

  @Test
  public void anExpectationHasEitherATargetOrIsIgnored() {
    assertRefused(checked(HTML, Definition.of("expect").with("source", "a")), "either a target or");
    assertRefused(checked(HTML, expectIgnored("a").with("target", "b")), "either a target or");
    assertRefused(checked(HTML, expectIgnored("a"), expect("a", "b")), "both to be ignored and");
  }

  @Test
  public void itTakesExactlyOneMapper() {
    assertRefused(checked(expectIgnored("a")), "one nested mapper");
    assertRefused(checked(HTML, HTML), "one nested mapper");
  }

  @Test
  public void furtherWrongAnswersAreSuppressedInTheFirst() {
    Definition twoWrong = checked(HTML, expectIgnored("a.md"), expectIgnored("b.md"));
    DefinitionException first =
        assertThrows(DefinitionException.class, () -> MapperRegistry.load().create(twoWrong));
    assertMentions(first.getSuppressed()[0].getMessage(), "b.html");
  }
}
