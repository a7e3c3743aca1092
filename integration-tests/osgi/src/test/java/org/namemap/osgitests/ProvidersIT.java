package org.namemap.osgitests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.script.ScriptEngineFactory;
import org.junit.Test;
import org.namemap.api.FileNameMapper;
import org.namemap.fixtures.Manual;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Runs on Declarative Services 1.4, with neither Configuration Admin nor Gogo, which are optional.
 */
public class ProvidersIT extends InFramework {
  @Override
  protected String services() {
    return "none";
  }

  @Override
  protected String componentRuntime() {
    return "oldest-scr";
  }

  private void assertHolds(List<Manual.Example> examples) {
    for (Manual.Example example : examples) {
      assertEquals(example.xml(), example.targets(), create(example.xml()).map(example.source()));
    }
  }

  @Test
  public void everyCapabilityIsAServiceAndEveryServiceACapability() {
    Set<String> promised = new TreeSet<>();
    for (Bundle bundle : context.getBundles()) {
      assertEquals(bundle.toString(), Bundle.ACTIVE, bundle.getState());
      for (var capability :
          bundle.adapt(BundleRevision.class).getDeclaredCapabilities("org.namemap.plugin")) {
        Map<String, Object> about = capability.getAttributes();
        promised.add(about.get("kind") + " " + about.get("name") + " " + about.get("type"));
      }
    }
    assertTrue(promised.toString(), promised.size() > 50);
    assertEquals(
        promised,
        registry.installed().stream()
            .map(
                each ->
                    each.kind().name().toLowerCase(Locale.ROOT)
                        + " "
                        + each.descriptor().name()
                        + " "
                        + each.descriptor().type().orElse(null))
            .collect(Collectors.toCollection(TreeSet::new)));
  }

  @Test
  public void theManualHoldsWithEachEngineAndManager() {
    assertHolds(Manual.all());
    for (String engine : List.of("jdk", "oro", "jakarta", "gnu")) {
      assertHolds(Manual.regexps("engine='" + engine + "'"));
    }
    assertHolds(Manual.scripts("bsf"));
  }

  @Test
  public void javaScriptFindsItsRegularExpressions() {
    assertEquals(
        List.of("a-b-c"),
        create(
                "<scriptmapper language='javascript'>self.addMappedName(String(source).replace(/[0-9]+/g, '-'))</scriptmapper>")
            .map("a1b22c"));
  }

  @Test
  public void aCompositeMixesInThirdPartiesByTypeAndByClass() {
    FileNameMapper mapper =
        create(
            """
        <compositemapper>
          <flattenmapper/>
          <mapper type='stripversion'/>
          <mapper classname='com.example.stripversion.StripVersionProvider' keepclassifier='no'/>
          <filtermapper><stripaccents/></filtermapper>
        </compositemapper>
        """);
    assertEquals(
        List.of("a-1-x.jar", "d/a-x.jar", "d/a.jar", "d/a-1-x.jar"), mapper.map("d/a-1-x.jar"));
  }

  @Test
  public void theRankingOfAServiceCountsAndIsFollowed() {
    MapperProvider rival =
        new MapperProvider() {
          @Override
          public Descriptor descriptor() {
            return Descriptor.of("flattenmapper", "A rival.").withPriority(-5);
          }

          @Override
          public FileNameMapper create(Context unused) {
            return source -> List.of("rival");
          }
        };
    var service =
        context.registerService(
            MapperProvider.class,
            rival,
            FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1)));
    try {
      assertEquals(List.of("rival"), create("<flattenmapper/>").map("a/b"));
      service.setProperties(FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 0)));
      assertEquals(List.of("b"), create("<flattenmapper/>").map("a/b"));
    } finally {
      service.unregister();
    }
  }

  @Test
  public void scriptsSeeAllOfTheJdk() {
    for (String language : List.of("javascript", "beanshell")) {
      assertEquals(
          List.of("CN=x"),
          create(
                  "<scriptmapper language='"
                      + language
                      + "'>self.addMappedName(new javax.naming.ldap.LdapName(\"CN=x\").toString());</scriptmapper>")
              .map("a"));
    }
  }

  @Test
  public void ofTwoScriptEnginesTheHigherRankedWins() {
    var high =
        context.registerService(
            ScriptEngineFactory.class,
            ToyEngine.factory("high"),
            FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 9)));
    var low = context.registerService(ScriptEngineFactory.class, ToyEngine.factory("low"), null);
    try {
      assertEquals(
          List.of("high"), create("<scriptmapper language='toy'>x</scriptmapper>").map("a"));
    } finally {
      high.unregister();
      low.unregister();
    }
  }
}
