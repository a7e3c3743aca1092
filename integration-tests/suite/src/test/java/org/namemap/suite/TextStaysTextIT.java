package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.TestJar;

/** A name from a plugin or a file is never run by the shell, or obeyed by the terminal. */
public class TextStaysTextIT {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Outcome shell(String script) throws Exception {
    return Outcome.ofShell(temporary.getRoot().toPath(), script);
  }

  private String completions(String words) throws Exception {
    return shell(
            """
        source <(namemap completion --plugins plugins)
        COMP_LINE='namemap %s'; COMP_WORDS=($COMP_LINE); COMP_CWORD=3
        _complete_namemap; echo "${COMPREPLY[*]}"
        """
                .formatted(words))
        .success()
        .strip();
  }

  @Test
  public void completionRunsNothingThatAPluginNames() throws Exception {
    TestJar.plugin("odd", "source")
        .source(
            "example.odd.Plugin",
            """
            package example.odd;
            import org.namemap.spi.*;
            public class Plugin implements MapperProvider {
              public Descriptor descriptor() {
                return Descriptor.of("oddmapper", "A test.").withType("odd$(touch ran)`touch ran`");
              }
              public org.namemap.api.FileNameMapper create(Context context) { return java.util.List::of; }
            }
            """)
        .writeTo(temporary.newFolder("plugins").toPath().resolve("odd.jar"));
    assertMentions(shell("namemap completion --plugins plugins").success(), "touch ran");
    assertEquals("glob", completions("map -t gl"));
    assertFalse(Files.exists(temporary.getRoot().toPath().resolve("ran")));
  }

  @Test
  public void completionOffersTheParts() throws Exception {
    temporary.newFolder("plugins");
    assertEquals("stem", completions("map --part s"));
  }

  @Test
  public void felixSpellsOutControlCharactersOnATerminal() throws Exception {
    String java = "'" + Build.jdkTool("java") + "'";
    Path home = Build.launcher().getParent().getParent();
    String shown =
        shell(
                java
                    + " -Dnamemap.terminals=out,err -Dnamemap.home='"
                    + home
                    + "' -cp '"
                    + home
                    + "/lib/*' org.namemap.cli.Main felix -c $'namemap:map \"<identitymapper/>\" \"one\\e[31mtwo\"'")
            .success();
    assertEquals("one\\u001b[31mtwo\n", shown);
  }
}
