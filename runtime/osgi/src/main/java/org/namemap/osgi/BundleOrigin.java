package org.namemap.osgi;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import java.util.regex.Pattern;
import org.namemap.registry.Origin;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;

/** The bundle that registered a provider, and the ranking of that service. */
record BundleOrigin(
    String symbolicName,
    String bundleVersion,
    int ranking,
    Optional<ClassLoader> contextClassLoader)
    implements Origin {
  /** These need no context class loader, or set their own, so they are spared the cost per name. */
  private static final Pattern OUR_BUNDLES =
      Pattern.compile("org\\.namemap\\.(osgi|filters|(mapper|regexp|script)\\.\\w+)");

  static BundleOrigin of(Bundle bundle, ServiceReference<?> service) {
    String name = String.valueOf(bundle.getSymbolicName());
    return new BundleOrigin(
        name,
        bundle.getVersion().toString(),
        rankingOf(service),
        OUR_BUNDLES.matcher(name).matches()
            ? Optional.empty()
            : Optional.ofNullable(bundle.adapt(BundleWiring.class))
                .map(BundleWiring::getClassLoader));
  }

  static int rankingOf(ServiceReference<?> service) {
    return service.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
  }

  @Override
  public String label() {
    return symbolicName + " " + bundleVersion;
  }

  @Override
  public Optional<String> pluginName() {
    return Optional.of(symbolicName);
  }

  /** In a module's version a hyphen starts a pre-release, but in a bundle's it has no meaning. */
  @Override
  public Optional<ModuleDescriptor.Version> version() {
    return Optional.of(ModuleDescriptor.Version.parse(bundleVersion.replace('-', '_')));
  }
}
