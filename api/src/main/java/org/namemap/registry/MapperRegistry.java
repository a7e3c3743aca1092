package org.namemap.registry;

import java.util.List;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The installed providers, and the way from a {@link Definition} to a {@link FileNameMapper}. Safe
 * to share between threads.
 *
 * <pre>{@code
 * try (CloseableMapper mapper = MapperRegistry.load().open(Definition.of("flattenmapper"))) {
 *   List<String> targets = mapper.map("a/b.txt"); // [b.txt]
 * }
 * }</pre>
 *
 * <p>An application needs one of two methods:
 *
 * <ul>
 *   <li>{@link #open} gives a mapper that you close, and that has the definition's warnings.
 *   <li>{@link #live} gives one that also follows the upgrades of its plugins. Use it for a mapper
 *       that you keep, over a plugin folder or in OSGi.
 * </ul>
 *
 * <p>For a mapper from XML, call {@code open} or {@code live} on the {@code DeclaredMapper}, which
 * knows the document's properties. For a rule from JSON or YAML, see {@link MapperData}. {@link
 * #create} gives a mapper that cannot be closed and shows no warnings, and {@link #resolve} is for
 * those who write a host.
 *
 * <p>A provider that fails to load hides no other; it is listed in {@link #problems}. Of two
 * providers of one name the higher ranking wins, then the higher version of one plugin, then the
 * higher priority. A tie is an error when that name is used.
 *
 * <p>In OSGi, and over a plugin folder, the providers change while the application runs. A mapper
 * keeps the providers that it was created with. A plugin folder keeps them open until that mapper
 * is closed or collected. After an OSGi bundle has gone, its mappers give the old code's answers,
 * or throw {@link MappingException} if they need a class that can no longer be loaded. A {@link
 * #live} mapper moves on to the new providers by itself.
 *
 * <p>Hosts implement this interface, and later versions may add methods.
 */
@ProviderType
public interface MapperRegistry {
  /** Returns a registry of the providers on the class path or module path that holds namemap. */
  static MapperRegistry load() {
    return load(RegistryBuilder.OWN_LOADER);
  }

  /** Returns a registry of the providers that {@code loader} sees. */
  static MapperRegistry load(ClassLoader loader) {
    return builder().discover(loader).build();
  }

  /** Returns a registry of the providers in {@code layer} and its parents. */
  static MapperRegistry load(ModuleLayer layer) {
    return builder().discover(layer).build();
  }

  /** Returns a builder that starts with no providers. */
  static RegistryBuilder builder() {
    return new RegistryBuilder();
  }

  /**
   * Creates a mapper in {@link Environment#defaults()}.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   */
  default FileNameMapper create(Definition definition) {
    return create(definition, Environment.defaults());
  }

  /**
   * Creates a mapper.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   */
  default FileNameMapper create(Definition definition, Environment environment) {
    return resolve(definition, environment).mapper();
  }

  /**
   * Creates a mapper in {@link Environment#defaults()}, for the caller to close.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   * @since 0.4.0
   */
  default CloseableMapper open(Definition definition) {
    return open(definition, Environment.defaults());
  }

  /**
   * Creates a mapper for the caller to close. Use this in place of {@link #create} where a plugin's
   * mappers or filters may hold a resource, or its retired code should go at a known time.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   * @since 0.2.0
   */
  default CloseableMapper open(Definition definition, Environment environment) {
    return OwningMapper.closeable(create(definition, environment));
  }

  /**
   * Creates a mapper that follows this registry until it is closed.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   * @since 0.2.0
   */
  default LiveMapper live(Definition definition, Environment environment) {
    return LiveMapper.following(this, definition, environment);
  }

  /**
   * Creates a mapper, and tells which providers it was made from.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   */
  Resolution resolve(Definition definition, Environment environment);

  /**
   * Creates a mapper that records what each of its elements receives and returns. Close it after
   * use.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   */
  Explainer explainer(Definition definition, Environment environment);

  /**
   * Returns every provider, by kind and then by name. Of one name, the winner comes first.
   *
   * <p>A host that implements this interface returns a new list after each change, before it runs
   * its change listeners, and the same list object until the next change. A {@link LiveMapper}
   * compares the lists by identity to learn whether anything has changed.
   */
  List<Installed> installed();

  /** Returns what failed to load. */
  List<Problem> problems();

  /**
   * Runs {@code listener} after each change of the providers, on the thread that made it. A
   * registry whose providers never change does nothing.
   *
   * @since 0.2.0
   */
  default void addChangeListener(Runnable listener) {}

  /**
   * Undoes {@link #addChangeListener}.
   *
   * @since 0.2.0
   */
  default void removeChangeListener(Runnable listener) {}
}
