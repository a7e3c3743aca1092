/** The status of namemap in an OSGi container, for health checks and consoles. */
@NullMarked
@Version("0.4.0")
package org.namemap.osgi.status;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
