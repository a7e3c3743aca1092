/**
 * Loads code at run time: the classes that definitions name, and a folder of plugins. Start at
 * {@link PluginFolder}.
 *
 * <p>An application never needs {@link ClassPathLoader}, which the registry finds by itself.
 */
@NullMarked
@Version("0.4.0")
package org.namemap.loader;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
