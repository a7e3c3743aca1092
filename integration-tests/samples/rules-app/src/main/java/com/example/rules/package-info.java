/** A sample application that embeds namemap. */
@NullMarked
package com.example.rules;

import org.jspecify.annotations.NullMarked;
