package org.namemap.xml.ant.value;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.namemap.api.Limits;
import org.namemap.internal.ExpansionLimit;
import org.namemap.internal.PropertyLimit;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/** The limits that hold for all files of a build together. */
public final class ReadingLimits {
  private static final int MOST_NODES = 1_000_000;
  private static final int MOST_STEPS = 2_000_000;

  private final boolean trusted;
  private final Set<String> properties = new HashSet<>();
  private long growth;
  private long bytes;
  private long nodes;
  private long steps;
  private long fileEntries;

  public ReadingLimits(boolean trusted) {
    this.trusted = trusted;
  }

  /**
   * Counts characters that expansion adds. Values that are each within their limit could still fill
   * the heap.
   */
  public void grow(Element element, int characters) {
    if (characters > 0) {
      growth += characters;
      check(
          element,
          growth,
          ExpansionLimit.of(trusted, bytes),
          "expansion adds more than the limit of %,d characters to the document.");
    }
  }

  /** Counts the bytes of a file. */
  public void read(Element element, int size) {
    bytes += size;
    check(
        element,
        bytes,
        Limits.FILE_BYTES,
        "the files of the build are together larger than %s."
            .formatted(Limits.describe(Limits.FILE_BYTES, "bytes")));
  }

  /** Counts the elements and attributes of a file. */
  public void parsed(Element element, Element root) {
    nodes += root.andDescendants().mapToLong(each -> 1 + each.attributes().size()).sum();
    check(
        element,
        nodes,
        MOST_NODES,
        "the files of the build have more than the limit of %,d elements and attributes.");
  }

  /** Counts the entries of a property file. */
  public void parsedProperties(Element element, int count) {
    fileEntries += count;
    check(
        element,
        fileEntries,
        PropertyLimit.of(trusted),
        "the property files have more than the limit of %,d properties.");
  }

  /** Counts a property that a task may set. */
  public void property(Element task, String name) {
    properties.add(name);
    check(
        task,
        properties.size(),
        PropertyLimit.of(trusted),
        "the document has more than the limit of %,d properties.");
    steps(task, 1);
  }

  /** Counts work, such as the elements that are interpreted. */
  public void steps(Element element, int count) {
    steps += count;
    check(
        element,
        steps,
        MOST_STEPS,
        "following the build's targets and macros takes more than the limit of %,d steps.");
  }

  private static void check(Element element, long count, long limit, String message) {
    if (count > limit) {
      throw LimitExceeded.mark(element.refuse(String.format(Locale.ROOT, message, limit)));
    }
  }
}
