package org.namemap.xml.ant.value;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a property or a macro's parameter.
 *
 * @param value the value or the best guess, or null if it is not set
 * @param origin where the value comes from; without one, where it was declared or passed over
 * @param doubt why Ant may have another value
 * @param undefined the properties without a value that the value still refers to
 * @param local whether a {@code <local>} has declared it
 */
public record Property(
    @Nullable String value,
    String origin,
    @Nullable DoubtReason doubt,
    Set<String> undefined,
    boolean local) {
  public static final Property UNSET = new Property(null, "", null, Set.of(), false);

  public static Property known(String value, String origin) {
    return new Property(value, origin, null, Set.of(), false);
  }

  /** Returns a value whose references have been expanded, and whose origin is not yet recorded. */
  public static Property expanded(
      String value, @Nullable DoubtReason doubt, Set<String> undefined) {
    return new Property(value, "", doubt, Set.copyOf(undefined), false);
  }

  /** Returns this property in doubt for {@code reason}, unless it has a doubt already. */
  public Property withDoubt(@Nullable DoubtReason reason) {
    return (doubt != null || reason == null)
        ? this
        : new Property(value, origin, reason, undefined, local);
  }

  public Property unset(String passedOverAt) {
    return new Property(null, passedOverAt, doubt, Set.of(), local);
  }
}
