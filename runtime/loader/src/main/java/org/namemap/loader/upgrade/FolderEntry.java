package org.namemap.loader.upgrade;

import java.nio.file.Path;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.namemap.internal.Versions;
import org.namemap.loader.folder.PluginFiles;
import org.namemap.loader.plugin.Plugin;
import org.namemap.registry.Installed;

/**
 * One entry of a plugin folder, and what came of loading it.
 *
 * <table>
 *   <caption>How a new entry relates to an old one</caption>
 *   <tr><th>Method<th>Evidence<th>What it decides
 *   <tr><td>{@link #isVersionOf}<td>The same path or plugin<td>What a new entry must not be worse than
 *   <tr><td>{@link #isUpgradeOf}<td>That, and not older<td>Which plugin in service reports this entry's failure
 *   <tr><td>{@link #mayBeUpgradeOf}<td>It came later, and is not known to be another plugin<td>Whether a damaged file keeps a removed plugin in service
 *   <tr><td>{@link #replaces}<td>It works, and none of its providers ranks below the old one<td>Whether a removed plugin may go
 * </table>
 *
 * @param arrival the number of the reload that first saw these files
 * @param accepted whether the plugin has providers and was accepted; otherwise it is closed
 */
record FolderEntry(
    PluginFiles files, long arrival, PluginIdentity identity, Plugin plugin, boolean accepted) {
  /** Orders the versions of one plugin. One without a version comes first. */
  static final Comparator<FolderEntry> OLDEST_FIRST =
      Comparator.comparing(
          entry -> entry.identity.jar().version().orElse(null),
          Comparator.nullsFirst(Versions::compare));

  static FolderEntry of(PluginFiles files, long arrival, Plugin plugin) {
    return new FolderEntry(
        files, arrival, PluginIdentity.of(files, plugin), plugin, !plugin.providers().isEmpty());
  }

  /**
   * Each attempt to load has a plugin of its own, so that settles the rest, and is quick to
   * compare.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FolderEntry that
        && plugin.equals(that.plugin)
        && accepted == that.accepted;
  }

  @Override
  public int hashCode() {
    return plugin.hashCode();
  }

  Path path() {
    return files.path();
  }

  /** Closes the plugin, and returns this entry as one that failed. */
  FolderEntry reject() {
    plugin.close();
    return new FolderEntry(files, arrival, identity, plugin, false);
  }

  /** Returns whether it failed as a whole, or in some of its classes. */
  boolean hasFailed() {
    return !accepted || plugin.report().hasUnusableClasses();
  }

  /** Returns whether this is the same plugin, whether older or newer. */
  boolean isVersionOf(FolderEntry other) {
    return path().equals(other.path()) || identity.isSamePluginAs(other.identity);
  }

  boolean hasNewFaultSince(FolderEntry old) {
    return plugin.report().hasNewFaultSince(old.plugin.report())
        || files.hasUnfinishedJarSince(old.files);
  }

  /** Returns whether this is known to be meant as the next version of {@code old}. */
  boolean isUpgradeOf(FolderEntry old) {
    if (path().equals(old.path())) {
      return !files.isDisabledCopyOf(old.files);
    }
    boolean isLater =
        old.identity.isOlderThan(identity)
            || (arrival >= old.arrival && !identity.isOlderThan(old.identity));
    return !files.archives().isEmpty() && identity.isSamePluginAs(old.identity) && isLater;
  }

  /** Returns whether this could be the next version of {@code old}, for all that is known. */
  boolean mayBeUpgradeOf(FolderEntry old) {
    return arrival > old.arrival
        && !files.isDisabledCopyOf(old.files)
        && !identity.isOtherPluginThan(old.identity);
  }

  /** Returns whether this takes the place of {@code old}, with no step back for any provider. */
  boolean replaces(FolderEntry old) {
    boolean coversIt =
        (identity.isSamePluginAs(old.identity) && identity.sharesAProviderWith(old.identity))
            || identity.providerNames().containsAll(old.identity.providerNames());
    return accepted
        && (path().equals(old.path())
            || (coversIt && old.plugin.providers().stream().noneMatch(this::losesTo)));
  }

  private boolean losesTo(Installed rival) {
    return plugin.providers().stream()
        .filter(own -> PluginIdentity.nameOf(own).equals(PluginIdentity.nameOf(rival)))
        .anyMatch(rival::outranks);
  }
}
