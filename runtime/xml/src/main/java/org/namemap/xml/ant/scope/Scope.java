package org.namemap.xml.ant.scope;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.PersistentMap;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.syntax.Element;

/**
 * What is known at one moment of a build. Immutable.
 *
 * @param properties those that were set, that may have been set, or whose task was skipped
 * @param unread for a prefix, what may have set any property that starts with it
 * @param ids the elements that have an id
 * @param tasks the tasks that the build has defined, by namespace and name
 * @param changedFiles the files that tasks may have changed
 * @param frame the call of the innermost macro
 * @param targets those that this run of Ant reaches, or null at the top level
 */
public record Scope(
    PersistentMap<Property> properties,
    PersistentMap<DoubtReason> unread,
    PersistentMap<Binding> ids,
    PersistentMap<TaskDefinition> tasks,
    ChangedFiles changedFiles,
    MacroFrame frame,
    @Nullable Set<String> targets) {
  public static final Scope EMPTY =
      new Scope(
          PersistentMap.empty(),
          PersistentMap.empty(),
          PersistentMap.empty(),
          PersistentMap.empty(),
          ChangedFiles.NONE,
          MacroFrame.NONE,
          null);

  /**
   * The element that an id stands for.
   *
   * @param scope what was known when the build came to the element
   * @param doubt why the id may stand for another
   */
  public record Binding(Element element, Scope scope, @Nullable DoubtReason doubt) {}

  public Property property(String name) {
    return requireNonNullElse(properties.get(name), Property.UNSET);
  }

  /** Returns why a property that has no value here may have one in Ant. */
  public @Nullable DoubtReason whyItMayBeSet(String name) {
    Property own = property(name);
    DoubtReason reason = own.doubt();
    // For a.b.c, this tries the prefixes a.b.c, a.b., a. and the empty one.
    for (int end = name.length();
        reason == null && !own.local() && end >= 0;
        end = end == 0 ? -1 : name.lastIndexOf('.', end - 2) + 1) {
      reason = unread.get(name.substring(0, end));
    }
    return reason == null ? null : reason.about(name);
  }

  public Scope with(String name, Property property) {
    return new Scope(
        properties.with(name, property), unread, ids, tasks, changedFiles, frame, targets);
  }

  /** Returns this scope for a called project that inherits no properties but those of another. */
  public Scope withPropertiesOf(Scope other) {
    return new Scope(
        other.properties, other.unread, ids, tasks, changedFiles, MacroFrame.NONE, null);
  }

  /** Returns this scope after something unread that may set any property with this prefix. */
  public Scope withUnread(String prefix, DoubtReason reason) {
    return unread.get(prefix) != null
        ? this
        : new Scope(
            properties, unread.with(prefix, reason), ids, tasks, changedFiles, frame, targets);
  }

  public Scope withId(String id, Binding binding) {
    return new Scope(
        properties, unread, ids.with(id, binding), tasks, changedFiles, frame, targets);
  }

  public Scope withTasks(PersistentMap<TaskDefinition> newTasks) {
    return new Scope(properties, unread, ids, newTasks, changedFiles, frame, targets);
  }

  public Scope withChangedFiles(ChangedFiles files) {
    return new Scope(properties, unread, ids, tasks, files, frame, targets);
  }

  public Scope withFrame(MacroFrame newFrame) {
    return new Scope(properties, unread, ids, tasks, changedFiles, newFrame, targets);
  }

  public Scope withTargets(@Nullable Set<String> reached) {
    return new Scope(properties, unread, ids, tasks, changedFiles, frame, reached);
  }
}
