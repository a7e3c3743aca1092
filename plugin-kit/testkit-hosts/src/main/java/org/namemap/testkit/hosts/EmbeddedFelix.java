package org.namemap.testkit.hosts;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.apache.felix.framework.FrameworkFactory;
import org.namemap.registry.MapperRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * Apache Felix with namemap's bundles from the test's class path. The system bundle exports the
 * API, so the test can call the registry service directly.
 */
final class EmbeddedFelix {
  private static final String API = "org.namemap.api";
  private static final Pattern HOST_BUNDLES =
      Pattern.compile(
          "org\\.namemap\\.(xml|osgi|filters|(mapper|regexp|script)\\..*)"
              + "|org\\.apache\\.felix\\.scr|org\\.osgi\\.(service\\.component|util\\.(promise|function))");
  private static final long STOP_MILLIS = 60_000;

  private final Map<String, String> bundles = new TreeMap<>();
  private final Framework framework;

  EmbeddedFelix(Path cache, ClassLoader classPath, Set<String> hostPackages)
      throws IOException, BundleException {
    List<String> exports = new ArrayList<>(hostPackages);
    for (URL url : Collections.list(classPath.getResources(JarFile.MANIFEST_NAME))) {
      Attributes headers;
      try (InputStream in = url.openStream()) {
        headers = new Manifest(in).getMainAttributes();
      }
      String name = String.valueOf(headers.getValue(Constants.BUNDLE_SYMBOLICNAME));
      if (name.equals(API)) {
        exports.add(headers.getValue(Constants.EXPORT_PACKAGE));
      } else if (HOST_BUNDLES.matcher(name).matches()) {
        bundles.putIfAbsent(name, url.toString().replaceFirst("^jar:(.*)!/.*", "$1"));
      }
    }
    framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    cache.toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    String.join(",", exports),
                    // Felix would otherwise lend a bundle the class path's classes, where the JDK
                    // asks.
                    "felix.bootdelegation.implicit",
                    "false",
                    "felix.service.urlhandlers",
                    "false"));
    framework.start();
  }

  /** Starts namemap and a plugin, and returns the registry service. */
  MapperRegistry registryWith(Path plugin) throws BundleException {
    BundleContext context = framework.getBundleContext();
    List<Bundle> installed = new ArrayList<>();
    for (String location : bundles.values()) {
      installed.add(context.installBundle(location));
    }
    installed.add(context.installBundle(plugin.toUri().toString()));
    for (Bundle bundle : installed) {
      bundle.start();
    }
    return context.getService(
        requireNonNull(
            context.getServiceReference(MapperRegistry.class),
            "namemap-osgi is not on the class path"));
  }

  void stop() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(STOP_MILLIS);
  }
}
