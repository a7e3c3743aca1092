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
 * @param blocking false if only the cautious reading has this doubt, so that it is just a warning
 * @param betweenTargets whether the choice of a target could settle it
 */
public record DoubtReason(
    String property, Location location, String what, boolean blocking, boolean betweenTargets) {
  public DoubtReason(String property, Location location, String what) {
    this(property, location, what, true, false);
  }

  public static DoubtReason of(Element element, String what) {
    String subject =
        element.isEntity() ? "the external entity " + element.name() : "<" + element.name() + ">";
    return new DoubtReason("", element.location(), subject + " " + what);
  }

  /** Returns this as the doubt of {@code name}, unless it has started at another property. */
  public DoubtReason about(String name) {
    return property.isEmpty()
        ? new DoubtReason(name, location, what, blocking, betweenTargets)
        : this;
  }

  public DoubtReason asWarning() {
    return new DoubtReason(property, location, what, false, betweenTargets);
  }

  /** Returns this as a doubt that choosing a target could settle. */
  public DoubtReason asBetweenTargets() {
    return new DoubtReason(property, location, what, blocking, true);
  }

  /** Returns the first that blocks, or else the first that there is. */
  public static @Nullable DoubtReason first(
      @Nullable DoubtReason one, @Nullable DoubtReason other) {
    return (one == null || (other != null && other.blocking && !one.blocking)) ? other : one;
  }
}
