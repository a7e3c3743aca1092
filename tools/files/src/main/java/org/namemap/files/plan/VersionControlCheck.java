package org.namemap.files.plan;

import java.util.List;
import java.util.Set;
import org.namemap.files.Conflict;
import org.namemap.files.Mapping;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.select.Patterns;
import org.namemap.files.select.WalkedFolder;

/** Keeps a move from breaking a checkout. */
record VersionControlCheck(SourceAndDestination trees, Patterns patterns, Findings findings) {
  private static final String GIT = ".git";
  private static final Set<String> FOLDERS = Set.of(GIT, ".hg", ".svn");

  /** Checks one folder of the source. {@code whole} are the routes of those that move whole. */
  void guard(WalkedFolder folder, List<FolderRoutes.Route> whole) {
    if (folder.parent() == null
        || !FOLDERS.contains(folder.ownName())
        || folder.leaving() == 0
        || patterns.namesExplicitly(folder)) {
      return;
    }
    String exclude = exclude(folder.name() + "/");
    List<String> places =
        whole.stream()
            .filter(route -> route.from().equals(folder))
            .map(FolderRoutes.Route::to)
            .toList();
    if (places.isEmpty()) {
      findings.refuse(
          Conflict.Cause.VERSION_CONTROL,
          folder.name(),
          "the move would take this version-control folder apart. Leave it out with " + exclude);
    } else if (places.stream().map(trees::lastPartOf).noneMatch(folder.ownName()::equals)) {
      warnOfNewName("folder " + folder.name(), exclude);
    }
  }

  /** Checks one file that leaves. In a submodule or a second work tree, {@code .git} is a file. */
  void guard(Mapping file) {
    String name = file.source();
    if (name.endsWith(GIT)
        && trees.lastPartOf(trees.translate(name)).equals(GIT)
        && file.targets().stream().map(trees::lastPartOf).noneMatch(GIT::equals)) {
      warnOfNewName("file " + name, exclude(name));
    }
  }

  private void warnOfNewName(String what, String exclude) {
    findings.warn(
        "the version-control " + what + " gets another name. To leave it out, give " + exclude);
  }

  private String exclude(String name) {
    return patterns.describeExclude(
        name.replace(trees.source().getFileSystem().getSeparator(), "/"));
  }
}
