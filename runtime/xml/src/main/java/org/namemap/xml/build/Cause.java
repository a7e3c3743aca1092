package org.namemap.xml.build;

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
public record Cause(String property, Location location, String what) {
  static Cause of(Element element, String what) {
    return new Cause(
        "",
        element.location(),
        (element.isEntity() ? "the external entity " + element.name() : "<" + element.name() + ">")
            + " "
            + what);
  }

  /** Returns this as the doubt of {@code name}, unless it has started at another property. */
  Cause about(String name) {
    return property.isEmpty() ? new Cause(name, location, what) : this;
  }

  static @Nullable Cause first(@Nullable Cause one, @Nullable Cause other) {
    return one != null ? one : other;
  }
}
