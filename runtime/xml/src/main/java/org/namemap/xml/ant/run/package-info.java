/**
 * Interprets an Ant build without running any task. {@link BuildAnalyzer} is the place to start,
 * and docs/design/ant-builds.md is the design note.
 */
@NullMarked
package org.namemap.xml.ant.run;

import org.jspecify.annotations.NullMarked;
