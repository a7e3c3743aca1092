package org.namemap.filters;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.Regexp;
import org.osgi.service.component.annotations.Component;

/** Keeps the lines in which all the given regular expressions are found. */
@Component
public final class LineContainsRegExpProvider implements FilterProvider {
  private static final Attribute<String> REGEXP =
      Attribute.text("regexp", "A regular expression to look for.");
  private static final Attribute<Boolean> CASE_SENSITIVE =
      Attribute.flag("casesensitive", "Whether letter case counts.").orElse(true);
  private static final Attribute<Boolean> NEGATE =
      Attribute.flag("negate", "Whether to keep the other lines instead.").orElse(false);
  private static final Attribute<String> PATTERN =
      Attribute.text("pattern", "The regular expression.").required();
  private static final Descriptor NESTED =
      Descriptor.of("regexp", "A further regular expression.").with(PATTERN);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "linecontainsregexp",
            "Keeps the lines in which all the given regular expressions are found.")
        .withAliases("org.apache.tools.ant.filters.LineContainsRegExp")
        .with(REGEXP, CASE_SENSITIVE, NEGATE)
        .withPart(NESTED)
        .with(Attribute.ENGINE)
        .withExample(
            Example.of(Definition.of("linecontainsregexp").with("regexp", "[.]jpe?g"))
                .maps("a.jpeg", "a.jpeg")
                .ignores("a.png"));
  }

  @Override
  public Filter create(Context context) {
    Set<Regexp.Flag> flags =
        context.get(CASE_SENSITIVE) ? Set.of() : Set.of(Regexp.Flag.IGNORE_CASE);
    Stream<String> nested = context.parts(NESTED).stream().map(part -> part.get(PATTERN));
    List<Regexp> regexps =
        Stream.concat(context.find(REGEXP).stream(), nested)
            .map(pattern -> context.regexp(pattern, flags))
            .toList();
    boolean negate = context.get(NEGATE);
    return Lines.keeping(
        line -> negate != regexps.stream().allMatch(regexp -> regexp.search(line).next()));
  }
}
