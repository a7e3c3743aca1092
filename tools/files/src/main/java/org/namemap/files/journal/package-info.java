/** Stores the steps of a move, while it runs and after it has finished. */
@NullMarked
package org.namemap.files.journal;

import org.jspecify.annotations.NullMarked;
