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
        .exitedWith(1)
        .printedNothing()
        .reported("b/x -> x: a/x has the same target", "nothing was touched");
    run("copy", "-t", "flatten", "--dry-run", source, destination)
        .exitedWith(1)
        .printed("a/x -> x\nb/x -> x\n")
        .reported("1 conflict");
    assertFalse(Files.exists(destination));
  }

  @Test
  public void copiesUntilNothingIsOutdated() {
    run("outdated", "-t", "identity", source, destination)
        .exitedWith(1)
        .printed("a/x\nb/x\n")
        .reported("2 files outdated");
    run("copy", "-t", "identity", "--exclude", "b/", source, destination)
        .exitedWith(0)
        .printedNothing()
        .reported("1 file copied, 0 ignored.");
    run("outdated", "-t", "identity", "--format", "json", source, destination)
        .exitedWith(1)
        .printed(
            "{\"outdated\":[\n{\"source\":\"b/x\",\"targets\":[\"b/x\"]}],\n\"current\":[\"a/x\"],\n\"ignored\":[]}\n");
    run("copy", "-t", "identity", source, destination)
        .exitedWith(1)
        .printedNothing()
        .reported("--overwrite");
    run("copy", "-t", "identity", "--overwrite", source, destination)
        .exitedWith(0)
        .printedNothing()
        .reported("2 files copied");
    run("outdated", "-t", "identity", source, destination)
        .exitedWith(0)
        .printedNothing()
        .reported("2 up to date");
  }

  @Test
  public void movesInPlaceAndReportsAsJson() throws IOException {
    run("move", "-t", "glob", "--from", IN_A, "--to", "*", "--format", "json", source, source)
        .exitedWith(0)
        .printed(
            "{\"done\":true,\n\"mappings\":[\n{\"source\":\"a/x\",\"targets\":[\"x\"]}],\n\"unchanged\":[],\n\"ignored\":[\"b/x\"],\n\"conflicts\":[]}\n")
        .reported("1 file moved, 1 ignored.");
    assertEquals("a", Files.readString(source.resolve("x")));
  }

  @Test
  public void warnsWhenNothingMatches() {
    run("copy", "-t", "glob", "--from", "*.txt", "--to", "*", source, destination)
        .exitedWith(0)
        .printedNothing()
        .reported("warning: no file matched", "a/x");
    run("outdated", "-t", "identity", "--include", "*.txt", source, destination)
        .exitedWith(0)
        .printedNothing()
        .reported("warning: no file matched", "--include");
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
    run("copy", "-t", "identity", destination, source)
        .exitedWith(2)
        .printedNothing()
        .reported("no such folder");
    run("move", "-t", "identity", source, source.resolve("a/x"))
        .exitedWith(2)
        .printedNothing()
        .reported("needs a folder");
    run("move", "-t", "identity", "", destination)
        .exitedWith(2)
        .printedNothing()
        .reported("cannot be empty");
  }

  @Test
  public void aMoveEndsWithTheCommandThatTakesItBack() {
    run("move", "-t", "glob", "--from", IN_A, "--to", "*", "--list", source, destination)
        .exitedWith(0)
        .printed("a/x -> x\n")
        .reported(
            "1 file changed folder. To take it back: namemap undo "
                + destination.toString().replace('\\', '/')
                + System.lineSeparator());
    run("undo", "--dry-run", destination)
        .exitedWith(0)
        .printed("x -> a/x\n")
        .reported("1 file would be moved back");
    run("undo", destination).exitedWith(0).printedNothing().reported("1 file moved back");
    assertTrue(Files.exists(source.resolve("a/x")));
    run("undo", destination).exitedWith(1).printedNothing().reported("nothing to undo");
  }

  @Test
  public void aDryRunMarksWhatItWouldReplace() {
    run("copy", "-t", "identity", "--include", "a/", source, destination).printed("");
    run("move", "-n", "--overwrite", "-t", "identity", source, destination)
        .exitedWith(0)
        .printed("a/x -> a/x (replaces)\nb/x -> b/x\n")
        .reported("1 file would be replaced");
    assertMentions(
        run("move", "-n", "--overwrite", "--format", "json", "-t", "identity", source, destination)
            .out(),
        "\"replaces\":[\"a/x\"]");
  }

  @Test
  public void onATerminalAMoveWithAWarningAsks() {
    Object[] move = {"move", "-t", "identity", "--exclude", "b", source, destination};
    Run.with("\n".getBytes(UTF_8), "in,err", move)
        .exitedWith(1)
        .printedNothing()
        .reported("Did you mean b/?", "[y/N]", "Nothing was touched");
    assertFalse(Files.exists(destination));
    Run.with("y\n".getBytes(UTF_8), "in,err", move)
        .exitedWith(0)
        .printedNothing()
        .reported("2 files moved");
  }

  @Test
  public void strictTouchesNothingAfterAWarning() {
    run("copy", "--strict", "-t", "identity", "--exclude", "b", source, destination)
        .exitedWith(1)
        .printedNothing()
        .reported("--strict");
    assertFalse(Files.exists(destination));
  }

  @Test
  public void aReferenceWithoutAValueIsRefused() {
    run("copy", "-x", "<globmapper from='*' to='${out}/*'/>", source, destination)
        .exitedWith(2)
        .printedNothing()
        .reported("-Dout=");
    run("move", "-x", "<globmapper from='*' to='@{out}/*'/>", source, destination)
        .exitedWith(2)
        .printedNothing()
        .reported("@{out}");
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
        .exitedWith(2)
        .printedNothing()
        .reported("Quote it");
  }

  @Test
  public void fromWithoutATypeSuggestsGlob() {
    run("move", "--from", "*.a", "--to", "*.b", source, source)
        .exitedWith(2)
        .printedNothing()
        .reported("-t glob");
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
