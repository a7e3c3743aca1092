package org.namemap.files.plan;

import static org.junit.Assert.assertEquals;

import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

/** A folder that stands for two is no more open than either. */
public class FolderTraitsTest {
  private static final FileTime EARLY = FileTime.fromMillis(1);
  private static final FileTime LATE = FileTime.fromMillis(2);

  @Test
  public void theOwnerHasTheRightsOfBothAndOthersThoseInCommon() {
    assertEquals(
        new FolderTraits(0750, 1, 2, LATE),
        new FolderTraits(0555, 1, 2, EARLY).and(new FolderTraits(0370, 1, 2, LATE)));
  }

  @Test
  public void ownersAndGroupsThatDifferAreDropped() {
    assertEquals(
        new FolderTraits(0744, -1, -1, LATE),
        new FolderTraits(0774, 1, 2, LATE).and(new FolderTraits(0774, 3, 4, EARLY)));
  }

  @Test
  public void anotherGroupGetsNoMoreThanEverybody() {
    assertEquals(
        List.of(0755, 0700, 01711),
        Stream.of(02775, 0770, 01751).map(FolderTraits::withoutGroup).toList());
  }
}
