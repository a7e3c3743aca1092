package org.namemap.osgi;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import org.namemap.registry.Origin;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** The bundle that registered a provider, and the ranking of that service. */
record BundleOrigin(String symbolicName, String bundleVersion, int ranking) implements Origin {
  static BundleOrigin of(Bundle bundle, ServiceReference<?> service) {
    return new BundleOrigin(
            String.valueOf(bundle.getSymbolicName()), bundle.getVersion().toString(), 0)
        .rankedAs(service);
  }

  BundleOrigin rankedAs(ServiceReference<?> service) {
    return new BundleOrigin(
        symbolicName,
        bundleVersion,
        service.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0);
  }

  @Override
  public String label() {
    return symbolicName + " " + bundleVersion;
  }

  @Override
  public Optional<String> pluginName() {
    return Optional.of(symbolicName);
  }

  /** To a module's version a hyphen means a pre-release; to a bundle's it is a letter. */
  @Override
  public Optional<ModuleDescriptor.Version> version() {
    return Optional.of(ModuleDescriptor.Version.parse(bundleVersion.replace('-', '_')));
  }
}
