package org.namemap.files.disk;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

public class FileIdentityTest {
  private static final FileIdentity FILE = new FileIdentity(5, 3_123_456, 7);

  @Test
  public void anotherSizeTimeOrKeyIsAnotherFile() {
    assertTrue(FILE.matches(new FileIdentity(5, 3_123_456, 7)));
    assertFalse(FILE.matches(new FileIdentity(6, 3_123_456, 7)));
    assertFalse(FILE.matches(new FileIdentity(5, 3_123_457, 7)));
    assertFalse(FILE.matches(new FileIdentity(5, 3_123_456, 8)));
  }

  @Test
  public void aKeyThatIsUnknownOnEitherSideDoesNotCount() {
    assertTrue(FILE.withoutKey().matches(new FileIdentity(5, 3_123_456, 8)));
    assertTrue(FILE.matches(FILE.withoutKey()));
  }

  @Test
  public void aFileSystemMayHaveRoundedTheTime() {
    for (long rounded : List.of(3_123_000L, 3_120_000L, 3_000_000L, 2_000_000L, 4_000_000L)) {
      assertTrue(FILE.matches(new FileIdentity(5, rounded, 7)));
    }
    assertFalse(FILE.matches(new FileIdentity(5, 5_000_000, 7)));
  }
}
