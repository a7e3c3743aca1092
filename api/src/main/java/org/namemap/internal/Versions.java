package org.namemap.internal;

import java.lang.module.ModuleDescriptor.Version;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/** Compares the versions of a plugin. */
public final class Versions {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private Versions() {}

  /**
   * Compares as the module system does, but also where a number, such as a time stamp, overflows an
   * int. Each number is replaced by its rank among the numbers in both versions.
   */
  public static int compare(Version first, Version second) {
    List<BigInteger> numbers =
        NUMBER
            .matcher("0 " + first + " " + second)
            .results()
            .map(number -> new BigInteger(number.group()))
            .distinct()
            .sorted()
            .toList();
    return withRanks(first, numbers).compareTo(withRanks(second, numbers));
  }

  private static Version withRanks(Version version, List<BigInteger> numbers) {
    return Version.parse(
        NUMBER
            .matcher(version.toString())
            .replaceAll(number -> String.valueOf(numbers.indexOf(new BigInteger(number.group())))));
  }
}
