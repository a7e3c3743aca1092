/**
 * Finds providers, and turns a definition into a mapper with them. Start at {@link MapperRegistry},
 * and read rules from JSON or YAML with {@link MapperData}.
 *
 * <p>An application never needs {@link Origin}, {@link PluginBoundary} or {@link Resolution}, which
 * are for those who write a new kind of host.
 */
@NullMarked
@Version("0.4.0")
package org.namemap.registry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
