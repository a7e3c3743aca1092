package org.namemap.mapper.lettercase;

import static org.namemap.testkit.MapperAssert.assertMapper;

import java.util.Locale;
import java.util.Map;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.testkit.MapperContract;

public class CaseTest extends MapperContract {
  private static final Definition UPPER = Definition.of("casemapper").with("to", "upper");

  public CaseTest() {
    super(new CaseProvider(), UPPER.with("part", "stem"));
  }

  @Test
  public void changesThePartThatIsAskedFor() {
    Map.of(
            "all",
            "D.X/A.TAR.GZ",
            "name",
            "d.x/A.TAR.GZ",
            "stem",
            "d.x/A.TAR.gz",
            "extension",
            "d.x/a.tar.GZ")
        .forEach(
            (part, target) -> assertMapper(UPPER.with("part", part)).maps("d.x/a.tar.gz", target));
  }

  @Test
  public void aDotInAFolderOrAtTheStartMakesNoExtension() {
    assertMapper(UPPER.with("part", "extension")).maps("d.x/a", "d.x/a").maps("d/.rc", "d/.rc");
  }

  @Test
  public void aBackslashSeparatesOnWindowsAlone() {
    assertMapper(UPPER.with("part", "name")).maps("d\\a", "D\\A");
    assertMapper(UPPER.with("part", "name"), Environment.defaults().withFileSeparator('\\'))
        .maps("d\\a", "d\\A");
  }

  @Test
  public void isTheSameInATurkishLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertMapper(UPPER).maps("ini", "INI");
      assertMapper(UPPER.with("to", "lower")).maps("INI", "ini");
    } finally {
      Locale.setDefault(before);
    }
  }
}
