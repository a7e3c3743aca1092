package com.example.contenthash;

import static org.namemap.testkit.MapperAssert.assertMapper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.spi.SourceFolder;
import org.namemap.testkit.MapperContract;

public class ContentHashTest extends MapperContract {
  private static final Definition HASH = Definition.of("contenthashmapper");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  public ContentHashTest() {
    super(new ContentHashProvider(), HASH);
  }

  @Override
  protected List<String> names() {
    return List.of("pom.xml");
  }

  @Test
  public void readsFromTheSourceFolderThatTheHostGives() throws IOException {
    Path folder = temporary.newFile("empty").toPath().getParent();
    assertMapper(
            HASH,
            Environment.defaults().withHostObject(SourceFolder.class, new SourceFolder(folder)))
        .maps("empty", "empty.e3b0c442")
        .failsOn("absent", "cannot read");
  }
}
