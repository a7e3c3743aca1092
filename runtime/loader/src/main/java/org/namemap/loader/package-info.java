/** Loads code at run time: the classes that definitions name, and a folder of plugins. */
@NullMarked
@Version("0.4.0")
package org.namemap.loader;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
