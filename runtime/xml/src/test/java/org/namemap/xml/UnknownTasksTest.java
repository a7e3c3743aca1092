package org.namemap.xml;

import org.junit.Test;

/** A task that is not understood casts no more doubt than it must, and no less. */
public class UnknownTasksTest extends InBuild {
  @Test
  public void aScriptMaySetALocalProperty() {
    assertDoubt(
        "default",
        "<sequential><local name='v'/><script/>" + DEFAULT + PROBE + "</sequential>",
        "<script>");
  }

  @Test
  public void aScriptCannotChangeALocalPropertyThatIsSet() {
    assertKnown(
        "default",
        "<sequential><local name='v'/>" + DEFAULT + "<script/>" + PROBE + "</sequential>");
  }

  @Test
  public void aPrefixSparesOtherLocalProperties() {
    assertKnown(
        "default",
        "<sequential><local name='v'/><xmlproperty prefix='p'/>"
            + DEFAULT
            + PROBE
            + "</sequential>");
  }

  @Test
  public void aScriptInAnUnrelatedTargetMaySetWhatIsUndefined() {
    assertDoubt(
        "${v}",
        "<target name='a'><script/></target><target name='b'>" + PROBE + "</target>",
        "<script>");
  }

  @Test
  public void aTaskThatCannotBeReadMaySetTheOnePropertyThatItNames() {
    assertDoubt("default", "<dirname property='v'/>" + DEFAULT + PROBE, "could not be read");
    assertKnown("default", "<dirname property='other'/>" + DEFAULT + PROBE);
  }

  @Test
  public void aTaskThatCannotBeReadAndNamesNoPropertyMaySetAny() {
    assertDoubt("default", "<import/>" + DEFAULT + PROBE, "could not be read");
    assertDoubt("default", "<dirname property='${x}'/>" + DEFAULT + PROBE, "could not be read");
  }

  @Test
  public void aFaultInAnotherMapperIsNoDoubt() {
    assertKnown("default", "<flattenmapper if:nonsense=''/>" + DEFAULT + PROBE);
  }

  @Test
  public void thePropertiesForAnotherProjectAreNotOurs() {
    assertKnown(
        "default", "<ant dir='x'><property name='v' value='theirs'/></ant>" + DEFAULT + PROBE);
  }

  @Test
  public void aTaskThatOverridesReplacesAValue() {
    assertDoubt(
        "default", DEFAULT + "<propertyregex property='v' override='yes'/>" + PROBE, "may set it");
  }
}
