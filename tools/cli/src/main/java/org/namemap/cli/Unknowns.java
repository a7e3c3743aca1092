package org.namemap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Warning;
import org.namemap.xml.DeclaredMapper;
import org.namemap.xml.Doubt;

/** What a mapper of a document lacks, in the words of the command line. */
final class Unknowns {
  /** In a regular expression, <code>@{2}</code> is two at signs. */
  private static final Pattern PARAMETER = Pattern.compile("@\\{[\\p{L}_][^}]*}");

  private Unknowns() {}

  /** Returns a warning for each doubt. */
  static List<Warning> doubts(DeclaredMapper mapper) {
    return mapper.doubts().stream()
        .map(doubt -> new Warning(mapper.location(), doubt.message()))
        .toList();
  }

  /** Returns a warning for each property that nothing sets. */
  static List<Warning> undefined(DeclaredMapper mapper) {
    return mapper.undefinedProperties().stream()
        .map(
            name ->
                new Warning(
                    mapper.location(),
                    "the property \""
                        + name
                        + "\" is not defined, and stays as written. Set it with -D"
                        + name
                        + "=VALUE."))
        .toList();
  }

  /** Throws if a value of the mapper is not known. */
  static void refuse(DeclaredMapper mapper) {
    List<String> reasons = new ArrayList<>(mapper.doubts().stream().map(Doubt::message).toList());
    if (reasons.isEmpty()) {
      mapper
          .undefinedProperties()
          .forEach(
              name ->
                  reasons.add(
                      "the property \""
                          + name
                          + "\" is not defined. Set it with -D"
                          + name
                          + "=VALUE, or write $${"
                          + name
                          + "} for that text."));
    }
    if (!reasons.isEmpty()) {
      throw new DefinitionException(mapper.location(), String.join("\n", reasons));
    }
    refuseParameters(mapper.definition());
  }

  private static void refuseParameters(Definition element) {
    for (String value : element.attributes().values()) {
      Matcher parameter = PARAMETER.matcher(value);
      if (parameter.find()) {
        throw new DefinitionException(
            element.location(),
            element.tag()
                + ": "
                + parameter.group()
                + " has no value. Only the call of a <macrodef> gives one; write the value in its place.");
      }
    }
    element.children().forEach(Unknowns::refuseParameters);
  }
}
