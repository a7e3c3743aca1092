package org.namemap.xml;

import static java.util.stream.Collectors.joining;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.stream.IntStream;
import org.junit.Test;

/** It takes seconds to reach the limit, so mutation testing leaves this class out. */
public class StepLimitTest extends InBuild {
  @Test
  public void macrosThatMultiplyMeetALimit() {
    String macros =
        IntStream.range(1, 40)
            .mapToObj(
                i ->
                    "<macrodef name='m%d'><sequential><m%2$d/><m%2$d/></sequential></macrodef>"
                        .formatted(i, i - 1))
            .collect(joining());
    assertRefused(() -> read(macros + "<m39/>"), "2,000,000 steps");
  }
}
