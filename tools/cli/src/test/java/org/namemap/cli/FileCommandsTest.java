package org.namemap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.cli.io.Platform;

public class FileCommandsTest {
  private static final String IN_A = "a" + File.separator + "*";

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
    run("move", "-t", "flatten", "--overwrite", source, destination)
        .ended(1, "", "b/x -> x: a/x has the same target", "nothing was touched");
    run("copy", "-t", "flatten", "--dry-run", source, destination)
        .ended(1, "a/x -> x\nb/x -> x\n", "1 conflict");
    assertFalse(Files.exists(destination));
  }

  @Test
  public void copiesUntilNothingIsOutdated() {
    run("outdated", "-t", "identity", source, destination)
        .ended(1, "a/x\nb/x\n", "2 files outdated");
    run("copy", "-t", "identity", "--exclude", "b/", source, destination)
        .ended(0, "", "1 file copied, 0 ignored.");
    run("outdated", "-t", "identity", "--format", "json", source, destination)
        .ended(
            1,
            "{\"outdated\":[\n{\"source\":\"b/x\",\"targets\":[\"b/x\"]}],\n\"current\":[\"a/x\"],\n\"ignored\":[]}\n");
    run("copy", "-t", "identity", source, destination).ended(1, "", "--overwrite");
    run("copy", "-t", "identity", "--overwrite", source, destination)
        .ended(0, "", "2 files copied");
    run("outdated", "-t", "identity", source, destination).ended(0, "", "2 up to date");
  }

  @Test
  public void movesInPlaceAndReportsAsJson() throws IOException {
    run("move", "-t", "glob", "--from", IN_A, "--to", "*", "--format", "json", source, source)
        .ended(
            0,
            "{\"done\":true,\n\"mappings\":[\n{\"source\":\"a/x\",\"targets\":[\"x\"]}],\n\"unchanged\":[],\n\"ignored\":[\"b/x\"],\n\"conflicts\":[]}\n",
            "1 file moved, 1 ignored.");
    assertEquals("a", Files.readString(source.resolve("x")));
  }

  @Test
  public void warnsWhenNothingMatches() {
    run("copy", "-t", "glob", "--from", "*.txt", "--to", "*", source, destination)
        .ended(0, "", "warning: no file matched", "a/x");
    run("outdated", "-t", "identity", "--include", "*.txt", source, destination)
        .ended(0, "", "warning: no file matched", "--include");
  }

  @Test
  public void showsProgressOnATerminalAlone() {
    assertMentions(
        Run.with(new byte[0], "err", "copy", "-t", "identity", source, destination).err(), "] 2/2");
    assertFalse(
        run("copy", "-t", "identity", "--overwrite", source, destination).err().contains("] 2/2"));
  }

  @Test
  public void needsFolders() {
    run("copy", "-t", "identity", destination, source).ended(2, "", "no such folder");
    run("move", "-t", "identity", source, source.resolve("a/x")).ended(2, "", "needs a folder");
    run("move", "-t", "identity", "", destination).ended(2, "", "cannot be empty");
  }

  @Test
  public void aMoveEndsWithTheCommandThatTakesItBack() {
    run("move", "-t", "glob", "--from", IN_A, "--to", "*", "--list", source, destination)
        .ended(
            0,
            "a/x -> x\n",
            "1 file changed folder. To take it back: namemap undo "
                + destination.toString().replace('\\', '/')
                + System.lineSeparator());
    run("undo", "--dry-run", destination).ended(0, "x -> a/x\n", "1 file would be moved back");
    run("undo", destination).ended(0, "", "1 file moved back");
    assertTrue(Files.exists(source.resolve("a/x")));
    run("undo", destination).ended(1, "", "nothing to undo");
  }

  @Test
  public void aDryRunMarksWhatItWouldReplace() {
    run("copy", "-t", "identity", "--include", "a/", source, destination).printed("");
    run("move", "-n", "--overwrite", "-t", "identity", source, destination)
        .ended(0, "a/x -> a/x (replaces)\nb/x -> b/x\n", "1 file would be replaced");
    assertMentions(
        run("move", "-n", "--overwrite", "--format", "json", "-t", "identity", source, destination)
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
    run("copy", "--strict", "-t", "identity", "--exclude", "b", source, destination)
        .ended(1, "", "--strict");
    assertFalse(Files.exists(destination));
  }

  @Test
  public void aReferenceWithoutAValueIsRefused() {
    run("copy", "-x", "<globmapper from='*' to='${out}/*'/>", source, destination)
        .ended(2, "", "-Dout=");
    run("move", "-x", "<globmapper from='*' to='@{out}/*'/>", source, destination)
        .ended(2, "", "@{out}");
    run("copy", "-n", "-x", "<globmapper from='" + IN_A + "' to='$${out}/*'/>", source, destination)
        .printed("a/x -> ${out}/x\n");
  }

  @Test
  public void anExpandedPatternGetsTheHintToQuoteIt() {
    assumeFalse("no shell on Windows expands a pattern", Platform.isWindows());
    run(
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
    run("move", "--from", "*.a", "--to", "*.b", source, source).ended(2, "", "-t glob");
  }

  private static Run run(Object... arguments) {
    return Run.of(arguments).withSlashes();
  }

  @Test
  public void theJsonHasEveryWarning() {
    assertMentions(
        run("copy", "-n", "--format", "json", "-t", "identity", "--from", "x", source, destination)
            .out(),
        "\"warnings\"",
        "identity ignores --from");
  }
}
