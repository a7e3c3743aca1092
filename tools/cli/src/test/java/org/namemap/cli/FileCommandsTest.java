package org.namemap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class FileCommandsTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path source;
  private Path destination;

  @Before
  public void createTree() throws IOException {
    source = temporary.newFolder("src").toPath();
    destination = source.resolveSibling("dest");
    for (String folder : List.of("a", "b")) {
      Files.writeString(Files.createDirectory(source.resolve(folder)).resolve("x"), folder);
    }
  }

  @Test
  public void aConflictTouchesNothing() {
    Run.of("move", "-t", "flatten", "--overwrite", source, destination)
        .ended(1, "", "b/x -> x: a/x has the same target", "nothing was touched");
    Run.of("copy", "-t", "flatten", "--dry-run", source, destination)
        .ended(1, "a/x -> x\nb/x -> x\n", "1 conflict");
    assertFalse(Files.exists(destination));
  }

  @Test
  public void copiesUntilNothingIsOutdated() {
    Run.of("outdated", "-t", "identity", source, destination)
        .ended(1, "a/x\nb/x\n", "2 files outdated");
    Run.of("copy", "-t", "identity", "--exclude", "b/", source, destination)
        .ended(0, "", "1 file copied, 0 ignored.");
    Run.of("outdated", "-t", "identity", "--format", "json", source, destination)
        .ended(
            1,
            "{\"outdated\":[\n{\"source\":\"b/x\",\"targets\":[\"b/x\"]}],\n\"current\":[\"a/x\"],\n\"ignored\":[]}\n");
    Run.of("copy", "-t", "identity", source, destination).ended(1, "", "--overwrite");
    Run.of("copy", "-t", "identity", "--overwrite", source, destination)
        .ended(0, "", "2 files copied");
    Run.of("outdated", "-t", "identity", source, destination).ended(0, "", "2 up to date");
  }

  @Test
  public void movesInPlaceAndReportsAsJson() throws IOException {
    Run.of("move", "-t", "glob", "--from", "a/*", "--to", "*", "--format", "json", source, source)
        .ended(
            0,
            "{\"done\":true,\n\"mappings\":[\n{\"source\":\"a/x\",\"targets\":[\"x\"]}],\n\"unchanged\":[],\n\"ignored\":[\"b/x\"],\n\"conflicts\":[]}\n",
            "1 file moved, 1 ignored.");
    assertEquals("a", Files.readString(source.resolve("x")));
  }

  @Test
  public void warnsWhenNothingMatches() {
    Run.of("copy", "-t", "glob", "--from", "*.txt", "--to", "*", source, destination)
        .ended(0, "", "warning: no file matched", "a/x");
    Run.of("outdated", "-t", "identity", "--include", "*.txt", source, destination)
        .ended(0, "", "warning: no file matched", "--include");
  }

  @Test
  public void showsProgressOnATerminalAlone() {
    assertMentions(
        Run.with(new byte[0], "err", "copy", "-t", "identity", source, destination).err(), "] 2/2");
    assertFalse(
        Run.of("copy", "-t", "identity", "--overwrite", source, destination).err().contains("\r"));
  }

  @Test
  public void needsFolders() {
    Run.of("copy", "-t", "identity", destination, source).ended(2, "", "no such folder");
    Run.of("move", "-t", "identity", source, source.resolve("a/x")).ended(2, "", "needs a folder");
    Run.of("move", "-t", "identity", "", destination).ended(2, "", "cannot be empty");
  }

  @Test
  public void aMoveEndsWithTheCommandThatTakesItBack() {
    Run.of("move", "-t", "glob", "--from", "a/*", "--to", "*", "--list", source, destination)
        .ended(
            0,
            "a/x -> x\n",
            "1 file changed folder. To take it back: namemap undo " + destination + "\n");
    Run.of("undo", "--dry-run", destination).ended(0, "x -> a/x\n", "1 file would be moved back");
    Run.of("undo", destination).ended(0, "", "1 file moved back");
    assertTrue(Files.exists(source.resolve("a/x")));
    Run.of("undo", destination).ended(1, "", "nothing to undo");
  }

  @Test
  public void aDryRunMarksWhatItWouldReplace() {
    Run.of("copy", "-t", "identity", "--include", "a/", source, destination).printed("");
    Run.of("move", "-n", "--overwrite", "-t", "identity", source, destination)
        .ended(0, "a/x -> a/x (replaces)\nb/x -> b/x\n", "1 file would be replaced");
    assertMentions(
        Run.of(
                "move",
                "-n",
                "--overwrite",
                "--format",
                "json",
                "-t",
                "identity",
                source,
                destination)
            .out(),
        "\"replaces\":[\"a/x\"]");
  }

  @Test
  public void onATerminalAMoveWithAWarningAsks() {
    Object[] move = {"move", "-t", "identity", "--exclude", "b", source, destination};
    Run.with("\n".getBytes(UTF_8), "in,err", move)
        .ended(1, "", "Did you mean b/?", "[y/N]", "Nothing was touched");
    assertFalse(Files.exists(destination));
    Run.with("y\n".getBytes(UTF_8), "in,err", move).ended(0, "", "2 files moved");
  }

  @Test
  public void strictTouchesNothingAfterAWarning() {
    Run.of("copy", "--strict", "-t", "identity", "--exclude", "b", source, destination)
        .ended(1, "", "--strict");
    assertFalse(Files.exists(destination));
  }

  @Test
  public void aReferenceWithoutAValueIsRefused() {
    Run.of("copy", "-x", "<globmapper from='*' to='${out}/*'/>", source, destination)
        .ended(2, "", "-Dout=");
    Run.of("move", "-x", "<globmapper from='*' to='@{out}/*'/>", source, destination)
        .ended(2, "", "@{out}");
    Run.of("copy", "-n", "-x", "<globmapper from='a/*' to='$${out}/*'/>", source, destination)
        .printed("a/x -> ${out}/x\n");
  }

  @Test
  public void anExpandedPatternGetsTheHintToQuoteIt() {
    Run.of(
            "move",
            "-t",
            "glob",
            "--from",
            source.resolve("a/x"),
            source.resolve("b/x"),
            "--to",
            "*",
            source,
            source)
        .ended(2, "", "Quote it");
  }

  @Test
  public void fromWithoutATypeSuggestsGlob() {
    Run.of("move", "--from", "*.a", "--to", "*.b", source, source).ended(2, "", "-t glob");
  }
}
