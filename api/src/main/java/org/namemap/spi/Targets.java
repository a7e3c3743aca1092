package org.namemap.spi;

import java.util.Arrays;
import java.util.List;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;

/** Collects the targets of one name, and refuses as soon as they pass the {@link Limits}. */
public final class Targets {
  private final String source;
  private String[] names;
  private int size;
  private long length;

  /** Starts an empty collection for {@code source}, with room for {@code expected} targets. */
  public Targets(String source, int expected) {
    this.source = source;
    this.names = new String[Math.max(1, expected)];
  }

  /**
   * Adds one target.
   *
   * @throws MappingException if that passes a limit
   */
  public void add(String target) {
    Limits.checkTargetLength(source, target.length());
    length += target.length();
    if (size == Limits.TARGETS) {
      throw new MappingException(
          source, "it has more than " + Limits.describe(Limits.TARGETS, "targets"));
    }
    if (length > Limits.TARGETS_LENGTH) {
      throw new MappingException(
          source,
          "its targets together are longer than "
              + Limits.describe(Limits.TARGETS_LENGTH, "characters"));
    }
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
    }
    names[size++] = target;
  }

  /** Adds whatever {@code mapper} makes of {@code name}. */
  public void addFrom(FileNameMapper mapper, String name) {
    if (mapper instanceof SingleTargetMapper single) {
      String target = single.target(name);
      if (target != null) {
        add(target);
      }
    } else {
      mapper.map(name).forEach(this::add);
    }
  }

  /** Returns the targets so far, as an immutable list. */
  public List<String> toList() {
    return switch (size) {
      case 0 -> List.of();
      case 1 -> List.of(names[0]);
      case 2 -> List.of(names[0], names[1]);
      default -> List.of(Arrays.copyOf(names, size));
    };
  }
}
