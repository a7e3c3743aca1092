/** Assertions and JUnit 4 contract suites for the authors of plugins. */
@NullMarked
@Version("0.3.0")
package org.namemap.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
