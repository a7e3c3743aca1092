/** Turns bytes into elements with their places. It knows no mapper. The package is not exported. */
@NullMarked
package org.namemap.xml.syntax;

import org.jspecify.annotations.NullMarked;
