package org.namemap.registry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.api.MissingProviderException;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Provider;
import org.namemap.spi.SingleTargetMapper;

/** Filters, engines and languages, as a mapper reaches them. */
public class ProviderKindsTest {
  private static final Definition FINDER = Definition.of("finder").with("value", "b");
  private static final Environment TRUSTED = Environment.defaults();

  private final Toys toys = new Toys();
  private final MapperRegistry registry = Stub.registryOf(toys.all().toArray(Provider[]::new));

  private static Definition chain(String... filters) {
    return Definition.of("chain").containing(Stream.of(filters).map(Definition::of).toList());
  }

  private static Definition script(String languageAndManager) {
    return Definition.of("scripted").with("value", languageAndManager);
  }

  private void assertRefusal(Definition definition, Environment environment, String words) {
    String message =
        assertThrows(DefinitionException.class, () -> registry.create(definition, environment))
            .getMessage();
    assertTrue(message, message.contains(words));
  }

  @Test
  public void theEngineIsTheAttributesThenThePropertysThenTheBest() {
    Environment asking = TRUSTED.withProperties(Map.of("ant.regexp.regexpimpl", "safe"));
    assertEquals(List.of("2:1-2"), registry.create(FINDER).map("ab"));
    assertEquals(List.of("1:1-2"), registry.create(FINDER, asking).map("ab"));
    assertEquals(
        List.of("2:1-2"), registry.create(FINDER.with("engine", "x.Fast"), asking).map("ab"));
  }

  @Test
  public void anEngineThatIsMissingOrRefusesIsNamed() {
    assertRefusal(
        FINDER,
        TRUSTED.withProperties(Map.of("ant.regexp.matcherimpl", "fasd")),
        "which the property ant.regexp.matcherimpl asks for");
    assertRefusal(FINDER.with("engine", "x.Absent"), TRUSTED, "Installed: fast, safe.");
    assertRefusal(FINDER.with("value", "("), TRUSTED, "fast engine takes: unclosed");
    assertThrows(
        MissingProviderException.class, () -> Stub.registryOf(Toys.finder()).create(FINDER));
  }

  @Test
  public void anUntrustedDefinitionGetsOnlyWhatABudgetHolds() {
    FileNameMapper mapper = registry.create(FINDER, Environment.untrusted());
    assertEquals(List.of(List.of("1:1-2"), List.of()), List.of(mapper.map("ab"), mapper.map("a")));
    assertRefusal(FINDER.with("engine", "fast"), Environment.untrusted(), "no step budget");
    assertRefusal(FINDER.with("value", "wild"), Environment.untrusted(), "cannot hold");
    assertRefusal(script("toy/auto"), Environment.untrusted(), "run a script");
  }

  @Test
  public void aLanguageIsFoundByItsNameAndManager() {
    assertEquals(List.of("toy"), registry.create(script("TOY/javax")).map("a"));
    assertRefusal(script("toy/bsf"), TRUSTED, "for manager=\"bsf\"");
    assertRefusal(
        script("tox/auto"),
        TRUSTED,
        "\"tox\". Add its jar, and the namemap-script-* jar that runs it. Did you mean \"toy\"?");
  }

  @Test
  public void filtersKeepTheirSortWhetherTrustedOrNot() {
    for (Environment environment : List.of(TRUSTED, Environment.untrusted())) {
      assertEquals(
          List.of("<a!>!"),
          registry.create(chain("bang", "token", "x.Bang"), environment).map("a"));
      assertEquals(
          List.of("<a>+<b>", "a", "drop", "b"),
          registry.create(chain("lines", "token"), environment).map("a\ndrop\nb"));
    }
  }

  @Test
  public void aFiltersFailureNamesIt() {
    Map.of(chain("bang"), "null", chain("token"), "huge", chain("lines", "token"), "a\nhuge")
        .forEach(
            (definition, name) ->
                assertTrue(
                    assertThrows(
                            MappingException.class, () -> registry.create(definition).map(name))
                        .getMessage()
                        .matches("(?s)<(bang|token)>.*(returned null|longer than).*")));
  }

  @Test
  public void aMapperAndAFilterAreToldApart() {
    assertRefusal(Definition.of("bang"), TRUSTED, "Put it in a <filtermapper>");
    assertRefusal(chain("finder"), TRUSTED, "use <chainedmapper>");
    assertRefusal(chain("mapper"), TRUSTED, "use <chainedmapper>");
    assertRefusal(chain("bamg"), TRUSTED, "no such filter. Did you mean \"bang\"?");
    assertRefusal(chain("x.Bamg"), TRUSTED, "Did you mean \"x.Bang\"?");
  }

  private List<String> outline(Definition definition, String name) {
    Explainer explainer = registry.explainer(definition, TRUSTED);
    return explainer.outline(explainer.explain(name), false);
  }

  @Test
  public void aTraceShowsEachFilterAndToken() {
    assertEquals(
        List.of("<chain>  \"a\" -> \"a!\"", "  <bang>  \"a\" -> \"a!\""),
        outline(chain("bang"), "a"));
    assertEquals(
        List.of("<chain>  \"none\" -> \"\"", "  <bang>  \"none\" -> ignored"),
        outline(chain("bang"), "none"));
    assertEquals(
        List.of(
            "<chain>  \"a\ndrop\" -> \"<a>+\", \"a\", \"drop\"",
            "  <token>  \"a\" -> \"<a>\"",
            "  <token>  \"drop\" -> ignored"),
        outline(chain("lines", "token"), "a\ndrop"));
    assertTrue(outline(chain("bang"), "null").get(1).startsWith("  <bang>  \"null\" -> failed: "));
  }

  @Test
  public void everyKindRunsWithItsContextClassLoaderAndHoldsItsPlugin() {
    ClassLoader own = new ClassLoader() {};
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    AtomicInteger holds = new AtomicInteger();
    RegistryBuilder builder = MapperRegistry.builder();
    Origin origin =
        new Origin() {
          @Override
          public String label() {
            return "toys.jar";
          }

          @Override
          public Optional<ClassLoader> contextClassLoader() {
            return Optional.of(own);
          }

          @Override
          public Optional<AutoCloseable> hold() {
            holds.incrementAndGet();
            return Optional.of(holds::decrementAndGet);
          }
        };
    toys.all()
        .forEach(
            provider ->
                builder.add(provider, provider instanceof MapperProvider ? () -> "plain" : origin));
    builder.add(
        new Stub(Descriptor.of("one", "O."), context -> (SingleTargetMapper) toys::noted), origin);
    builder.add(
        new Stub(Descriptor.of("many", "M."), context -> name -> toys.noted(List.of(name))),
        origin);
    Map.of(
            FINDER,
            "[2:1-2]",
            script("toy/auto"),
            "[toy]",
            chain("bang", "token"),
            "[<ab!>]",
            chain("lines", "token"),
            "[<ab>, ab]",
            Definition.of("one"),
            "[ab]",
            Definition.of("many"),
            "[ab]")
        .forEach(
            (definition, targets) -> {
              CloseableMapper mapper = builder.copy().build().open(definition, TRUSTED);
              assertEquals(targets, mapper.map("ab").toString());
              assertTrue(holds.get() > 0);
              mapper.close();
              assertEquals(0, holds.get());
              assertThrows(MappingException.class, () -> mapper.map("ab"));
            });
    assertEquals(Set.of(own), toys.loaders);
    assertSame(callers, Thread.currentThread().getContextClassLoader());
  }
}
