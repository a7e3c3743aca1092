package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

/** Nobody may write in the JDK's image, not even the superuser who may be running this. */
public class PermissionsTest {
  private final Path readOnly = Path.of(URI.create("jrt:/java.base/java/util/function"));
  private final Path root = Tree.unix();

  private static List<Conflict.Cause> causesOf(Plan plan) {
    return plan.conflicts().stream().map(Conflict::cause).toList();
  }

  @Test
  public void aFolderThatCannotBeWrittenIsReportedOnce() throws IOException {
    Plan plan = TreeMapping.of(List::of, Tree.create(root, "a", "new/b"), readOnly).planCopy();
    assertEquals(List.of(Conflict.Cause.DENIED), causesOf(plan));
    assertMentions(plan.conflicts().get(0).message(), "function", "permission to write");
  }

  @Test
  public void aMoveMustWriteInItsSourceAndACopyNeedNot() throws IOException {
    TreeMapping mapping = TreeMapping.of(List::of, readOnly, root);
    assertEquals(List.of(Conflict.Cause.DENIED), causesOf(mapping.planMove()));
    assertEquals(List.of(), causesOf(mapping.planCopy()));
  }

  @Test
  public void aPlanThatDoesNothingNeedsNoPermission() throws IOException {
    assertEquals(List.of(), causesOf(TreeMapping.of(List::of, readOnly, readOnly).planMove()));
  }
}
