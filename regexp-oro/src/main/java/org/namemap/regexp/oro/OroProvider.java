package org.namemap.regexp.oro;

import java.util.Set;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Regexp;
import org.namemap.spi.RegexpProvider;
import org.osgi.service.component.annotations.Component;

/** Perl 5 regular expressions by Jakarta ORO. A search cannot be stopped. */
@Component
public final class OroProvider implements RegexpProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("oro", "Uses Jakarta ORO, which has the syntax of Perl 5.")
        .withPriority(20)
        .withAliases(
            "org.apache.tools.ant.util.regexp.JakartaOroMatcher",
            "org.apache.tools.ant.util.regexp.JakartaOroRegexp");
  }

  @Override
  public Regexp compile(String pattern, Set<Regexp.Flag> flags) {
    return new OroRegexp(pattern, flags);
  }
}
