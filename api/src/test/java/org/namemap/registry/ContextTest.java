package org.namemap.registry;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.api.Warning;
import org.namemap.spi.Descriptor;

public class ContextTest {
  private static final Definition OUTER = Definition.of("outer").at(new Location("f", 1, 2));
  private static final MapperRegistry REGISTRY =
      Stub.registryOf(
          new Stub(
              Descriptor.of("outer", "O."),
              context -> context.createMapper(Definition.of("inner"))),
          new Stub(
              Descriptor.of("inner", "I."),
              context -> {
                context.warn("really?");
                return List::of;
              }));

  @Test
  public void aProviderCanCreateAMapper() {
    assertEquals(List.of("a"), REGISTRY.create(OUTER).map("a"));
  }

  @Test
  public void aWarningReachesTheHostWithItsPlaceHoweverTheMapperIsMade() {
    Environment environment = Environment.defaults();
    for (List<Warning> warnings :
        List.of(
            REGISTRY.resolve(OUTER, environment).warnings(),
            REGISTRY.open(OUTER, environment).warnings(),
            REGISTRY.live(OUTER, environment).warnings(),
            REGISTRY.explainer(OUTER, environment).warnings())) {
      assertEquals("[f:1:2: warning: <inner>: really?]", warnings.toString());
    }
  }
}
