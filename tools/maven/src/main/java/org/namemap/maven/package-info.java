/** The bridge to Maven plugins that take a plexus-io {@code FileMapper}. */
@NullMarked
@Version("0.2.0")
package org.namemap.maven;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
