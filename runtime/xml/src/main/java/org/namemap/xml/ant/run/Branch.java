package org.namemap.xml.ant.run;

import java.util.Set;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.scope.TaskDefinition;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.Truth;
import org.namemap.xml.syntax.Element;

/**
 * Elements that Ant runs only if a condition holds, where that is false or in doubt.
 *
 * @param element the one that has the condition
 * @param before the scope before them
 * @param after the scope after them, if they run
 */
record Branch(Truth condition, Element element, Scope before, Scope after) {
  /**
   * Returns the scope that follows, given the properties, ids and tasks that the branch changes.
   */
  Scope merge(Set<String> changed) {
    DoubtReason doubt = condition.doubt();
    Scope merged = doubt == null ? before : after;
    for (String name : changed) {
      if (!after.property(name).equals(before.property(name))) {
        merged =
            merged.with(
                name, likelyValue(name).withDoubt(doubt == null ? null : doubt.about(name)));
      }
      if (doubt != null) {
        merged = mergeTask(name, mergeId(name, merged));
      }
    }
    return merged;
  }

  private Property likelyValue(String name) {
    if (condition.holds()) {
      return after.property(name);
    }
    Property old = before.property(name);
    return old.value() != null ? old : old.unset(element.place());
  }

  /** An id that nothing else has is no doubt: it means this element, or the build fails. */
  private Scope mergeId(String id, Scope merged) {
    Scope.Binding earlier = before.ids().get(id);
    Scope.Binding later = after.ids().get(id);
    if (earlier == null || later == null || earlier.element().equals(later.element())) {
      return merged;
    }
    Scope.Binding likely = condition.holds() ? later : earlier;
    return merged.withId(
        id, new Scope.Binding(likely.element(), likely.scope(), condition.doubt()));
  }

  private Scope mergeTask(String name, Scope merged) {
    TaskDefinition earlier = before.tasks().get(name);
    TaskDefinition later = after.tasks().get(name);
    return (later == null || later.equals(earlier))
        ? merged
        : merged.withTasks(
            merged.tasks().with(name, new TaskDefinition.Uncertain(earlier, later, condition)));
  }
}
