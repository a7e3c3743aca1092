/**
 * Reads definitions from XML: a mapper element, a file of mappers, or an Ant build file. Start at
 * {@link MapperXml}.
 *
 * <p>An application never needs {@link Doubt} or {@link PropertyValue}, which are for tools that
 * analyse Ant builds.
 */
@NullMarked
@Version("0.4.0")
package org.namemap.xml;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
