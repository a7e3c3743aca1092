/**
 * Cuts a pattern into tokens, and works out from them what a search may assume and how to count its
 * steps.
 */
@NullMarked
package org.namemap.regexp.jdk.syntax;

import org.jspecify.annotations.NullMarked;
