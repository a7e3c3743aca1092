package org.namemap.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.namemap.api.Definition;
import org.namemap.fixtures.Build;
import org.namemap.registry.MapperRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;

/** A framework that runs the plugins as bundles, and shares only the API with the benchmark. */
record Felix(Framework framework) {
  static Felix start() throws BundleException {
    Framework framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE_CLEAN,
                    Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT,
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    "org.namemap.api;org.namemap.spi;org.namemap.registry;org.namemap.internal;status=internal;version="
                        + Definition.class.getPackage().getImplementationVersion(),
                    "felix.service.urlhandlers",
                    "false"));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar :
        Build.jars(
            "namemap-(osgi|xml|filters|regexp-jdk|mapper-.*)|org.apache.felix.scr|org.osgi.service.component|org.osgi.util.*")) {
      bundles.add(framework.getBundleContext().installBundle(jar.toUri().toString()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    return new Felix(framework);
  }

  MapperRegistry registry() throws InvalidSyntaxException {
    BundleContext context = framework.getBundleContext();
    // "All", because the class path has its own copy of the service's private class.
    return (MapperRegistry)
        context.getService(
            context.getAllServiceReferences(MapperRegistry.class.getName(), null)[0]);
  }
}
