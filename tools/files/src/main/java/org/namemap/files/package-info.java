/** From names to files, on any NIO file system. Start at {@link org.namemap.files.TreeMapping}. */
@NullMarked
@Version("0.4.0")
package org.namemap.files;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
