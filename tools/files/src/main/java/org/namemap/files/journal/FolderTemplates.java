package org.namemap.files.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.Links;

/**
 * Empty copies of a move's source folders. The JDK can copy an ACL but not read it, so a journal
 * cannot hold one. A folder that is created later is copied from its template, and so gets the ACL
 * and the extended attributes of the original.
 *
 * @param folder holds the templates, each named by the number of the step that describes it
 */
public record FolderTemplates(Path folder) {
  private static final int MANY = 1000;

  /**
   * Returns where a move keeps its templates. That is beside the records if it can be, because in
   * the staging folder they would inherit a default ACL of the destination.
   */
  public static FolderTemplates placeFor(Journal journal, @Nullable Records records) {
    FolderTemplates inStaging = StagingFolder.templatesIn(journal.stagingFolder());
    boolean besideRecords =
        records != null
            && records.folder().getFileSystem().equals(FileSystems.getDefault())
            && records.obstacle().isEmpty()
            && !Links.isFolder(inStaging.folder);
    return besideRecords ? requireNonNull(records).templatesOf(journal.id()) : inStaging;
  }

  /** Returns the template for a step. It may not exist. */
  public Path of(int step) {
    return folder.resolve(String.valueOf(step));
  }

  /**
   * Makes a template of each source folder that the journal describes. Each takes a block on the
   * disk, so of very many folders only those get one that are likely to have an ACL.
   */
  public void saveFromSource(Journal journal, Disk disk) throws IOException {
    boolean all = journal.steps().stream().filter(Step::describesSourceFolder).count() <= MANY;
    for (int number = 0; number < journal.steps().size() && journal.trees().areOnDisk(); number++) {
      Step step = journal.steps().get(number);
      if (step.describesSourceFolder()
          && (all
              || step.action() == Step.Action.CLEAR
              || requireNonNull(step.attributes()).favoursGroup())) {
        disk.createFolders(requireNonNull(folder.getParent()), true, null);
        disk.createFolders(of(number), true, journal.from(step));
      }
    }
  }

  /** Deletes the templates. */
  public void delete(Disk disk) throws IOException {
    if (Links.isFolder(folder)) {
      try (Stream<Path> templates = Files.list(folder)) {
        for (Path template : templates.toList()) {
          disk.deleteFolder(template);
        }
      }
      disk.deleteFolder(folder);
    }
  }
}
