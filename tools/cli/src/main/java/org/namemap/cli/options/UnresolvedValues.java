package org.namemap.cli.options;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.xml.DeclaredMapper;
import org.namemap.xml.Doubt;

/** What the command line adds to the library's handling of values that are not known. */
public final class UnresolvedValues {
  /** In a regular expression, <code>@{2}</code> is two at signs. */
  private static final Pattern PARAMETER = Pattern.compile("@\\{[\\p{L}_][^}]*}");

  private UnresolvedValues() {}

  /** Returns the mapper with messages that name the option for setting a property. */
  public static DeclaredMapper withAdvice(DeclaredMapper mapper) {
    Set<String> inDoubt = mapper.doubts().stream().map(Doubt::property).collect(toSet());
    return mapper
        .withTargetAdvice("It may also help to name the Ant target, with --target NAME.")
        .withAdvice(
            name -> (inDoubt.contains(name) ? "Settle" : "Set") + " it with -D" + name + "=VALUE.");
  }

  /** Throws if a value is not known, since it would become part of a file's name. */
  public static void refuse(DeclaredMapper mapper) {
    DeclaredMapper advised =
        mapper.blockingDoubts().isEmpty()
            ? mapper.withAdvice(
                name ->
                    "Set it with -D" + name + "=VALUE, or write $${" + name + "} for that text.")
            : mapper;
    refuseParameters(advised.requireKnownValues().definition());
  }

  private static void refuseParameters(Definition element) {
    for (String value : element.attributes().values()) {
      Matcher parameter = PARAMETER.matcher(value);
      if (parameter.find()) {
        throw new DefinitionException(
            element.location(),
            "%s: %s has no value. Only the call of a <macrodef> gives one; write the value in its place."
                .formatted(element.tag(), parameter.group()));
      }
    }
    element.children().forEach(UnresolvedValues::refuseParameters);
  }
}
