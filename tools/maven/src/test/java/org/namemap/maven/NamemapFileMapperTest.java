package org.namemap.maven;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.util.List;
import java.util.Properties;
import org.junit.Test;
import org.namemap.testkit.MapperAssert;

public class NamemapFileMapperTest {
  private final NamemapFileMapper mapper = new NamemapFileMapper();

  private MapperAssert assertBridge() {
    return assertMapper(source -> List.of(mapper.getMappedFileName(source)));
  }

  @Test
  public void anIgnoredNameIsKeptUnlessThatIsForbidden() {
    mapper.setXml("<globmapper from='*.txt' to='*.md'/>");
    assertBridge().maps("a.txt", "a.md").maps("b.png", "b.png").maps("folder/", "./");
    mapper.setFailIfIgnored(true);
    assertBridge().failsOn("b.png", "ignores it");
  }

  @Test
  public void severalTargetsFailUnlessTheFirstIsAskedFor() {
    mapper.setXml("<mapper><flattenmapper/><identitymapper/></mapper>");
    assertBridge().failsOn("d/a", "[a, d/a]", "takeFirstTarget").maps("same", "same");
    mapper.setTakeFirstTarget(true);
    assertBridge().maps("d/a", "a");
  }

  @Test
  public void aPropertyMustHaveAValue() {
    mapper.setXml("<mergemapper to='${v}'/>");
    assertRefused(() -> mapper.getMappedFileName("a"), "\"v\" is not defined", "<properties>");
    Properties given = new Properties();
    given.setProperty("v", "given");
    mapper.setProperties(given);
    assertBridge().maps("a", "given");
  }

  @Test
  public void twoNamesShareATargetOnlyIfThatIsNotForbidden() {
    mapper.setXml("<flattenmapper/>");
    assertBridge().maps("a/x", "x").maps("c/x", "x");
    mapper.setFailOnCollision(true);
    assertBridge().maps("a/x", "x").maps("a/x", "x").failsOn("b/x", "overwrite that of a/x");
  }

  @Test
  public void needsADefinition() {
    assertRefused(() -> mapper.getMappedFileName("a"), "<xml> and <file>");
  }

  @Test
  public void anEnvironmentVariableIsAProperty() {
    mapper.setXml("<mergemapper to='${env.XDG_STATE_HOME}'/>");
    assertEquals(System.getenv("XDG_STATE_HOME"), mapper.getMappedFileName("a"));
  }
}
