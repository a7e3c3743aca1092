package org.namemap.cli;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.namemap.cli.io.Platform;

/** Recognises a pattern that the shell has replaced by the files that it matches. */
final class UnquotedGlob {
  private static final List<String> TAKE_A_PATTERN =
      List.of("--from", "--to", "--include", "--exclude");

  private UnquotedGlob() {}

  static Optional<String> hintFor(String... arguments) {
    for (int i = 0; i + 2 < arguments.length; i++) {
      String first = arguments[i + 1];
      String second = arguments[i + 2];
      // One file as the target and another as a name to map is a fair use.
      boolean fair =
          arguments[i].equals("--to") && List.of("map", "explain").contains(arguments[0]);
      // No shell on Windows expands a pattern.
      if (!Platform.isWindows()
          && TAKE_A_PATTERN.contains(arguments[i])
          && !fair
          && !first.equals(second)
          && new File(first).exists()
          && new File(second).exists()) {
        return Optional.of(
            "%s is followed by %s and %s, as if the shell had expanded a pattern. Quote it, as in %s '*.txt'."
                .formatted(arguments[i], first, second, arguments[i]));
      }
    }
    return Optional.empty();
  }
}
