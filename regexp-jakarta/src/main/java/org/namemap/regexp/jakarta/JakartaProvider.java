package org.namemap.regexp.jakarta;

import java.util.Set;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Regexp;
import org.namemap.spi.RegexpProvider;
import org.osgi.service.component.annotations.Component;

/** Regular expressions by Jakarta Regexp. A search cannot be stopped. */
@Component
public final class JakartaProvider implements RegexpProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "jakarta", "Uses Jakarta Regexp, which has a small syntax without look-around.")
        .withAliases(
            "org.apache.tools.ant.util.regexp.JakartaRegexpMatcher",
            "org.apache.tools.ant.util.regexp.JakartaRegexpRegexp")
        .withPriority(10);
  }

  @Override
  public Regexp compile(String pattern, Set<Regexp.Flag> flags) {
    return JakartaRegexp.compile(pattern, flags);
  }
}
