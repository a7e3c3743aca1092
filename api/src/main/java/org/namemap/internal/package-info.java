/**
 * What namemap's own modules share. This is not API: it is exported to those modules alone, and may
 * change in any release. Their bundles import it with {@code provide:=true}, which limits them to
 * one minor version.
 */
@NullMarked
@Version("0.4.0")
package org.namemap.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
