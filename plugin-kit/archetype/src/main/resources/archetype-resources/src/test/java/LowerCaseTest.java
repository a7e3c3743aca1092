package ${package};

import static org.namemap.testkit.MapperAssert.assertMapper;

import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.testkit.MapperContract;

public class LowerCaseTest extends MapperContract {
  private static final Definition MAPPER = Definition.of("${mapperType}mapper");

  public LowerCaseTest() {
    super(new LowerCaseProvider(), MAPPER);
  }

  @Test
  public void changesFoldersUnlessToldNotTo() {
    assertMapper(MAPPER).maps("Docs/README.TXT", "docs/readme.txt");
    assertMapper(MAPPER.with("folders", "no")).maps("Docs/README.TXT", "Docs/readme.txt");
  }
}
