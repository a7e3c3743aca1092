/** The objects that a script sees as {@code self} and {@code project}. */
@NullMarked
@Version("0.1.1")
package org.namemap.mapper.script.beans;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
