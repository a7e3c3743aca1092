package com.example.stripaccents;

import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.testkit.FilterContract;

public class StripAccentsTest extends FilterContract {
  private static final Definition STRIP = Definition.of("stripaccents");

  public StripAccentsTest() {
    super(new StripAccentsProvider(), STRIP);
  }

  @Test
  public void leavesOtherScriptsWhole() {
    assertFilter(STRIP).maps("\ud55c.txt", "\ud55c.txt");
  }
}
