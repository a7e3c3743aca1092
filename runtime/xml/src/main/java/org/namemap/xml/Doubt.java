package org.namemap.xml;

import org.namemap.api.Location;
import org.namemap.xml.ant.value.DoubtReason;

/**
 * Why Ant may give a mapper another value than namemap has.
 *
 * @param property the property that settles it when it is given, with {@code @} before the name of
 *     a macro's parameter; empty if none does
 * @param location the place that may set it, or {@link Location#UNKNOWN}
 * @param cause what happens at that place
 * @since 0.2.0
 */
public record Doubt(String property, Location location, String cause) {
  static Doubt of(String property, DoubtReason cause) {
    boolean passedOn = !cause.property().isEmpty() && !cause.property().equals(property);
    return new Doubt(
        property,
        cause.location(),
        (passedOn ? "it depends on \"" + cause.property() + "\", and " : "") + cause.what());
  }

  /** Returns what is in doubt, and why. */
  public String message() {
    String subject = "the property \"" + property + "\"";
    if (property.isEmpty()) {
      subject = "the mapper";
    } else if (property.startsWith("@")) {
      subject = "the parameter @{" + property.substring(1) + "}";
    }
    return "%s is in doubt: %s%s"
        .formatted(
            subject, cause, location.equals(Location.UNKNOWN) ? "." : ", at " + location + ".");
  }
}
