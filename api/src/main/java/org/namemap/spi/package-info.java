/**
 * What a plugin is made of. The built-in plugins use nothing else. Start at {@link MapperProvider}.
 * An application that writes no provider needs none of these types.
 *
 * <h2>To implement</h2>
 *
 * <ul>
 *   <li>{@link MapperProvider} creates mappers, which may be {@link SingleTargetMapper}s.
 *   <li>{@link FilterProvider} creates a {@link Filter}, a {@link TokenFilter} or a {@link
 *       Tokenizer}.
 *   <li>{@link RegexpProvider} compiles a {@link Regexp}.
 *   <li>{@link ScriptProvider} compiles a {@link Script}.
 *   <li>{@link ClassResolver} is for hosts: it loads the classes that definitions name.
 * </ul>
 *
 * <h2>To describe with</h2>
 *
 * <p>Each {@link Provider} has a {@link Descriptor}, which lists its {@link Attribute}s and {@link
 * Example}s. The registry checks an element against it, and passes it on as a {@link Context}.
 *
 * <h2>Helpers</h2>
 *
 * <ul>
 *   <li>{@link Targets} collects targets within the limits, and {@link Deadline} bounds the time.
 *   <li>{@link GlobRule} and {@link Wildcard} match names as the glob mapper does.
 *   <li>{@link FileAccess} reads files, and {@link SourceFolder} tells where the sources are.
 *   <li>{@link PropertySyntax} expands properties, and {@link Spelling} suggests a name.
 * </ul>
 */
@NullMarked
@Version("0.3.0")
package org.namemap.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
