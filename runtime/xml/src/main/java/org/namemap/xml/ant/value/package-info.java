/**
 * The values that reading an Ant build works with: a property, the reason for a doubt, and the
 * limits.
 */
@NullMarked
package org.namemap.xml.ant.value;

import org.jspecify.annotations.NullMarked;
