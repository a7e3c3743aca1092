package org.namemap.xml.ant.value;

import org.jspecify.annotations.Nullable;
import org.namemap.api.Location;
import org.namemap.xml.syntax.Element;

/**
 * Where a doubt starts.
 *
 * @param property the property that was in doubt first, or empty if there is none
 * @param location the place that may set it
 * @param what what happens there, such as "&lt;exec&gt; may set it"
 */
public record DoubtReason(String property, Location location, String what) {
  public static DoubtReason of(Element element, String what) {
    return new DoubtReason(
        "",
        element.location(),
        (element.isEntity() ? "the external entity " + element.name() : "<" + element.name() + ">")
            + " "
            + what);
  }

  /** Returns this as the doubt of {@code name}, unless it has started at another property. */
  public DoubtReason about(String name) {
    return property.isEmpty() ? new DoubtReason(name, location, what) : this;
  }

  public static @Nullable DoubtReason first(
      @Nullable DoubtReason one, @Nullable DoubtReason other) {
    return one != null ? one : other;
  }
}
