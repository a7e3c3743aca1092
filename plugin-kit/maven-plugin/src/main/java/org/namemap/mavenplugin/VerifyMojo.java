package org.namemap.mavenplugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.namemap.testkit.Registrations;

/** Loads the finished jar in a plugin folder and in Apache Felix, and runs its examples in both. */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class VerifyMojo extends ProjectMojo {
  /** The packages that the plugin expects from its host, out of its provided dependencies. */
  @Parameter private List<String> hostPackages = List.of();

  /** Skips this goal, as it does the project's tests. */
  @Parameter(property = "skipTests")
  private boolean skipTests;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  private boolean noTestsAtAll;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
  private List<Artifact> hosts = List.of();

  @Override
  void run() throws IOException, MojoFailureException {
    if (skipTests || noTestsAtAll) {
      getLog().info("Tests are skipped.");
      return;
    }
    if (Registrations.of(packagedJar()).classPath().isEmpty()) {
      getLog().warn("The jar registers no provider, so there is nothing to try.");
      return;
    }
    // In a JVM of its own, the plugin sees none of Maven's classes and leaves no thread behind.
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dsun.misc.unsafe.memory.access=allow",
                HostTrial.class.getName(),
                packagedJar().toString()));
    command.addAll(hostPackages);
    ProcessBuilder trial =
        new ProcessBuilder(command).directory(project.getBasedir()).redirectErrorStream(true);
    trial
        .environment()
        .put(
            "CLASSPATH",
            Stream.concat(hosts.stream(), dependencies("provided", "system").stream())
                .map(each -> each.getFile().toString())
                .collect(joining(File.pathSeparator)));
    Process process = trial.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.onExit().join().exitValue() != 0) {
      throw new MojoFailureException(output);
    }
    output.lines().forEach(getLog()::warn);
    getLog().info("The plugin works in a plugin folder and in Felix.");
  }
}
