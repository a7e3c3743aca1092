/** A third party's filter, written on the public API alone. */
@NullMarked
package com.example.stripaccents;

import org.jspecify.annotations.NullMarked;
