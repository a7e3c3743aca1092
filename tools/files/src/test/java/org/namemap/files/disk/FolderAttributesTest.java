package org.namemap.files.disk;

import static org.junit.Assert.assertEquals;

import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

/** A folder that stands for two is no more open than either. */
public class FolderAttributesTest {
  private static final FileTime EARLY = FileTime.fromMillis(1);
  private static final FileTime LATE = FileTime.fromMillis(2);

  @Test
  public void theOwnerHasTheRightsOfBothAndOthersThoseInCommon() {
    assertEquals(
        new FolderAttributes(0750, 1, 2, LATE),
        new FolderAttributes(0555, 1, 2, EARLY).and(new FolderAttributes(0370, 1, 2, LATE)));
  }

  @Test
  public void ownersAndGroupsThatDifferAreDropped() {
    assertEquals(
        new FolderAttributes(0744, -1, -1, LATE),
        new FolderAttributes(0774, 1, 2, LATE).and(new FolderAttributes(0774, 3, 4, EARLY)));
  }

  @Test
  public void anotherGroupGetsNoMoreThanEverybody() {
    assertEquals(
        List.of(0755, 0700, 01711),
        Stream.of(02775, 0770, 01751).map(FolderAttributes::withoutGroup).toList());
  }
}
