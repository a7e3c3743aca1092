package org.namemap.spi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a provider is called and what it accepts. Immutable. The registry checks each definition
 * against it, and builds its messages and listings from it, so a provider validates no names.
 *
 * <pre>{@code
 * Descriptor.of("mergemapper", "Maps every name to the same target.").withType("merge").with(TO)
 * }</pre>
 */
public final class Descriptor {
  /** What an element may contain, or what a provider does, that the registry must know. */
  public enum Trait {
    /** Contains mappers, which {@link Context#mappers} returns. */
    CONTAINS_MAPPERS,
    /** Contains filters, which {@link Context#filters} returns. */
    CONTAINS_FILTERS,
    /** Contains text. */
    CONTAINS_TEXT,
    /** Runs code that the definition supplies, so an untrusted one cannot use it. */
    RUNS_CODE,
    /** Reads files that the definition names, so an untrusted one cannot use it. */
    READS_FILES,
    /**
     * A regexp engine that gives up on runaway patterns. An untrusted definition can use only such
     * an engine.
     */
    STEP_BUDGET
  }

  private final String name;
  private final String help;
  private final @Nullable String type;
  private final int priority;
  private final List<String> aliases;
  private final List<Attribute<?>> attributes;
  private final List<Descriptor> parts;
  private final List<Trait> traits;
  private final List<Example> examples;

  private Descriptor(
      String name,
      String help,
      @Nullable String type,
      int priority,
      List<String> aliases,
      List<Attribute<?>> attributes,
      List<Descriptor> parts,
      List<Trait> traits,
      List<Example> examples) {
    this.name = name;
    this.help = help;
    this.type = type;
    this.priority = priority;
    this.aliases = aliases;
    this.attributes = attributes;
    this.parts = parts;
    this.traits = traits;
    this.examples = examples;
  }

  /**
   * Describes an element, a regexp engine or a script language. End a mapper's name in "mapper", so
   * that it is recognised among the other elements of an Ant build file.
   *
   * @param help one sentence that says what it does
   */
  public static Descriptor of(String name, String help) {
    return new Descriptor(
        name.toLowerCase(Locale.ROOT),
        requireNonNull(help, "help"),
        null,
        0,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  /** Returns a copy that {@code <mapper type="...">} finds under {@code typeName}. */
  public Descriptor withType(String typeName) {
    return new Descriptor(
        name,
        help,
        typeName.toLowerCase(Locale.ROOT),
        priority,
        aliases,
        attributes,
        parts,
        traits,
        examples);
  }

  /**
   * Returns a copy with this priority. Of two providers of one name the higher wins; the default is
   * 0. A provider with {@link Integer#MIN_VALUE} yields to every other, whatever their ranking in
   * OSGi. Our own newer providers have that, so that they displace no plugin that had the name
   * first.
   */
  public Descriptor withPriority(int newPriority) {
    return new Descriptor(
        name, help, type, newPriority, aliases, attributes, parts, traits, examples);
  }

  /** Returns a copy that is also found under these class names, which need not exist. */
  public Descriptor withAliases(String... classNames) {
    return new Descriptor(
        name,
        help,
        type,
        priority,
        concat(aliases, List.of(classNames)),
        attributes,
        parts,
        traits,
        examples);
  }

  /** Returns a copy that also accepts these attributes. */
  public Descriptor with(Attribute<?>... more) {
    return new Descriptor(
        name,
        help,
        type,
        priority,
        aliases,
        concat(attributes, List.of(more)),
        parts,
        traits,
        examples);
  }

  /** Returns a copy that accepts these attributes and has no use for them, as Ant does. */
  public Descriptor ignoring(String... attributeNames) {
    Descriptor result = this;
    for (String attribute : attributeNames) {
      result = result.with(Attribute.ignored(attribute));
    }
    return result;
  }

  /** Returns a copy that accepts a nested element of settings; see {@link Context#parts}. */
  public Descriptor withPart(Descriptor part) {
    return new Descriptor(
        name,
        help,
        type,
        priority,
        aliases,
        attributes,
        concat(parts, List.of(part)),
        traits,
        examples);
  }

  /** Returns a copy that also has these traits. */
  public Descriptor withTraits(Trait... more) {
    return new Descriptor(
        name,
        help,
        type,
        priority,
        aliases,
        attributes,
        parts,
        concat(traits, List.of(more)),
        examples);
  }

  /**
   * Returns a copy that also has this example.
   *
   * @since 0.2.0
   */
  public Descriptor withExample(Example example) {
    return new Descriptor(
        name,
        help,
        type,
        priority,
        aliases,
        attributes,
        parts,
        traits,
        concat(examples, List.of(example)));
  }

  /**
   * Returns the examples.
   *
   * @since 0.2.0
   */
  public List<Example> examples() {
    return examples;
  }

  /** Returns the name of the element, engine or language, in lower case. */
  public String name() {
    return name;
  }

  /** Returns one sentence that says what it does. */
  public String help() {
    return help;
  }

  /** Returns the name for {@code <mapper type="...">}, in lower case. */
  public Optional<String> type() {
    return Optional.ofNullable(type);
  }

  /** Returns the priority among providers of one name, or among engines. */
  public int priority() {
    return priority;
  }

  /** Returns the class names that find the provider, besides its own. */
  public List<String> aliases() {
    return aliases;
  }

  /** Returns the accepted attributes. */
  public List<Attribute<?>> attributes() {
    return attributes;
  }

  /** Returns the accepted nested elements that are neither mappers nor filters. */
  public List<Descriptor> parts() {
    return parts;
  }

  /** Returns whether the provider has {@code trait}. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  private static <T> List<T> concat(List<T> first, List<? extends T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }
}
