package org.namemap.mappers;

import static org.namemap.testkit.MapperAssert.assertMapper;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.testkit.MapperAssert;

public class MappersTest {
  @Test
  public void eachBuilderNamesItsMapper() {
    Definition all =
        Mappers.composite(
            Mappers.identity(),
            Mappers.flatten(),
            Mappers.merge("m"),
            Mappers.glob("*.x", "*"),
            Mappers.toPackage("*", "*"),
            Mappers.unpackage("*", "*"),
            Mappers.regexp("(b)", "\\1"),
            Mappers.cutDirs(1));
    assertMapper(all)
        .maps("a/b/c.x", "a/b/c.x", "c.x", "m", "a/b/c", "a.b.c.x", "a/b/c/x", "b", "b/c.x");
  }

  @Test
  public void containersNest() {
    assertMapper(
            Mappers.firstMatch(
                Mappers.chained(Mappers.cutDirs(1), Mappers.glob("*", "${x}/*")),
                Mappers.merge("top")))
        .maps("a/b", "${x}/b")
        .maps("a", "top");
  }

  @Test
  public void eachBuilderNamesItsFilter() {
    Definition chain =
        Mappers.filter(
            Filters.trim(),
            Filters.containsRegex("^a"),
            Filters.replaceFirst("a", "b"),
            Filters.replaceAll("[0-9]", "#"),
            Filters.replaceString(".", "/"),
            Filters.prefix("<"),
            Filters.suffix(">"));
    assertMapper(chain).maps(" aa.12 ", "<ba/##>").ignores("x");
  }

  @Test
  public void aCheckedMapperHasAnExpectationForEachTarget() {
    Definition two =
        Mappers.composite(Mappers.glob("*.md", "*.html"), Mappers.glob("*.md", "*.pdf"));
    assertMapper(
            Mappers.checked(two, Map.of("a.md", List.of("a.html", "a.pdf"), "a.png", List.of())))
        .maps("b.md", "b.html", "b.pdf");
    MapperAssert.assertRefused(Mappers.checked(two, Map.of("a.md", List.of())), "no target");
  }
}
