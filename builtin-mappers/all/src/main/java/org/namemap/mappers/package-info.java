/** The usual plugins, which run no code, and typed builders of their definitions. */
@NullMarked
@Version("0.4.0")
package org.namemap.mappers;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
