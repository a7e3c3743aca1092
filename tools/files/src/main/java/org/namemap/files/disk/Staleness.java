package org.namemap.files.disk;

import java.io.IOException;
import java.nio.file.Path;

/** Decides whether a target is out of date. A link is compared as a link, and is not followed. */
public final class Staleness {
  private Staleness() {}

  /**
   * Returns whether a target that exists is older than its source. A link is up to date with a link
   * of the same text, and otherwise only with a target that is newer.
   *
   * @throws IOException if a link cannot be read
   */
  public static boolean isStale(
      Path source, FileIdentity ofSource, Path target, FileIdentity ofTarget) throws IOException {
    long changed = Math.floorDiv(ofSource.modifiedMicros(), 1000);
    long made = Math.floorDiv(ofTarget.modifiedMicros(), 1000);
    if (ofSource.isLink() && ofTarget.isLink()) {
      return changed >= made && !Links.haveSameText(source, target);
    }
    return changed - made >= resolutionOf(ofTarget);
  }

  /**
   * Returns the steps in which a file system seems to store times, in milliseconds. FAT keeps even
   * seconds, some others whole seconds, and exFAT hundredths.
   */
  private static long resolutionOf(FileIdentity target) {
    long millis = Math.floorDiv(target.modifiedMicros(), 1000);
    if (millis % 1000 == 0) {
      return target.modifiedMicros() % 2_000_000 == 0 ? 2000 : 1000;
    }
    return target.modifiedMicros() % 10_000 == 0 ? 10 : 1;
  }
}
