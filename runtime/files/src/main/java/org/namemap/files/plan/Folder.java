package org.namemap.files.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A folder of the source, and what the plan does to its files. */
final class Folder {
  private final @Nullable Folder parent;
  private final Path path;
  private final String name;
  private final List<Folder> children = new ArrayList<>();

  /** The files at any depth, chosen or not. */
  private long files;

  private long leaving;
  private boolean unseen;
  private boolean holdsDestination;

  Folder(@Nullable Folder parent, Path path, String name) {
    this.parent = parent;
    this.path = path;
    this.name = name;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  @Nullable Folder parent() {
    return parent;
  }

  Path path() {
    return path;
  }

  /** Returns its name below the source, which is empty for the source itself. */
  String name() {
    return name;
  }

  String ownName() {
    return String.valueOf(path.getFileName());
  }

  List<Folder> children() {
    return children;
  }

  long files() {
    return files;
  }

  long leaving() {
    return leaving;
  }

  /** Returns whether the walk saw everything below it. */
  boolean isKnown() {
    return !unseen;
  }

  /** Returns whether there is no file below it, nor the destination. */
  boolean isEmpty() {
    return files == 0 && !unseen && !holdsDestination;
  }

  boolean holdsDestination() {
    return holdsDestination;
  }

  void addFiles(long count) {
    andAbove(folder -> folder.files += count);
  }

  void addLeaving() {
    andAbove(folder -> folder.leaving++);
  }

  void markUnseen() {
    andAbove(folder -> folder.unseen = true);
  }

  void markHoldsDestination() {
    andAbove(folder -> folder.holdsDestination = true);
  }

  void andAbove(Consumer<Folder> action) {
    for (Folder folder = this; folder != null; folder = folder.parent) {
      action.accept(folder);
    }
  }

  /** Returns it and the folders below it, each before its children. */
  List<Folder> andBelow() {
    List<Folder> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }
}
