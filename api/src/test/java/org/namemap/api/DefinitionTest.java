package org.namemap.api;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.Test;

public class DefinitionTest {
  private static final Definition A = Definition.of("a");

  @Test
  public void namesMatchInAnyLetterCaseAndThePlaceDoesNotCount() {
    Definition one = Definition.of("Glob").with("From", "x").at(new Location("f", 1, 1));
    assertEquals(Optional.of("x"), one.attribute("FROM"));
    assertEquals(Definition.of("glob").with("from", "x"), one);
    assertEquals(Definition.of("glob").with("from", "x").hashCode(), one.hashCode());
  }

  @Test
  public void anyOtherDifferenceCounts() {
    for (Definition other :
        List.of(Definition.of("b"), A.with("k", "v"), A.withText("t"), A.containing(A))) {
      assertNotEquals(A, other);
      assertNotEquals(A.hashCode(), other.hashCode());
    }
  }

  @Test
  public void printsAsXmlThatNeedsNoExpansion() {
    assertEquals(
        "<a k=\"&lt;&quot;$$&#10;&#9;\">&amp;&gt;&#13;<a/></a>",
        A.with("k", "<\"$\n\t").withText("&>\r").containing(A).toString());
  }

  @Test
  public void itsTagShowsTheTypeOrClass() {
    assertEquals(
        List.of("<a>", "<a type=\"t\">", "<a classname=\"c\">"),
        Stream.of(A.with("k", "v"), A.with("type", "t"), A.with("classname", "c"))
            .map(Definition::tag)
            .toList());
  }

  @Test
  public void mayHaveExactlyTheMostLevels() {
    Definition deepest =
        Stream.iterate(A, A::containing).skip(Limits.DEPTH - 1).findFirst().orElseThrow();
    assertThrows(DefinitionException.class, () -> A.containing(deepest));
  }

  @Test
  public void mayHaveExactlyTheMostElements() {
    Definition largest = A.containing(Collections.nCopies(Limits.ELEMENTS - 1, A));
    assertThrows(DefinitionException.class, () -> largest.containing(A));
  }
}
