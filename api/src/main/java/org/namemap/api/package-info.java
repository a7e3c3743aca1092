/**
 * What every user of namemap needs: a mapper, its definition, its environment and its errors.
 *
 * <p>An application never needs {@link Limits}, which is for plugins.
 */
@NullMarked
@Version("0.4.0")
package org.namemap.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
