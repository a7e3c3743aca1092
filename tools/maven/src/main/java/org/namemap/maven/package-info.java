/** The bridge to Maven plugins that take a plexus-io {@code FileMapper}. */
@NullMarked
@Version("0.1.1")
package org.namemap.maven;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
