package org.namemap.xml.ant;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.syntax.Element;

/**
 * What the build knows at one moment. Immutable.
 *
 * @param properties those that were set, passed over, or may have been set
 * @param unread by a prefix, what may have set any property that starts with it
 * @param ids the elements that have an id
 * @param tasks what the build has defined, by its {@linkplain TaskNames full name}
 * @param writes the files that tasks may have changed
 * @param frame the parameters of the macro that is running
 * @param targets those that this run reaches; null at the top level, which comes before them all
 */
record Scope(
    PersistentMap<Property> properties,
    PersistentMap<DoubtReason> unread,
    PersistentMap<Binding> ids,
    PersistentMap<Tasks.Task> tasks,
    ChangedFiles writes,
    Macro.@Nullable Frame frame,
    @Nullable Set<String> targets) {
  static final Scope EMPTY =
      new Scope(
          PersistentMap.empty(),
          PersistentMap.empty(),
          PersistentMap.empty(),
          PersistentMap.empty(),
          ChangedFiles.NONE,
          null,
          null);

  /** An element, what the build knew when it came to it, and why it may not have. */
  record Binding(Element element, Scope scope, @Nullable DoubtReason doubt) {}

  Property property(String name) {
    return requireNonNullElse(properties.get(name), Property.UNSET);
  }

  /** Returns why a property that has no value here may have one in Ant. */
  @Nullable DoubtReason maySet(String name) {
    Property own = property(name);
    DoubtReason cause = own.doubt();
    for (int end = name.length();
        cause == null && !own.local() && end >= 0;
        end = end == 0 ? -1 : name.lastIndexOf('.', end - 2) + 1) {
      cause = unread.get(name.substring(0, end));
    }
    return cause == null ? null : cause.about(name);
  }

  Scope with(String name, Property property) {
    return new Scope(properties.with(name, property), unread, ids, tasks, writes, frame, targets);
  }

  Scope withUnread(String prefix, DoubtReason cause) {
    return unread.get(prefix) != null
        ? this
        : new Scope(properties, unread.with(prefix, cause), ids, tasks, writes, frame, targets);
  }

  Scope withId(String id, Binding binding) {
    return new Scope(properties, unread, ids.with(id, binding), tasks, writes, frame, targets);
  }

  Scope withTask(String name, Tasks.Task task) {
    return new Scope(properties, unread, ids, tasks.with(name, task), writes, frame, targets);
  }

  Scope withWrites(ChangedFiles more) {
    return new Scope(properties, unread, ids, tasks, more, frame, targets);
  }

  Scope in(Macro.@Nullable Frame newFrame) {
    return new Scope(properties, unread, ids, tasks, writes, newFrame, targets);
  }

  Scope reaching(Set<String> reached) {
    return new Scope(properties, unread, ids, tasks, writes, frame, reached);
  }
}
