/**
 * Finds providers, and turns a definition into a mapper with them. Start at {@link MapperRegistry}.
 */
@NullMarked
@Version("0.4.0")
package org.namemap.registry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
