/** The {@code <casemapper>} plugin. */
@NullMarked
package org.namemap.mapper.lettercase;

import org.jspecify.annotations.NullMarked;
