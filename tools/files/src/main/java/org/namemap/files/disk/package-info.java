/** Reads and changes the file system. The other packages build on this one. */
@NullMarked
package org.namemap.files.disk;

import org.jspecify.annotations.NullMarked;
