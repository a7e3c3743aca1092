/**
 * What is known at one place in an Ant build, and how properties and conditions are evaluated
 * there.
 */
@NullMarked
package org.namemap.xml.ant.scope;

import org.jspecify.annotations.NullMarked;
