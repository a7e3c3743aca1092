/**
 * Searches for simple patterns with plain string operations. FastPathTest compares each search with
 * java.util.regex.
 */
@NullMarked
package org.namemap.regexp.jdk.fast;

import org.jspecify.annotations.NullMarked;
