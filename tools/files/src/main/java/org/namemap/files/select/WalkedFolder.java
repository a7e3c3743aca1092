package org.namemap.files.select;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A folder of the source, and what the plan does to its files. */
public final class WalkedFolder {
  private final @Nullable WalkedFolder parent;
  private final Path path;
  private final String name;
  private final List<WalkedFolder> children = new ArrayList<>();

  private long files;

  private long leaving;
  private boolean unseen;
  private boolean holdsDestination;

  WalkedFolder(@Nullable WalkedFolder parent, Path path, String name) {
    this.parent = parent;
    this.path = path;
    this.name = name;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  /** Returns the folder above it, or null for the source itself. */
  public @Nullable WalkedFolder parent() {
    return parent;
  }

  /** Returns its real path. */
  public Path path() {
    return path;
  }

  /** Returns its name below the source, which is empty for the source itself. */
  public String name() {
    return name;
  }

  /** Returns the last part of its name. */
  public String ownName() {
    return String.valueOf(path.getFileName());
  }

  /** Returns the folders directly in it. */
  public List<WalkedFolder> children() {
    return children;
  }

  /** Returns the number of files at any depth, selected or not. */
  public long files() {
    return files;
  }

  /** Returns how many of those files a move takes away. */
  public long leaving() {
    return leaving;
  }

  /** Returns whether the walk saw everything below it. */
  public boolean isKnown() {
    return !unseen;
  }

  /** Returns whether there is no file below it, nor the destination. */
  public boolean isEmpty() {
    return files == 0 && !unseen && !holdsDestination;
  }

  /** Returns whether the destination exists below it. */
  public boolean holdsDestination() {
    return holdsDestination;
  }

  void addFiles(long count) {
    andAbove(folder -> folder.files += count);
  }

  /** Counts one of its files as moving away. */
  public void addLeaving() {
    andAbove(folder -> folder.leaving++);
  }

  void markUnseen() {
    andAbove(folder -> folder.unseen = true);
  }

  void markHoldsDestination() {
    andAbove(folder -> folder.holdsDestination = true);
  }

  /** Runs {@code action} on it, and then on each folder above it. */
  public void andAbove(Consumer<WalkedFolder> action) {
    for (WalkedFolder folder = this; folder != null; folder = folder.parent) {
      action.accept(folder);
    }
  }

  /** Returns it and the folders below it, each before its children. */
  public List<WalkedFolder> andBelow() {
    List<WalkedFolder> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }
}
