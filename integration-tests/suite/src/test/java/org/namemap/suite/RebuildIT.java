package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;

/** When the checkout's launcher rebuilds, and what it removes. Maven runs on a tiny checkout. */
public class RebuildIT {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path file(String name) {
    return temporary.getRoot().toPath().resolve(name);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }

  private Outcome shell(String script) throws Exception {
    return Outcome.ofShell(file(""), script);
  }

  private Outcome launch() throws Exception {
    return shell(
        "MAVEN_OPTS=-Dmaven.repo.local='"
            + System.getProperty("local.repository")
            + "' sh ./namemap");
  }

  @Before
  public void makeACheckoutThatIsBuilt() throws Exception {
    Files.copy(Build.file("namemap"), file("namemap"));
    write(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>org.namemap</groupId><artifactId>namemap-parent</artifactId><version>1</version><packaging>pom</packaging>
          <modules><module>tools/cli</module></modules>
          <build><plugins><plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin></plugins></build>
        </project>
        """);
    write(
        "tools/cli/pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <parent>
            <groupId>org.namemap</groupId><artifactId>namemap-parent</artifactId><version>1</version>
            <relativePath>../../pom.xml</relativePath>
          </parent>
          <artifactId>namemap-cli</artifactId><packaging>pom</packaging>
        </project>
        """);
    write("tools/cli/target/namemap/bin/namemap", "#!/bin/sh\necho ran\n");
    write("tools/cli/target/namemap-1.tar.gz", "");
    shell(
            "chmod +x tools/cli/target/namemap/bin/namemap && find . -exec touch -t 202001010000 {} +")
        .success();
  }

  @Test
  public void aRebuildRemovesTheOutputOfModulesAndKeepsTheTargetFolderOfTheRoot() throws Exception {
    write("target/lower/Mine.java", "");
    write("tools/cli/src/main/java/Changed.java", "");
    String messages = launch().err();
    assertMentions(messages, "building...");
    assertFalse(messages, messages.contains("the build failed"));
    assertFalse(Files.exists(file("tools/cli/target/namemap-1.tar.gz")));
    assertTrue(Files.exists(file("target/lower/Mine.java")));
  }

  @Test
  public void aProjectOfTheUserInTheCheckoutCausesNoRebuild() throws Exception {
    write("sandbox/lower/pom.xml", "");
    write("elsewhere/src/main/java/Mine.java", "");
    assertEquals(new Outcome(0, "ran\n", ""), launch());
  }
}
