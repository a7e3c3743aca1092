/** Walks the source folder, and selects files by patterns. */
@NullMarked
package org.namemap.files.select;

import org.jspecify.annotations.NullMarked;
