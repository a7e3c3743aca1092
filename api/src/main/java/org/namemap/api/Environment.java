package org.namemap.api;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.namemap.internal.InputListener;

/**
 * What a definition may see of the world: properties, a base directory, a file separator, the
 * host's objects, and whether it is trusted. Immutable. It is serialized without the host's
 * objects.
 */
@SuppressWarnings("serial") // Its fields are never written; see writeReplace.
public final class Environment implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Duration SCRIPT_TIMEOUT = Duration.ofSeconds(5);

  private final Map<String, String> properties;
  private final @Nullable Path baseDirectory;
  private final char fileSeparator;
  private final Duration scriptTimeout;
  private final boolean trusted;
  private final Map<Class<?>, Object> hostObjects;

  private Environment(
      Map<String, String> properties,
      @Nullable Path baseDirectory,
      char fileSeparator,
      Duration scriptTimeout,
      boolean trusted,
      Map<Class<?>, Object> hostObjects) {
    this.properties = properties;
    this.baseDirectory = baseDirectory;
    this.fileSeparator = fileSeparator;
    this.scriptTimeout = scriptTimeout;
    this.trusted = trusted;
    this.hostObjects = hostObjects;
  }

  /** Returns this machine's environment: its system properties, working directory and separator. */
  public static Environment defaults() {
    return new Environment(Map.of(), null, File.separatorChar, SCRIPT_TIMEOUT, true, Map.of());
  }

  /**
   * Returns an environment for definitions that strangers wrote. In it and in every copy of it, a
   * definition cannot run a script, load a class, read a file, see a system property, or use a
   * regexp engine that has no step budget.
   */
  public static Environment untrusted() {
    return new Environment(Map.of(), null, File.separatorChar, SCRIPT_TIMEOUT, false, Map.of());
  }

  /** Returns a copy with these properties added. They win over any that it has. */
  public Environment withProperties(Map<String, String> more) {
    return new Environment(
        merge(properties, more), baseDirectory, fileSeparator, scriptTimeout, trusted, hostObjects);
  }

  /** Returns a copy with these properties added. Those that it was given before win. */
  public Environment withDefaultProperties(Map<String, String> more) {
    return new Environment(
        merge(more, properties), baseDirectory, fileSeparator, scriptTimeout, trusted, hostObjects);
  }

  /** Returns a copy that resolves relative files against {@code directory}. */
  public Environment withBaseDirectory(Path directory) {
    return new Environment(
        properties,
        directory.toAbsolutePath().normalize(),
        fileSeparator,
        scriptTimeout,
        trusted,
        hostObjects);
  }

  /** Returns a copy with this base directory, unless one was chosen before. */
  public Environment withDefaultBaseDirectory(Path directory) {
    return baseDirectory == null ? withBaseDirectory(directory) : this;
  }

  /**
   * Returns a copy in which mappers behave as on Unix ({@code /}) or as on Windows ({@code \}).
   *
   * @throws IllegalArgumentException for any other character
   */
  public Environment withFileSeparator(char separator) {
    if (separator != '/' && separator != '\\') {
      throw new IllegalArgumentException("A file separator is / or \\, not " + separator);
    }
    return new Environment(
        properties, baseDirectory, separator, scriptTimeout, trusted, hostObjects);
  }

  /**
   * Returns a copy that stops a script after this long on one name, where its language allows.
   *
   * @throws IllegalArgumentException if {@code timeout} is not positive
   */
  public Environment withScriptTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("A script timeout must be positive, not " + timeout);
    }
    return new Environment(properties, baseDirectory, fileSeparator, timeout, trusted, hostObjects);
  }

  /**
   * Returns a copy that hands {@code object} to the providers that ask for exactly {@code type},
   * which is how a plugin gets the host's data source or cache. The object must be safe on many
   * threads, and stays the host's to close.
   *
   * @since 0.2.0
   */
  public <T> Environment withHostObject(Class<T> type, T object) {
    Map<Class<?>, Object> more = new HashMap<>(hostObjects);
    more.put(type, type.cast(object));
    return new Environment(
        properties, baseDirectory, fileSeparator, scriptTimeout, trusted, Map.copyOf(more));
  }

  /**
   * Returns the object that the host gave for exactly {@code type}.
   *
   * @throws DefinitionException if {@code type} is a plugin's own copy of the host's class
   * @since 0.2.0
   */
  public <T> Optional<T> hostObject(Class<T> type) {
    Object given = hostObjects.get(type);
    if (given == null
        && hostObjects.keySet().stream().anyMatch(key -> key.getName().equals(type.getName()))) {
      throw new DefinitionException(
          Location.UNKNOWN,
          "The host gives a "
              + type.getName()
              + ", but the plugin asks with its own copy of that class. Leave the class out of the plugin: its dependency's scope is \"provided\".");
    }
    return Optional.ofNullable(given).map(type::cast);
  }

  /**
   * Returns a property: one that was given; else {@code basedir} or {@code file.separator} as this
   * environment has them; else, if trusted, a system property.
   */
  public Optional<String> property(String name) {
    String given = properties.get(name);
    if (given != null) {
      if (hostObjects.get(InputListener.class) instanceof InputListener listener) {
        listener.propertyRead(name);
      }
      return Optional.of(given);
    }
    return switch (name) {
      case "basedir" -> Optional.of(baseDirectory().toString());
      case "file.separator" -> Optional.of(String.valueOf(fileSeparator));
      default ->
          Optional.ofNullable((trusted && !name.isEmpty()) ? System.getProperty(name) : null);
    };
  }

  /** Returns the properties that were given, which leaves out the system's. */
  public Map<String, String> givenProperties() {
    return properties;
  }

  /** Returns a snapshot of every property that {@link #property} finds. */
  public Map<String, String> allProperties() {
    Set<String> names = new HashSet<>(properties.keySet());
    names.addAll(System.getProperties().stringPropertyNames());
    names.addAll(List.of("basedir", "file.separator"));
    Map<String, String> all = new HashMap<>();
    names.forEach(name -> property(name).ifPresent(value -> all.put(name, value)));
    return Collections.unmodifiableMap(all);
  }

  /** Returns the absolute directory of relative files; the working directory unless chosen. */
  public Path baseDirectory() {
    return baseDirectory != null ? baseDirectory : Path.of("").toAbsolutePath();
  }

  /** Returns {@code /} or {@code \}. */
  public char fileSeparator() {
    return fileSeparator;
  }

  /** Returns how long a script may run on one name; five seconds unless chosen. */
  public Duration scriptTimeout() {
    return scriptTimeout;
  }

  /** Returns false for {@link #untrusted()} and its copies. */
  public boolean isTrusted() {
    return trusted;
  }

  /**
   * Returns whether the other has the same settings and equal host objects. The system properties
   * and the working directory are not compared.
   *
   * @since 0.3.0
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Environment that && settings().equals(that.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  private List<Object> settings() {
    return List.of(
        properties,
        Optional.ofNullable(baseDirectory),
        fileSeparator,
        scriptTimeout,
        trusted,
        hostObjects);
  }

  /**
   * Describes the settings. Properties are only named, because their values may be secret.
   *
   * @since 0.3.0
   */
  @Override
  public String toString() {
    return "Environment[%s, baseDirectory=%s, fileSeparator=%s, scriptTimeout=%s, properties=%s, hostObjects=%s]"
        .formatted(
            trusted ? "trusted" : "untrusted",
            baseDirectory(),
            fileSeparator,
            scriptTimeout,
            new TreeSet<>(properties.keySet()),
            hostObjects.keySet().stream().map(Class::getName).sorted().toList());
  }

  boolean hasBaseDirectory() {
    return baseDirectory != null;
  }

  private Object writeReplace() {
    return new SerialEnvironment(this);
  }

  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("An environment is read from its serial form alone");
  }

  private static Map<String, String> merge(
      Map<String, String> losers, Map<String, String> winners) {
    Map<String, String> merged = new HashMap<>(losers);
    merged.putAll(winners);
    merged.forEach((name, value) -> requireNonNull(value, requireNonNull(name, "property name")));
    return Collections.unmodifiableMap(merged);
  }
}
