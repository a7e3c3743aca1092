/** The first step: walks the source, and plans. It only reads. The package is not exported. */
@NullMarked
package org.namemap.files.plan;

import org.jspecify.annotations.NullMarked;
