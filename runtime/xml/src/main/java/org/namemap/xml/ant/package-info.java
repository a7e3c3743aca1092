/**
 * Works out what an Ant build knows when it comes to an element, and what is in doubt. It runs no
 * task. {@link Tasks} lists those that it understands. The package is not exported.
 */
@NullMarked
package org.namemap.xml.ant;

import org.jspecify.annotations.NullMarked;
