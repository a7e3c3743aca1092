/** The second step: executes a plan. Every change goes through {@link Disk}. Not exported. */
@NullMarked
package org.namemap.files.execute;

import org.jspecify.annotations.NullMarked;
