package org.namemap.regexp.jdk;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Regexp;
import org.namemap.spi.RegexpProvider;
import org.osgi.service.component.annotations.Component;

/** The default engine. Its syntax and its answers are those of {@link Pattern}. */
@Component
public final class JdkRegexpProvider implements RegexpProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "jdk", "Uses java.util.regex, and stops a search that takes too many steps.")
        .withPriority(30)
        .withTraits(Trait.STEP_BUDGET)
        .withAliases(
            "org.apache.tools.ant.util.regexp.Jdk14RegexpMatcher",
            "org.apache.tools.ant.util.regexp.Jdk14RegexpRegexp");
  }

  @Override
  public Regexp compile(String pattern, Set<Regexp.Flag> flags) {
    int bits = Pattern.UNIX_LINES;
    for (Regexp.Flag flag : flags) {
      bits |=
          switch (flag) {
            case IGNORE_CASE -> Pattern.CASE_INSENSITIVE;
            case MULTILINE -> Pattern.MULTILINE;
            case DOT_ALL -> Pattern.DOTALL;
          };
    }
    try {
      return new JdkRegexp(pattern, bits);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          e.getDescription() + (e.getIndex() < 0 ? "" : " near character " + (e.getIndex() + 1)),
          e);
    }
  }
}
