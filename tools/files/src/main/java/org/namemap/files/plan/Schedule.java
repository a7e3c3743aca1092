package org.namemap.files.plan;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Mapping;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.FolderAttributes;
import org.namemap.files.disk.SourceAndDestination;

/**
 * What a copy or a move needs to know of a plan that has no conflict.
 *
 * @param trees the two folders
 * @param mappings the files that have a target other than themselves
 * @param identities the identity of each mapping's source, in the same order
 * @param staying the sources that are among their own targets; that target is not in the mapping
 * @param replaced the targets whose present file is given up
 * @param occupied the targets whose present file is a source that is still needed
 * @param inTheWay the sources that must move aside before a move delivers any file
 * @param folders what happens to folders
 */
public record Schedule(
    SourceAndDestination trees,
    List<Mapping> mappings,
    List<FileIdentity> identities,
    Set<String> staying,
    Set<String> replaced,
    Set<String> occupied,
    Set<String> inTheWay,
    Folders folders) {

  /**
   * The changes to folders. Each list has a folder before those below it. The first four describe a
   * move that takes every file by itself; {@code renamed} offers shortcuts for parts of that.
   *
   * @param cleared the source folders that a move removes early, because their names are needed
   * @param created the folders to create below the destination, where the empty name is its own
   * @param emptied the source folders that a move removes at its end
   * @param noted the other source folders that a move takes files from, or makes a folder for
   * @param renamed the folders that a move can rename in one step
   */
  public record Folders(
      List<SourceFolder> cleared,
      List<NewFolder> created,
      List<SourceFolder> emptied,
      List<SourceFolder> noted,
      List<FolderRename> renamed) {}

  /** A folder below the source, as it is now. */
  public record SourceFolder(String name, FolderAttributes attributes) {}

  /**
   * A folder to create.
   *
   * @param attributes what it gets from the source folders that it stands for, if there are any
   * @param origin the name of that source folder, if there is exactly one
   */
  public record NewFolder(
      String name, @Nullable FolderAttributes attributes, @Nullable String origin) {}

  /**
   * A folder that moves whole.
   *
   * @param waits whether it must move aside first, because its name is needed
   */
  public record FolderRename(SourceFolder source, String target, boolean waits) {}
}
