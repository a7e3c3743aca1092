package org.namemap.xml.ant.value;

import org.namemap.api.Limits;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/** The limits that hold for all files of a build together. */
public final class ReadingLimits {
  /** Many values that are each within their limit could still fill the heap. */
  private static final int MOST_GROWTH = 32 * Limits.NAME_LENGTH;

  private static final int MOST_NODES = 1_000_000;
  private static final int MOST_STEPS = 2_000_000;

  private long growth;
  private long bytes;
  private long nodes;
  private long steps;

  public void grow(Element element, int characters) {
    growth += Math.max(0, characters);
    if (growth > MOST_GROWTH && characters > 0) {
      throw LimitExceeded.mark(
          element.refuse(
              "expansion adds more than the limit of 33,554,432 characters to the document."));
    }
  }

  public void read(Element element, int size) {
    bytes += size;
    if (bytes > Limits.FILE_BYTES) {
      throw LimitExceeded.mark(
          element.refuse("the files of the build are together larger than the limit of 16 MiB."));
    }
  }

  public void parsed(Element element, Element root) {
    nodes += root.andDescendants().mapToLong(each -> 1 + each.attributes().size()).sum();
    if (nodes > MOST_NODES) {
      throw LimitExceeded.mark(
          element.refuse(
              "the files of the build have more than the limit of 1,000,000 elements and attributes."));
    }
  }

  public void step(Element element) {
    steps(element, 1);
  }

  public void steps(Element element, int count) {
    steps += count;
    if (steps > MOST_STEPS) {
      throw LimitExceeded.mark(
          element.refuse(
              "following the build's targets and macros takes more than the limit of 2,000,000 steps."));
    }
  }
}
