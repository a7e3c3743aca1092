package org.namemap.testkit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.AssumptionViolatedException;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Regexp;
import org.namemap.spi.RegexpProvider;
import org.namemap.testkit.packaging.Capability;

/** Each contract fails on a plugin that breaks it. */
public class ContractsTest {
  private static final Descriptor SUBJECT = Descriptor.of("subject", "Under test.");

  private record AnyMapper(Descriptor descriptor, FileNameMapper mapper) implements MapperProvider {
    @Override
    public FileNameMapper create(Context context) {
      return mapper;
    }
  }

  private record AnyFilter(Descriptor descriptor, Filter filter) implements FilterProvider {
    @Override
    public Filter create(Context context) {
      return filter;
    }
  }

  /** Takes any pattern, and matches every text whole, for ever. */
  private record Careless(Descriptor descriptor) implements RegexpProvider, Regexp {
    @Override
    public Regexp compile(String pattern, Set<Flag> flags) {
      return this;
    }

    @Override
    public int groupCount() {
      return 0;
    }

    @Override
    public Search search(String text) {
      return new Search() {
        @Override
        public boolean next() {
          return true;
        }

        @Override
        public int start(int group) {
          return 0;
        }

        @Override
        public int end(int group) {
          return text.length();
        }
      };
    }
  }

  private static MapperContract contract(Descriptor descriptor, FileNameMapper mapper) {
    return new MapperContract(new AnyMapper(descriptor, mapper), Definition.of("subject")) {};
  }

  private static FilterContract filterContract(Filter filter) {
    return new FilterContract(new AnyFilter(SUBJECT, filter), Definition.of("subject")) {};
  }

  private static void assertBroken(ThrowingRunnable rule, String words) {
    assertMentions(assertThrows(AssertionError.class, rule).getMessage(), words);
  }

  @Test
  public void aSoundMapperBreaksOnlyTheRuleOfRegistration() {
    MapperContract contract = contract(SUBJECT, List::of);
    contract.neverReturnsNull();
    contract.isSafeOnManyThreads();
    contract.describesItselfCompletely();
    assertBroken(contract::isRegisteredForAllThreeHosts, "META-INF/services lacks");
  }

  @Test
  public void nullBreaksTheContract() {
    assertBroken(contract(SUBJECT, name -> null)::neverReturnsNull, "is null");
    assertBroken(
        contract(SUBJECT, name -> Arrays.asList(name, null))::neverReturnsNull, "a target");
    assertBroken(filterContract(text -> null)::neverReturnsNull, "is null");
  }

  @Test
  public void sharedStateBreaksTheContract() {
    AtomicReference<String> scratch = new AtomicReference<>();
    Filter racy =
        text -> {
          scratch.set(text);
          LockSupport.parkNanos(10_000);
          return scratch.get();
        };
    assertBroken(filterContract(racy)::isSafeOnManyThreads, "many threads");
    assertBroken(
        contract(SUBJECT, name -> List.of(racy.apply(name)))::isSafeOnManyThreads, "many threads");
  }

  @Test
  public void missingHelpBreaksTheContract() {
    assertBroken(
        contract(SUBJECT.with(Attribute.text("size", "")), List::of)::describesItselfCompletely,
        "size has no help");
  }

  @Test
  public void aCarelessEngineBreaksTheContract() {
    RegexpContract contract = new RegexpContract(new Careless(SUBJECT)) {};
    assertBroken(contract::movesOnAfterAnEmptyMatch, "does not end");
    assertBroken(contract::countsGroupsAndMarksThoseThatTookNoPart, "expected:<2>");
    assertBroken(contract::refusesABadPatternWhenCompiling, "IllegalArgumentException");
  }

  @Test
  public void assertionsNameTheSource() {
    assertBroken(() -> assertMapper(List::of).maps("a", "b"), "the targets of \"a\"");
    assertBroken(() -> assertMapper(List::of).ignores("a"), "the targets of \"a\"");
    assertBroken(() -> assertMapper(List::of).failsOn("a"), "MappingException");
  }

  @Test
  public void aWrongExampleBreaksTheContract() {
    Descriptor boasting = SUBJECT.withExample(Example.of(Definition.of("subject")).maps("a", "b"));
    assertBroken(contract(boasting, List::of)::itsExamplesHold, "the targets of \"a\"");
  }

  @Test
  public void anExampleOfAnotherElementBreaksTheContract() {
    assertBroken(
        contract(SUBJECT.withExample(Example.of(Definition.of("subjet"))), List::of)
            ::itsExamplesHold,
        "does not use");
  }

  @Test
  public void capabilitiesAreReadAsAManifestWritesThem() {
    assertEquals(
        Set.of(
            Capability.of(new AnyMapper(SUBJECT.withType("t"), List::of)),
            new Capability("filter", "f", null)),
        Capability.in(
            "osgi.service;uses:=\"a,b\",org.namemap.plugin;name=\"subject\";kind=mapper;type=t, org.namemap.plugin;kind=filter;name=f"));
  }

  /** Reads the attribute "hidden" and the property "p". */
  private record Reading(Descriptor descriptor) implements MapperProvider {
    @Override
    public FileNameMapper create(Context context) {
      String value =
          context.get(Attribute.text("hidden", "Is read.").orElse(""))
              + context.environment().property("p").orElseThrow();
      return name -> List.of(value);
    }
  }

  @Test
  public void readingAnUndeclaredAttributeBreaksTheContract() {
    MapperContract contract = new MapperContract(new Reading(SUBJECT), Definition.of("subject")) {};
    assertMentions(
        assertThrows(RuntimeException.class, contract::neverReturnsNull).getMessage(),
        "\"hidden\" and does not declare it");
  }

  @Test
  public void aContractRunsInTheEnvironmentThatItIsGiven() throws IOException {
    Descriptor descriptor =
        SUBJECT
            .with(Attribute.text("hidden", "Is declared."))
            .withExample(Example.of(Definition.of("subject")).maps("a", "wrong"));
    MapperContract contract =
        new MapperContract(
            new Reading(descriptor),
            Definition.of("subject"),
            Environment.defaults().withProperties(Map.of("p", "given"))) {};
    contract.neverReturnsNull();
    assertBroken(contract::itsExamplesHold, "[given]");
  }

  @Test
  public void anExampleThatNeedsAnAbsentPluginIsSkipped() {
    Example nested =
        Example.of(Definition.of("absentmapper").containing(Definition.of("subject")))
            .maps("a", "a");
    assertThrows(
        AssumptionViolatedException.class,
        contract(SUBJECT.withExample(nested), List::of)::itsExamplesHold);
  }
}
