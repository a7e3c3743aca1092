/** Takes back a move that has failed, was killed or has finished. */
@NullMarked
package org.namemap.files.undo;

import org.jspecify.annotations.NullMarked;
