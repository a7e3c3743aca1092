package org.namemap.registry;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Location;
import org.namemap.api.Warning;
import org.namemap.internal.InputListener;
import org.namemap.registry.guard.DeadlineGuard;
import org.namemap.registry.guard.Failures;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.FileAccess;
import org.namemap.spi.Filter;
import org.namemap.spi.Regexp;
import org.namemap.spi.RegexpProvider;
import org.namemap.spi.ScriptProvider;
import org.namemap.spi.Spelling;

/** An element that was checked against its descriptor, with its nested elements built. */
final class ElementContext implements Context {
  private static final int MOST_FAULTS = 100;
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^${}]+)}");

  private final Assembly assembly;
  private final Definition element;
  private final List<FileNameMapper> mappers = new ArrayList<>();
  private final List<Filter> filters = new ArrayList<>();
  private final List<Context> parts = new ArrayList<>();

  /** Creates a context whose element is not checked, and which has no nested elements. */
  private ElementContext(Assembly assembly, Definition element) {
    this.assembly = assembly;
    this.element = element;
  }

  /** Throws the first fault, with those of later elements as suppressed. */
  static ElementContext checked(
      Assembly assembly, Installed provider, Descriptor descriptor, Definition element) {
    ElementContext context = new ElementContext(assembly, element);
    if (element.location().equals(Location.UNKNOWN)) {
      context.warnOfUnexpandedProperties();
    }
    DefinitionException first = null;
    try {
      // An attribute's parser is the plugin's code.
      provider.callFor(
          element,
          () -> {
            AttributeCheck.check(element, descriptor);
            return true;
          });
    } catch (DefinitionException fault) {
      first = fault;
    }
    for (Definition child : element.children()) {
      try {
        context.add(provider, descriptor, child);
      } catch (DefinitionException fault) {
        first = join(first, fault);
        if (first.getSuppressed().length >= MOST_FAULTS) {
          break;
        }
      }
    }
    if (first != null) {
      throw first;
    }
    return context;
  }

  /** The readers of XML and data fill in properties, and give each element a location. */
  private void warnOfUnexpandedProperties() {
    Map<String, String> given = environment().givenProperties();
    element
        .attributes()
        .forEach(
            (attribute, value) -> {
              Matcher reference = PROPERTY.matcher(value);
              while (reference.find()) {
                if (given.containsKey(reference.group(1))) {
                  warn(
                      reference.group()
                          + " in \""
                          + attribute
                          + "\" stays as written. Properties are filled in only in XML and in rules as data.");
                }
              }
            });
  }

  private static DefinitionException join(
      @Nullable DefinitionException first, DefinitionException next) {
    if (first == null || first.equals(next)) {
      return next;
    }
    first.addSuppressed(next);
    return first;
  }

  private void add(Installed provider, Descriptor descriptor, Definition child) {
    for (Descriptor part : descriptor.parts()) {
      if (part.name().equalsIgnoreCase(child.name())) {
        parts.add(checked(assembly, provider, part, child));
        return;
      }
    }
    if (descriptor.has(Trait.CONTAINS_MAPPERS)) {
      mappers.add(assembly.mapper(child));
    } else if (descriptor.has(Trait.CONTAINS_FILTERS)) {
      filters.add(assembly.filter(child));
    } else {
      List<String> known = descriptor.parts().stream().map(Descriptor::name).toList();
      String advice =
          known.isEmpty()
              ? " It takes no nested elements."
              : Spelling.suggestion(child.name(), known)
                  + " It takes: "
                  + String.join(", ", known)
                  + ".";
      throw new DefinitionException(
          child.location(), element.tag() + " cannot contain " + child.tag() + "." + advice);
    }
  }

  @Override
  public Definition definition() {
    return element;
  }

  @Override
  public Environment environment() {
    return assembly.lookup().environment();
  }

  @Override
  public <T> T get(Attribute<T> attribute) {
    return find(attribute).orElseThrow(() -> AttributeCheck.missing(element, attribute));
  }

  @Override
  public <T> Optional<T> find(Attribute<T> attribute) {
    return AttributeCheck.value(element, attribute);
  }

  @Override
  public List<FileNameMapper> mappers() {
    return List.copyOf(mappers);
  }

  @Override
  public List<Filter> filters() {
    return List.copyOf(filters);
  }

  @Override
  public List<Context> parts(Descriptor part) {
    return parts.stream()
        .filter(each -> each.definition().name().equalsIgnoreCase(part.name()))
        .toList();
  }

  @Override
  public Filter createFilter(Definition filter) {
    return assembly.filter(filter);
  }

  @Override
  public FileNameMapper createMapper(Definition mapper) {
    return assembly.mapper(
        mapper.location().equals(Location.UNKNOWN) ? mapper.at(element.location()) : mapper);
  }

  @Override
  public void warn(String reason) {
    assembly.warn(new Warning(element.location(), element.tag() + ": " + reason));
  }

  @Override
  public Regexp regexp(String pattern, Set<Regexp.Flag> flags) {
    if (!environment().isTrusted()) {
      assembly.patterns().count(pattern, element);
    }
    Installed engine = assembly.lookup().engine(element);
    Regexp regexp =
        engine.scope().regexp(engine.callFor(element, () -> compile(engine, pattern, flags)));
    if (regexp.escapesStepBudget() && !environment().isTrusted()) {
      throw Failures.untrusted(
          element,
          "use \""
              + pattern
              + "\", which the step budget cannot hold. Write it in plainer syntax, without comments or quoting");
    }
    return environment().isTrusted() ? regexp : DeadlineGuard.regexp(regexp);
  }

  private Regexp compile(Installed engine, String pattern, Set<Regexp.Flag> flags) {
    try {
      return ((RegexpProvider) engine.provider()).compile(pattern, flags);
    } catch (IllegalArgumentException e) {
      throw refuse(
          "\""
              + pattern
              + "\" is not a regular expression that the "
              + engine.descriptor().name()
              + " engine takes: "
              + e.getMessage());
    }
  }

  @Override
  public ScriptProvider scriptProvider(String language, String manager) {
    // This copy keeps the function from capturing this context, and with it every plugin.
    Definition user = element;
    return assembly
        .lookup()
        .script(
            language.toLowerCase(Locale.ROOT),
            manager,
            user,
            lookup -> new ElementContext(new Assembly(lookup, null, user), user));
  }

  @Override
  public ClassLoader classLoader() {
    return assembly.lookup().classLoader(element);
  }

  @Override
  public String readFile(String file, Charset charset) {
    if (!environment().isTrusted()) {
      throw Failures.untrusted(element, "read a file");
    }
    String shown = file;
    try {
      Path path = FileAccess.resolve(environment().baseDirectory(), file);
      shown = path.toString();
      byte[] content = InputListener.readFile(environment(), path);
      String text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw refuse(shown + " is not " + charset + " text. Save it as that, or name its encoding.");
    } catch (IOException | IllegalArgumentException e) {
      throw refuse("cannot read " + shown + ": " + e.getMessage() + ".");
    }
  }

  @Override
  public DefinitionException refuse(String reason) {
    return Failures.refuse(element, reason);
  }
}
