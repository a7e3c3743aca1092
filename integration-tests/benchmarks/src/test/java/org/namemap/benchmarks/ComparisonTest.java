package org.namemap.benchmarks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

public class ComparisonTest {
  @Test
  public void numbersHaveTwoSignificantDigits() {
    assertEquals("0.030", Comparison.rounded(0.03));
    assertEquals("1.0", Comparison.rounded(0.996));
    assertEquals("2.9", Comparison.rounded(2.85001));
    assertEquals("71", Comparison.rounded(71.4));
    assertEquals("26,000", Comparison.rounded(25_540));
  }

  @Test
  public void aSlowSpellThatHitsBothSidesLeavesTheRatioAlone() {
    assertEquals(
        "2.0 (2.0 to 3.0)", Comparison.ratio(new double[] {2, 200, 3}, new double[] {1, 100, 1}));
  }

  @Test
  public void contendersTakeTurnsAtStarting() throws Exception {
    List<String> order = new ArrayList<>();
    Comparison.inTurns(2, List.of(() -> order.add("a") ? 1 : 0, () -> order.add("b") ? 1 : 0));
    assertEquals(List.of("a", "b", "b", "a"), order);
  }

  @Test
  public void aControlThatIsOffByMoreThanFifteenPercentIsTooNoisy() {
    assertFalse(Comparison.isTooNoisy(new double[] {1.14}, new double[] {1}));
    assertTrue(Comparison.isTooNoisy(new double[] {1.16}, new double[] {1}));
    assertTrue(Comparison.isTooNoisy(new double[] {0.84}, new double[] {1}));
  }
}
