package org.namemap.mavenplugin;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.namemap.spi.Provider;
import org.namemap.testkit.packaging.CompiledProviders;

/** What the goals share: the project, its dependencies, and its providers. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ProjectMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** The part of a goal that needs the project's providers. */
  interface WithProviders {
    void accept(List<Provider> providers) throws IOException, MojoFailureException;
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    // A parent pom may declare the plugin for its modules.
    if (project.getPackaging().equals("pom")) {
      return;
    }
    try {
      run();
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    }
  }

  abstract void run() throws IOException, MojoFailureException;

  /** Returns the dependencies of these scopes that belong on a class path. */
  List<Artifact> dependencies(String... scopes) {
    return project.getArtifacts().stream()
        .filter(
            each ->
                List.of(scopes).contains(each.getScope())
                    && each.getArtifactHandler().isAddedToClasspath())
        .toList();
  }

  List<Artifact> allButTestDependencies() {
    return dependencies("compile", "runtime", "provided", "system");
  }

  Path packagedJar() throws MojoFailureException {
    File jar = project.getArtifact().getFile();
    if (jar == null || !jar.isFile()) {
      throw new MojoFailureException(
          "The project has no jar yet. Run this goal in the phase package or later.");
    }
    return jar.toPath();
  }

  /** Creates and checks the providers in a folder of classes, and hands them to {@code work}. */
  void withProvidersIn(Path classes, WithProviders work) throws IOException, MojoFailureException {
    Files.createDirectories(classes);
    List<URL> classPath = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (Artifact dependency : allButTestDependencies()) {
      classPath.add(dependency.getFile().toURI().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), new JdkAndApi())) {
      thread.setContextClassLoader(loader);
      work.accept(providersIn(classes, loader));
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static List<Provider> providersIn(Path classes, ClassLoader loader)
      throws IOException, MojoFailureException {
    try {
      return CompiledProviders.in(classes, loader, /* componentsOnly= */ false);
    } catch (IllegalStateException mistakes) {
      throw new MojoFailureException(mistakes.getMessage());
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new MojoFailureException("A class of the project cannot be loaded: " + e, e);
    }
  }

  /** Keeps Maven's and bnd's libraries from the project, which may have other versions of them. */
  private static final class JdkAndApi extends ClassLoader {
    private static final Pattern API =
        Pattern.compile("org\\.namemap\\.(api|spi|registry|internal)\\..*");

    JdkAndApi() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!API.matcher(name).matches()) {
        throw new ClassNotFoundException(name);
      }
      return Class.forName(name, false, Provider.class.getClassLoader());
    }
  }
}
