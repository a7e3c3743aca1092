/**
 * What a plugin author implements: a {@link MapperProvider}, {@link FilterProvider}, {@link
 * RegexpProvider} or {@link ScriptProvider}. The built-in plugins use nothing else.
 */
@NullMarked
@Version("0.2.0")
package org.namemap.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
