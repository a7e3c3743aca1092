package org.namemap.xml.ant.scope;

import org.namemap.xml.ant.value.DoubtReason;

/**
 * What is known at an element on one path through the build.
 *
 * @param entry how the path starts, which is the reason for a doubt if it gives another value
 */
public record ScopeOnPath(Scope scope, DoubtReason entry) {}
