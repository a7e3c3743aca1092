/**
 * The steps that make a plugin of compiled classes. The Maven plugin shares them; they are not API.
 */
@NullMarked
package org.namemap.testkit.packaging;

import org.jspecify.annotations.NullMarked;
