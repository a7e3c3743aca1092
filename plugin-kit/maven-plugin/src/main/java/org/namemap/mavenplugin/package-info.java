/**
 * The Maven plugin for authors.
 *
 * <p>Only the services files are written among the project's classes, where its tests need them.
 * All other descriptors and the libraries are added to the finished jar. So the compiler and bnd
 * never see what an earlier build wrote, and a second build needs no {@code clean}.
 */
@NullMarked
package org.namemap.mavenplugin;

import org.jspecify.annotations.NullMarked;
