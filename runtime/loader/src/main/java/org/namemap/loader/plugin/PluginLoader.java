package org.namemap.loader.plugin;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.loader.copies.PluginCopies;
import org.namemap.loader.copies.WorkFolder;
import org.namemap.loader.folder.Layout;
import org.namemap.loader.folder.PluginFiles;
import org.namemap.loader.folder.PluginFiles.Fingerprint;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.PluginBoundary;
import org.namemap.registry.Problem;
import org.namemap.spi.Provider;

/**
 * Copies, verifies and loads one plugin. Nothing that it loads is in service yet.
 *
 * <p>Copying and verifying run none of the plugin's code, so another thread may do that ahead of
 * time.
 */
public final class PluginLoader {
  private final Plugin plugin;
  private final LoadReport report;
  private final PluginFiles files;
  private final WorkFolder workFolder;
  private final ClassLoader host;
  private final ClassSurvey survey = new ClassSurvey();
  private final UnloadedLibraries unloaded = new UnloadedLibraries();
  private final Set<String> seenClasses = new HashSet<>();

  /** Null until the files are verified. Only {@link #verify} writes these two. */
  private @Nullable List<PluginJar> verified;

  private @Nullable Throwable failure;

  /** Prepares to load {@code files} into {@code plugin}. */
  public PluginLoader(Plugin plugin, PluginFiles files, WorkFolder workFolder, ClassLoader host) {
    this.plugin = plugin;
    this.report = plugin.report();
    this.files = files;
    this.workFolder = workFolder;
    this.host = host;
    files.problems().forEach(report::add);
  }

  /** Returns the plugin that this loads into. */
  public Plugin plugin() {
    return plugin;
  }

  /**
   * Copies and verifies the files, unless that has been done. A failure is kept for {@link #load}.
   */
  public synchronized void verify() {
    if (verified == null && failure == null && !files.archives().isEmpty()) {
      try {
        verified = copyAndVerify(plugin.keepCopies(new PluginCopies(workFolder)));
      } catch (IOException | RuntimeException | Error e) {
        failure = e;
      }
    }
  }

  /**
   * Loads the plugin. What goes wrong is put into its report, and only a fatal error is thrown. A
   * plugin that ends without providers is closed.
   */
  public void load() {
    // After this call no other thread changes the fields, and no lock is held while the plugin
    // runs.
    verify();
    boolean completed = false;
    try {
      if (failure != null) {
        if (failure instanceof OutOfMemoryError fatal) {
          throw fatal;
        }
        report.addFailure(failure);
      } else if (verified != null) {
        List<PluginJar> jars = verified;
        completed =
            new PluginBoundary(null)
                .call(
                    () -> loadProviders(jars),
                    thrown -> {
                      report.addFailure(thrown);
                      return false;
                    });
      }
    } finally {
      if (!completed) {
        plugin.close();
      }
    }
  }

  private boolean loadProviders(List<PluginJar> jars) throws IOException {
    List<Path> classPath = jars.stream().flatMap(jar -> jar.classPath().stream()).toList();
    PluginClassLoader loader =
        plugin.keepLoader(
            new PluginClassLoader(
                plugin.label(), classPath, HostView.of(host, survey), plugin::tryToRestoreCopies));
    ModuleLayer application = getClass().getModule().getLayer();
    Optional<ModuleLayer.Controller> layer =
        application == null ? Optional.empty() : PluginLayer.define(application, classPath, loader);
    if (survey.usesJdbc() && ModuleLayer.boot().findModule("java.sql").isPresent()) {
      registerJdbcDrivers(loader);
    }
    for (PluginJar jar : jars) {
      for (Path entry : jar.classPath()) {
        Optional<ModuleDescriptor> module =
            application == null ? Optional.empty() : survey.moduleIn(entry);
        for (ProviderDeclaration declared : ProviderDeclaration.in(entry, module)) {
          if (seenClasses.add(declared.className())) {
            reportIfDuplicated(declared.className());
            unloaded.addNamedBy(jar);
            install(declared, jar, loader, layer);
          }
        }
      }
    }
    files.unloaded().forEach(file -> unloaded.addUnread(file.file()));
    report.setUnloadedLibraries(unloaded.missingFrom(classPath));
    if (plugin.providers().isEmpty() && report.problems().isEmpty()) {
      report.add(jars.isEmpty() ? "it holds no jar." : whyNoProviders());
    }
    return !plugin.providers().isEmpty();
  }

