package org.namemap.spi;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Limits;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One element of a definition, checked against its {@link Descriptor}, and the way to other
 * plugins.
 *
 * <pre>{@code
 * public FileNameMapper create(Context context) {
 *   String suffix = context.get(SUFFIX);
 *   if (context.mappers().size() != 1) {
 *     throw context.refuse("it takes one nested mapper.");
 *   }
 *   FileNameMapper nested = context.mappers().get(0);
 *   return name -> nested.map(name + suffix);
 * }
 * }</pre>
 *
 * <p>It is valid only during the call that received it: take what you need, and do not keep it. The
 * registry implements this interface, and later versions may add methods.
 */
@ProviderType
public interface Context {
  /** Returns the element as it was written. */
  Definition definition();

  /** Returns the environment that the definition is created in. */
  Environment environment();

  /**
   * Returns the value of an attribute that is required or has a default.
   *
   * @throws DefinitionException if it has no value
   */
  <T> T get(Attribute<T> attribute);

  /** Returns the value of an attribute: the one given, else its default, else nothing. */
  <T> Optional<T> find(Attribute<T> attribute);

  /** Returns the nested mappers in order. Their results are checked against the {@link Limits}. */
  List<FileNameMapper> mappers();

  /** Returns the nested filters and tokenizers in order. */
  List<Filter> filters();

  /** Returns the nested elements that {@code part} describes, in order. */
  List<Context> parts(Descriptor part);

  /**
   * Creates a filter on behalf of this element.
   *
   * @param filter a definition whose name is a filter's element name, class name or alias
   */
  Filter createFilter(Definition filter);

  /**
   * Creates a mapper on behalf of this element. It is closed with the mapper that this element is
   * in.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   * @since 0.2.0
   */
  default FileNameMapper createMapper(Definition mapper) {
    throw refuse("this host cannot create a mapper for a plugin.");
  }

  /**
   * Tells the user that the element is legal, but probably not what was meant. The host gets the
   * warning with the mapper, with the element and its place before {@code reason}.
   *
   * @since 0.2.0
   */
  default void warn(String reason) {}

  /**
   * Compiles a pattern with the engine that the definition chooses: by {@link Attribute#ENGINE},
   * else by the property {@code ant.regexp.matcherimpl} or {@code ant.regexp.regexpimpl}, else the
   * installed engine with the highest priority.
   *
   * @throws DefinitionException if the engine is missing or the pattern is bad
   */
  Regexp regexp(String pattern, Set<Regexp.Flag> flags);

  /**
   * Returns the provider of a script language.
   *
   * @param manager {@code auto} for any provider, else the {@link ScriptProvider#manager} to use
   * @throws DefinitionException if there is none, or the environment is untrusted
   */
  ScriptProvider scriptProvider(String language, String manager);

  /**
   * Returns the application's class loader, extended by {@link Attribute#CLASSPATH} if it is given.
   *
   * @throws DefinitionException if the class path cannot be opened, or the environment is untrusted
   */
  ClassLoader classLoader();

  /**
   * Reads a text file, relative to the base directory. In OSGi, a configured mapper is created anew
   * when that file changes.
   *
   * @throws DefinitionException if it cannot be read or decoded, or the environment is untrusted
   */
  String readFile(String file, Charset charset);

  /**
   * Returns the object that the host has put in the {@link Environment} for {@code type}.
   *
   * @throws DefinitionException if it has put none
   * @since 0.2.0
   */
  default <T> T hostObject(Class<T> type) {
    return environment()
        .hostObject(type)
        .orElseThrow(
            () ->
                refuse(
                    "it needs a "
                        + type.getName()
                        + " from its host, and got none. The application gives one with Environment.withHostObject."));
  }

  /**
   * Returns the folder that source names are relative to: the {@link SourceFolder} of a host that
   * maps a tree of files, or else the base directory. A provider that reads those files also
   * declares {@link Descriptor.Trait#READS_FILES}.
   *
   * @since 0.3.0
   */
  default Path sourceFolder() {
    return environment()
        .hostObject(SourceFolder.class)
        .map(SourceFolder::path)
        .orElseGet(environment()::baseDirectory);
  }

  /** Returns an exception to throw, which puts the element and its place before {@code reason}. */
  DefinitionException refuse(String reason);
}
