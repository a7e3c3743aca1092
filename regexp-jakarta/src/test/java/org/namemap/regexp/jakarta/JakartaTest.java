package org.namemap.regexp.jakarta;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.util.List;
import java.util.Set;
import org.junit.Test;
import org.namemap.testkit.RegexpContract;

public class JakartaTest extends RegexpContract {
  public JakartaTest() {
    super(new JakartaProvider());
  }

  @Test
  public void takesPosixClassesWithOnePairOfBrackets() {
    assertEquals(List.of("12|12"), matches("([:digit:]+)", "a12"));
  }

  @Test
  public void refusesAGroupThatItWouldNumberAnew() {
    for (String pattern : List.of("^(\\d){2}-(.*)", "(?:a(b)){1,2}")) {
      assertMentions(
          assertThrows(
                  IllegalArgumentException.class,
                  () -> new JakartaProvider().compile(pattern, Set.of()))
              .getMessage(),
          "(?:...)");
    }
    assertEquals(1, new JakartaProvider().compile("(a{2})(?:b){2}", Set.of()).groupCount());
  }
}
