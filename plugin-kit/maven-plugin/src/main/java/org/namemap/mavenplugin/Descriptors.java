package org.namemap.mavenplugin;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.Jar;
import aQute.bnd.version.MavenVersion;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import javax.lang.model.SourceVersion;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.namemap.registry.Kind;
import org.namemap.spi.Provider;
import org.namemap.testkit.Registrations;
import org.namemap.testkit.packaging.CompiledProviders;
import org.namemap.testkit.packaging.ServiceFiles;

/** Has bnd write a plugin's manifest, its component descriptors and its module descriptor. */
final class Descriptors implements AutoCloseable {
  private static final String COMPONENT =
      """
      <?xml version='1.0' encoding='UTF-8'?>
      <scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='%1$s'%3$s>
        <service><provide interface='%2$s'/></service>
        <implementation class='%1$s'/>
      </scr:component>
      """;

  private final Builder builder = new Builder();
  private final MavenProject project;
  private final Path content;
  private final List<Provider> providers;

  /** Takes the folder with the content of the project's jar. */
  Descriptors(MavenProject project, Path content, List<Provider> providers) {
    this.project = project;
    this.content = content;
    this.providers = providers;
  }

  /** Gives bnd the author's instructions, and adds ours to them. */
  void instruct(@Nullable String moduleName, String instructions)
      throws IOException, MojoFailureException {
    readAuthorsInstructions(instructions);
    setUnlessGiven(Constants.BUNDLE_SYMBOLICNAME, moduleName);

    // The project's build may have run bnd already.
    Attributes manifest =
        new Manifest(
                new ByteArrayInputStream(
                    Files.readAllBytes(content.resolve(JarFile.MANIFEST_NAME))))
            .getMainAttributes();
    for (String header :
        List.of(
            Constants.BUNDLE_SYMBOLICNAME,
            Constants.BUNDLE_VERSION,
            Constants.IMPORT_PACKAGE,
            Constants.PROVIDE_CAPABILITY,
            Constants.REQUIRE_CAPABILITY)) {
      setUnlessGiven(header, manifest.getValue(header));
    }

    ServiceFiles.bndProperties(content, providers).forEach(this::setUnlessGiven);
    String name =
        describeModule(
            moduleName != null ? moduleName : manifest.getValue("Automatic-Module-Name"));
    setUnlessGiven(Constants.BUNDLE_SYMBOLICNAME, name);
    setUnlessGiven(
        Constants.BUNDLE_VERSION,
        new MavenVersion(project.getVersion()).getOSGiVersion().toString());
    setUnlessGiven(Constants.NOIMPORTJAVA, "true");
    setUnlessGiven(Constants.NOEXTRAHEADERS, "true");
    append(Constants.PROVIDE_CAPABILITY, "${namemap.capabilities},${namemap.services}");
    append(Constants.REQUIRE_CAPABILITY, "${namemap.uses}");
    append(Constants.FIXUPMESSAGES, "\"calculated module names from file name\"");
    append(Constants.REMOVEHEADERS, Constants.BND_LASTMODIFIED);
    describeComponents();
  }

  private void readAuthorsInstructions(String instructions) throws IOException {
    builder.setBase(project.getBasedir());
    File file = new File(project.getBasedir(), "bnd.bnd");
    if (file.isFile()) {
      builder.setProperties(file);
    }
    builder.setProperties(new StringReader(instructions));

    project
        .getProperties()
        .forEach((key, value) -> setUnlessGiven(key.toString(), value.toString()));
    setUnlessGiven("project.groupId", project.getGroupId());
    setUnlessGiven("project.artifactId", project.getArtifactId());
    setUnlessGiven("project.version", project.getVersion());
    setUnlessGiven("project.name", project.getName());
    setUnlessGiven("project.description", project.getDescription());

    // With a wildcard, Export-Package would copy the libraries' packages into the jar once more.
    String exports = builder.getProperty(Constants.EXPORT_PACKAGE);
    if (exports != null) {
      builder.unsetProperty(Constants.EXPORT_PACKAGE);
      append(Constants.EXPORT_CONTENTS, exports);
    }
  }

  /** Checks the author's module descriptor or asks for one, and returns the module's name. */
  private String describeModule(@Nullable String givenName)
      throws IOException, MojoFailureException {
    Path own = content.resolve("module-info.class");
    if (Files.exists(own)) {
      Set<String> provided = Registrations.of(content).modulePath();
      for (Provider provider : providers) {
        String service = Kind.of(provider).service().getName();
        if (!provided.contains(service + "=" + provider.getClass().getName())) {
          throw new MojoFailureException(
              "module-info.java does not provide %1$s, so it would be missing on the module path. Add it to \"provides %2$s with\"."
                  .formatted(provider.getClass().getName(), service));
        }
      }
      return ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(own))).name();
    }
    String bundleName =
        builder.getProperty(
            Constants.BUNDLE_SYMBOLICNAME, project.getGroupId() + "." + project.getArtifactId());
    String name = givenName != null ? givenName : bundleName.split(";", 2)[0].replace('-', '.');
    if (!SourceVersion.isName(name)) {
      throw new MojoFailureException(
          "\"%s\" cannot be the name of a module. Give namemap-maven-plugin a <moduleName> such as com.example.mine."
              .formatted(name));
    }
    setUnlessGiven(
        Constants.JPMS_MODULE_INFO, name + ";access=OPEN;modules=\"${namemap.modules}\"");
    return name;
  }

  /** bnd describes the providers that have {@code @Component}, and this the others. */
  private void describeComponents() throws IOException {
    for (Provider provider : providers) {
      String name = provider.getClass().getName();
      if (!CompiledProviders.isComponent(content.resolve(name.replace('.', '/') + ".class"))) {
        String entry = "OSGI-INF/" + name + ".xml";
        Files.createDirectories(content.resolve("OSGI-INF"));
        Files.writeString(
            content.resolve(entry),
            COMPONENT.formatted(
                name,
                Kind.of(provider).service().getName(),
                provider instanceof AutoCloseable ? " deactivate='close'" : ""));
        append(Constants.SERVICE_COMPONENT, entry);
      }
    }
  }

  private void setUnlessGiven(String key, @Nullable String value) {
    if (value != null && builder.getProperty(key) == null) {
      builder.setProperty(key, value);
    }
  }

  private void append(String key, String clauses) {
    String given = builder.getUnexpandedProperty(key);
    builder.setProperty(key, (given == null || given.isEmpty()) ? clauses : given + "," + clauses);
  }

  /** Returns the jar with its descriptors. It can be read until this is closed. */
  Jar build(List<Artifact> classPath, Log log) throws Exception {
    builder.setJar(new Jar(content.toFile()));
    for (Artifact dependency : classPath) {
      builder.addClasspath(dependency.getFile());
    }
    Jar jar = builder.build();
    builder.getWarnings().forEach(warning -> log.warn("bnd: " + warning));
    if (!builder.getErrors().isEmpty()) {
      throw new MojoFailureException("bnd: " + String.join("\n", builder.getErrors()));
    }
    return jar;
  }

  @Override
  public void close() throws IOException {
    builder.close();
  }
}
