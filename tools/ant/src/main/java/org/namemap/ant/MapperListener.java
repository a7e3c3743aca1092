package org.namemap.ant;

import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.SubBuildListener;

/**
 * Tells a mapper when the build's properties may have changed, and closes it when the build that
 * declared it ends. Ant has no other hook for a data type.
 */
record MapperListener(Project project, ResolvedMapper mapper) implements SubBuildListener {
  @Override
  public void buildFinished(BuildEvent event) {
    // A sub-build inherits its caller's listeners, and must not close the caller's mappers.
    if (project.equals(event.getProject())) {
      try {
        mapper.close();
      } catch (IllegalStateException e) {
        project.log(e.getMessage(), e, Project.MSG_WARN);
      }
    }
  }

  @Override
  public void subBuildFinished(BuildEvent event) {
    buildFinished(event);
  }

  @Override
  public void buildStarted(BuildEvent event) {}

  @Override
  public void subBuildStarted(BuildEvent event) {}

  @Override
  public void targetStarted(BuildEvent event) {}

  @Override
  public void targetFinished(BuildEvent event) {}

  @Override
  public void taskStarted(BuildEvent event) {
    mapper.propertiesMayHaveChanged();
  }

  @Override
  public void taskFinished(BuildEvent event) {
    mapper.propertiesMayHaveChanged();
  }

  @Override
  public void messageLogged(BuildEvent event) {}
}
