/** A third party's mapper that reads the source files. */
@NullMarked
package com.example.contenthash;

import org.jspecify.annotations.NullMarked;
