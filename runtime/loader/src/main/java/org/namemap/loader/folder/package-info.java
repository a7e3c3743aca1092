/** One plugin of a folder: its files, its classes and its life. The package is not exported. */
@NullMarked
package org.namemap.loader.folder;

import org.jspecify.annotations.NullMarked;
