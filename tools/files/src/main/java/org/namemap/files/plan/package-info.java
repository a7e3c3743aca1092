/** Plans a copy or a move and finds its conflicts, without writing anything. */
@NullMarked
package org.namemap.files.plan;

import org.jspecify.annotations.NullMarked;
