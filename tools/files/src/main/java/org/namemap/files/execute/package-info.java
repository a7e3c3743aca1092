/** Carries out a planned copy or move. */
@NullMarked
package org.namemap.files.execute;

import org.jspecify.annotations.NullMarked;
