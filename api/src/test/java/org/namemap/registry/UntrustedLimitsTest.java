package org.namemap.registry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Collections;
import java.util.List;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.registry.guard.PatternBudget;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.SingleTargetMapper;

/** The limits that hold for all elements of an untrusted definition together. */
public class UntrustedLimitsTest {
  private static final Definition LARGE = Definition.of("large");
  private static final String MILLION = "x".repeat(1_000_000);

  /** The mapper "all" calls each nested one, and answers with their number. */
  private static FileNameMapper untrusted(FileNameMapper large, Definition definition) {
    Stub all =
        new Stub(
            Descriptor.of("all", "A.").withTraits(Trait.CONTAINS_MAPPERS),
            context -> {
              List<FileNameMapper> nested = context.mappers();
              return source -> {
                nested.forEach(each -> each.map(source));
                return List.of(String.valueOf(nested.size()));
              };
            });
    return Stub.registryOf(all, new Stub(Descriptor.of("large", "L."), context -> large))
        .create(definition, Environment.untrusted());
  }

  private static Definition all(int copies, Definition nested) {
    return Definition.of("all").containing(Collections.nCopies(copies, nested));
  }

  @Test
  public void theTargetsThatAContainerHoldsCountTogether() {
    for (FileNameMapper large :
        List.<FileNameMapper>of(
            source -> List.of(MILLION), (SingleTargetMapper) source -> MILLION)) {
      assertEquals(List.of("8"), untrusted(large, all(8, LARGE)).map("a"));
      assertThrows(MappingException.class, () -> untrusted(large, all(9, LARGE)).map("a"));
    }
  }

  @Test
  public void targetsStopCountingWhenTheirContainerReturns() {
    assertEquals(
        List.of("3"), untrusted(source -> List.of(MILLION), all(3, all(8, LARGE))).map("a"));
  }

  @Test
  public void oneNameDoesNotCountAgainstTheNext() {
    FileNameMapper mapper = untrusted(source -> List.of(MILLION), LARGE);
    for (int name = 0; name < 10; name++) {
      assertEquals(List.of(MILLION), mapper.map("a"));
    }
  }

  @Test
  public void longPatternsHaveOneBudget() {
    PatternBudget budget = new PatternBudget();
    budget.count("a".repeat(20_200), LARGE);
    budget.count("a".repeat(20_200), LARGE);
    assertThrows(DefinitionException.class, () -> budget.count("a".repeat(201), LARGE));
  }

  @Test
  public void shortPatternsHaveALargerOne() {
    PatternBudget budget = new PatternBudget();
    for (int pattern = 0; pattern < 1_500; pattern++) {
      budget.count("a".repeat(200), LARGE);
    }
    assertThrows(DefinitionException.class, () -> budget.count("a", LARGE));
  }
}
