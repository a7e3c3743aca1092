package org.namemap.xml.ant.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map that shares its nodes with its earlier versions, so that keeping each is cheap.
 */
public final class PersistentMap<V> {
  private final @Nullable Node<V> root;

  /** A treap: a search tree by key, and a heap by a random priority, which keeps it shallow. */
  private record Node<V>(
      String key, V value, int priority, @Nullable Node<V> left, @Nullable Node<V> right) {
    Node<V> with(@Nullable Node<V> newLeft, @Nullable Node<V> newRight) {
      return new Node<>(key, value, priority, newLeft, newRight);
    }
  }

  private PersistentMap(@Nullable Node<V> root) {
    this.root = root;
  }

  public static <V> PersistentMap<V> empty() {
    return new PersistentMap<>(null);
  }

  public @Nullable V get(String key) {
    for (Node<V> node = root; node != null; ) {
      int order = key.compareTo(node.key);
      if (order == 0) {
        return node.value;
      }
      node = order < 0 ? node.left : node.right;
    }
    return null;
  }

  /** Returns the value of the first key that starts with {@code prefix}, or null. */
  public @Nullable V firstWithPrefix(String prefix) {
    Node<V> ceiling = null;
    for (Node<V> node = root; node != null; ) {
      boolean isAtOrAfter = node.key.compareTo(prefix) >= 0;
      ceiling = isAtOrAfter ? node : ceiling;
      node = isAtOrAfter ? node.left : node.right;
    }
    return (ceiling != null && ceiling.key.startsWith(prefix)) ? ceiling.value : null;
  }

  public PersistentMap<V> with(String key, V value) {
    return new PersistentMap<>(put(root, key, value));
  }

  /** Returns this map with the entries of another, which win. */
  public PersistentMap<V> withAll(PersistentMap<V> other) {
    PersistentMap<V> both = this;
    for (Map.Entry<String, V> entry : other.entries()) {
      both = both.with(entry.getKey(), entry.getValue());
    }
    return both;
  }

  /** Returns the entries in the order of their keys. */
  public List<Map.Entry<String, V>> entries() {
    List<Map.Entry<String, V>> entries = new ArrayList<>();
    collect(root, entries);
    return entries;
  }

  private static <V> Node<V> put(@Nullable Node<V> node, String key, V value) {
    if (node == null) {
      return new Node<>(key, value, ThreadLocalRandom.current().nextInt(), null, null);
    }
    int order = key.compareTo(node.key);
    if (order == 0) {
      return new Node<>(key, value, node.priority, node.left, node.right);
    }
    Node<V> child = put(order < 0 ? node.left : node.right, key, value);
    if (child.priority <= node.priority) {
      return order < 0 ? node.with(child, node.right) : node.with(node.left, child);
    }
    return order < 0
        ? child.with(child.left, node.with(child.right, node.right))
        : child.with(node.with(node.left, child.left), child.right);
  }

  private static <V> void collect(@Nullable Node<V> node, List<Map.Entry<String, V>> entries) {
    if (node != null) {
      collect(node.left, entries);
      entries.add(Map.entry(node.key, node.value));
      collect(node.right, entries);
    }
  }
}
