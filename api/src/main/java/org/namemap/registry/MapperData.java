package org.namemap.registry;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;

/**
 * Reads a rule from the maps, lists and scalars that a JSON, YAML or TOML parser returns.
 *
 * <pre>
 * type: chained
 * children:
 *   - type: flatten
 *   - {type: glob, from: "*.jpeg", to: "${tenant}/*.jpg", casesensitive: false}
 * </pre>
 *
 * <ul>
 *   <li>{@code type} is a mapper's type, or the name of a mapper or filter, with or without the
 *       ending "mapper". It may also name a nested element of settings, such as {@code expect}.
 *   <li>{@code children} is a list of nested elements, or a map from index to element.
 *   <li>{@code text} is the element's text, such as a script. As in XML, it is not expanded.
 *   <li>Every other key is an attribute. Booleans and numbers are taken as their text.
 *   <li>An attribute that has one of those three names goes into a map called {@code attributes}.
 * </ul>
 *
 * @since 0.4.0
 */
public final class MapperData {
  private MapperData() {}

  /**
   * Returns the definition of a rule, with the properties in its attributes filled in. Pass the
   * same environment to {@link MapperRegistry#open} or {@link MapperRegistry#live}.
   *
   * @param data a map, as a parser returns it
   * @param label what messages call the rule; they add the path within it, as in {@code
   *     rules.photos.children[1]}
   * @param registry tells what each {@code type} means
   * @throws DefinitionException if the data is bad, uses a property that is not defined, or has a
   *     type that is not installed
   */
  public static Definition read(
      @Nullable Object data, String label, MapperRegistry registry, Environment environment) {
    return new DataReader(registry, environment).read(data, requireNonNull(label, "label"));
  }
}
