/** The third step: records a move, and takes it back. The package is not exported. */
@NullMarked
package org.namemap.files.journal;

import org.jspecify.annotations.NullMarked;
