package org.namemap.mapper.regexp;

import java.util.Set;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Regexp;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/** Searches a name for a regular expression, and builds the whole target from the groups. */
@Component
public final class RegexpMapperProvider implements MapperProvider {
  private static final Attribute<String> FROM =
      Attribute.text("from", "The regular expression to search a name for.").required();
  private static final Attribute<String> TO =
      Attribute.text("to", "The whole target, with \\0 for the match and \\1 to \\9 for groups.")
          .required();
  private static final Attribute<Boolean> CASE_SENSITIVE =
      Attribute.flag("casesensitive", "Whether letter case counts when a name is matched.")
          .orElse(true);
  private static final Attribute<Boolean> HANDLE_DIR_SEP =
      Attribute.flag("handledirsep", "Whether each \\ in a name is read as /.")
          .alias("ignoredirchar")
          .orElse(false);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "regexpmapper",
            "Searches a name for a regular expression, and builds the target from the groups that it finds. A name without a match is ignored.")
        .withType("regexp")
        .withAliases("org.apache.tools.ant.util.RegexpPatternMapper")
        .with(FROM, TO, CASE_SENSITIVE, HANDLE_DIR_SEP, Attribute.ENGINE)
        .withExample(
            Example.of(
                    Definition.of("regexpmapper")
                        .with("from", "^(\\d+)-(.*)")
                        .with("to", "\\1/\\2"))
                .maps("2030-beach.jpg", "2030/beach.jpg")
                .ignores("beach.jpg"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    Regexp from =
        context.regexp(
            context.get(FROM),
            context.get(CASE_SENSITIVE) ? Set.of() : Set.of(Regexp.Flag.IGNORE_CASE));
    Template to = new Template(context.get(TO));
    int groups = from.groupCount();
    if (to.highestGroup() > groups) {
      throw context.refuse(
          "to=\"%s\" refers to group \\%s, but from=\"%s\" has %s%s"
              .formatted(
                  context.get(TO),
                  to.highestGroup(),
                  context.get(FROM),
                  groups,
                  groups == 1 ? " group." : " groups."));
    }
    ForeignSyntax.in(context.get(TO)).forEach(context::warn);
    boolean eitherSlash = context.get(HANDLE_DIR_SEP);
    return source -> {
      String name = eitherSlash ? source.replace('\\', '/') : source;
      Regexp.Search search = from.search(name);
      return search.next() ? to.fill(name, search) : null;
    };
  }
}