  private List<PluginJar> copyAndVerify(PluginCopies copies) throws IOException {
    List<PluginJar> jars = new ArrayList<>();
    for (Fingerprint archive : files.archives()) {
      Path copy = copies.copy(archive);
      boolean isZip = Layout.hasExtension(copy, ".zip");
      for (Path jar : isZip ? jarsIn(copies.unpack(copy, name -> true)) : List.of(copy)) {
        jars.add(PluginJar.read(jar, copies, survey));
      }
    }
    reportTwoVersionsOfALibrary(jars);
    Map<String, String> tooNew = survey.classesForNewerJava();
    if (!tooNew.isEmpty()) {
      report.addUnusable(tooNew.keySet(), tooNew.values().iterator().next());
    }
    return jars;
  }

  /** Copying an upgrade over a subfolder leaves the old libraries, which would hide the new. */
  private void reportTwoVersionsOfALibrary(List<PluginJar> jars) {
    Map<String, Path> firstByName = new HashMap<>();
    for (PluginJar jar : jars) {
      String name = jar.identity().name();
      Path file = jar.file();
      Path first = firstByName.putIfAbsent(name, file);
      if (first != null && survey.hides(first, file)) {
        report.addUnusable(
            Set.of(name),
            "both %s and %s hold the classes of %s, and only the first is used. Remove one of them."
                .formatted(first.getFileName(), file.getFileName(), name));
      }
    }
  }

  /** A zip file holds a plugin's folder, or what is in that folder. */
  private List<Path> jarsIn(Path unpacked) throws IOException {
    List<Path> top = Layout.visibleIn(unpacked);
    Layout content =
        Layout.of((top.size() == 1 && Files.isDirectory(top.get(0))) ? top.get(0) : unpacked);
    content.problems().forEach(report::add);
    content.unloaded().forEach(unloaded::addUnread);
    return content.archives();
  }

  private void registerJdbcDrivers(PluginClassLoader loader) {
    JdbcDrivers.loadThoseOfTheHost();
    new PluginBoundary(loader)
        .call(
            () -> plugin.keep(loader.newJdbcDrivers()),
            thrown -> {
              throw new IllegalStateException("cannot register its JDBC drivers", thrown);
            });
  }

  /** The jars of one plugin share a class loader, so the first would hide the second in silence. */
  private void reportIfDuplicated(String provider) {
    survey
        .jarsThatShare(provider)
        .ifPresent(
            jars ->
                report.addUnusable(
                    Set.of(provider),
                    "both "
                        + jars
                        + " hold "
                        + provider
                        + ". A subfolder holds one version of a plugin, so remove the other."));
  }

  private void install(
      ProviderDeclaration declared,
      PluginJar jar,
      PluginClassLoader loader,
      Optional<ModuleLayer.Controller> layer) {
    Optional<Provider> created =
        new PluginBoundary(loader)
            .call(
                () -> instantiate(declared, loader, layer),
                thrown -> {
                  report.addUnusable(declared.className(), thrown);
                  return Optional.empty();
                });
    created.ifPresent(
        provider -> {
          if (provider instanceof AutoCloseable resource) {
            plugin.keep(resource);
          }
          MapperRegistry described =
              MapperRegistry.builder()
                  .add(provider, plugin.originIn(jar.identity(), loader))
                  .build();
          described.installed().forEach(each -> plugin.add(each, jar.identity()));
          for (Problem problem : described.problems()) {
            report.addUnusable(Set.of(declared.className()), problem.reason());
          }
        });
  }

  private Optional<Provider> instantiate(
      ProviderDeclaration declared,
      PluginClassLoader loader,
      Optional<ModuleLayer.Controller> layer)
      throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(declared.className());
    // A merged services file can name the host's own providers, which the host has already.
    if (!loader.equals(type.getClassLoader())) {
      return Optional.empty();
    }
    if (layer.isPresent() && type.getModule().isNamed()) {
      layer.get().addExports(type.getModule(), type.getPackageName(), getClass().getModule());
    }
    return Optional.of(declared.instantiate(type));
  }

  private String whyNoProviders() {
    return survey
        .mentionedKind()
        .map(
            kind ->
                "it has providers, but no services file names them. Put their class names in META-INF/services/"
                    + kind.service().getName()
                    + ".")
        .orElse(
            "it registers no provider. A library belongs in a subfolder, with the plugin that needs it.");
  }
}
