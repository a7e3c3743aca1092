/** The {@code <checkedmapper>} plugin. */
@NullMarked
package org.namemap.mapper.checked;

import org.jspecify.annotations.NullMarked;
