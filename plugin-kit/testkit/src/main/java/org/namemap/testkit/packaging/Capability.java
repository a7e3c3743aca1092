package org.namemap.testkit.packaging;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.registry.Kind;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Provider;

/** What a bundle tells OSGi resolvers of one provider. */
public record Capability(@Nullable String kind, @Nullable String name, @Nullable String type) {
  private static final String NAMESPACE = "org.namemap.plugin";
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");

  public static Capability of(Provider provider) {
    Descriptor descriptor = provider.descriptor();
    return new Capability(
        Kind.of(provider).name().toLowerCase(Locale.ROOT),
        descriptor.name(),
        descriptor.type().orElse(null));
  }

  /** Returns those in a {@code Provide-Capability} header. */
  public static Set<Capability> in(String header) {
    return clauses(header).stream()
        .filter(clause -> clause.matches(Pattern.quote(NAMESPACE) + "\\s*;.*"))
        .map(
            clause ->
                new Capability(
                    attribute(clause, "kind"),
                    attribute(clause, "name"),
                    attribute(clause, "type")))
        .collect(toSet());
  }

  /** Splits an OSGi header at the commas that are not in quotes. */
  static List<String> clauses(String header) {
    return CLAUSE.matcher(header).results().map(clause -> clause.group().strip()).toList();
  }

  private static @Nullable String attribute(String clause, String name) {
    Matcher value =
        Pattern.compile(";\\s*" + name + "(?::\\w+)?\\s*=\\s*\"?([^;\"]*)").matcher(clause);
    return value.find() ? value.group(1).strip() : null;
  }

  @Override
  public String toString() {
    return NAMESPACE + ";kind=" + kind + ";name=" + name + (type == null ? "" : ";type=" + type);
  }
}
