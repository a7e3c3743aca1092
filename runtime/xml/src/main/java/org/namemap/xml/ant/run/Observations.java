package org.namemap.xml.ant.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.syntax.Element;

/**
 * What an interpreter has come across, in order. Each pass takes the parts that it needs.
 *
 * @param visits the elements that a mapper may be made of
 * @param calls the tasks that may run a target
 * @param setters for each property, the first task that may set it
 * @param prefixSetters for each prefix, why any property that starts with it may be set
 * @param targetChanges what each import and {@code <bindtargets>} adds to the targets
 */
record Observations(
    List<Visit> visits,
    List<Visit> calls,
    Map<String, Element> setters,
    Map<String, DoubtReason> prefixSetters,
    List<Consumer<Targets>> targetChanges) {
  /**
   * The moment when the build comes to an element.
   *
   * @param skipped whether a condition keeps Ant from coming here
   */
  record Visit(Element element, Scope scope, boolean skipped) {}

  Observations() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new ArrayList<>());
  }
}
