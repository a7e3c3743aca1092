package org.namemap.mavenplugin;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.namemap.testkit.packaging.ServiceFiles;

/** Checks the project's providers, and writes their services files, so that its tests find them. */
@Mojo(
    name = "register",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class RegisterMojo extends ProjectMojo {
  @Override
  void run() throws IOException, MojoFailureException {
    Path classes = Path.of(project.getBuild().getOutputDirectory());
    // The files are written even if they stay the same. That makes Maven build the jar anew, so
    // the goal "package" never gets its own output.
    withProvidersIn(classes, providers -> ServiceFiles.write(classes, providers));
  }
}
