package org.namemap.felix;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.bundle.FindHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps the container's own machinery out of the deploy folder's reach. FileInstall refreshes
 * whatever a deployed bundle touches, and waits for that; if it is FileInstall itself or a service
 * that it stands on, it waits for ever. So FileInstall does not see those bundles, and they are
 * wired to none that is deployed.
 */
record Infrastructure(Set<Bundle> bundles) implements FindHook, ResolverHook {
  static final String FILE_INSTALL = "org.apache.felix.fileinstall";

  static void protect(BundleContext framework) {
    Infrastructure hooks =
        new Infrastructure(
            Stream.of(framework.getBundles())
                .filter(
                    bundle ->
                        !String.valueOf(bundle.getSymbolicName())
                            .matches("org\\.namemap\\.(?!felix).*"))
                .collect(toSet()));
    framework.registerService(FindHook.class, hooks, null);
    framework.registerService(ResolverHookFactory.class, triggers -> hooks, null);
  }

  @Override
  public void find(BundleContext asking, Collection<Bundle> found) {
    if (FILE_INSTALL.equals(asking.getBundle().getSymbolicName())) {
      found.removeIf(bundle -> bundle.getBundleId() != 0 && bundles.contains(bundle));
    }
  }

  @Override
  public void filterMatches(
      BundleRequirement requirement, Collection<BundleCapability> candidates) {
    if (bundles.contains(requirement.getRevision().getBundle())) {
      candidates.removeIf(candidate -> !bundles.contains(candidate.getRevision().getBundle()));
    }
  }

  /** A second FileInstall would manage the same folder against the first. */
  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {
    candidates.removeIf(
        each -> FILE_INSTALL.equals(each.getSymbolicName()) && !bundles.contains(each.getBundle()));
  }

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {}

  @Override
  public void end() {}
}
