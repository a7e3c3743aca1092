/** Tries a packaged plugin in the hosts that load it by themselves: a plugin folder and OSGi. */
@NullMarked
@Version("0.3.0")
package org.namemap.testkit.hosts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
