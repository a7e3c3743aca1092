/**
 * The wrappers that hold every mapper and filter to the limits, and turn what a plugin throws into
 * a clear error. The package is not exported.
 */
@NullMarked
package org.namemap.registry.guard;

import org.jspecify.annotations.NullMarked;
