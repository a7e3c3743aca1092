package org.namemap.files;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.namemap.api.Location;
import org.namemap.api.Warning;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.Messages;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.disk.StoppedException;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.JournalFormat;
import org.namemap.files.journal.RecordFile;
import org.namemap.files.journal.Records;
import org.namemap.files.undo.LastMove;
import org.namemap.files.undo.UndoChanges;

/**
 * The plan to take back the last move into a folder, finished or killed. Making it touches nothing.
 *
 * <pre>{@code
 * Undo.lastMoveInto(destination, records).orElseThrow().execute();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Undo {
  private final LastMove move;

  private Undo(LastMove move) {
    this.move = move;
  }

  /**
   * Plans to take back a move into {@code destination} that was killed, if there is one.
   *
   * @throws IOException if its journal cannot be read
   */
  public static Optional<Undo> killedMoveInto(Path destination) throws IOException {
    return LastMove.into(SourceAndDestination.resolveDestination(destination), null).map(Undo::new);
  }

  /**
   * Plans to take back a killed move into {@code destination}, or else the newest that has a
   * record.
   *
   * @param records the folder that was given to {@link TreeMapping#recordingIn}
   * @throws IOException if a journal cannot be read
   */
  public static Optional<Undo> lastMoveInto(Path destination, Path records) throws IOException {
    return LastMove.into(SourceAndDestination.resolveDestination(destination), new Records(records))
        .map(Undo::new);
  }

  /**
   * Lists the finished moves that can be undone, the newest first.
   *
   * @param warnings is told of each record that cannot be read
   * @throws IOException if the folder of records cannot be listed
   * @since 0.3.0
   */
  public static List<RecordedMove> history(Path records, Consumer<Warning> warnings)
      throws IOException {
    return history(new Records(records).list(), warnings);
  }

  /**
   * Lists the finished moves into one folder that can be undone, the newest first.
   *
   * @param warnings is told of each record that cannot be read
   * @throws IOException if the folder of records cannot be listed
   * @since 0.3.0
   */
  public static List<RecordedMove> history(
      Path destination, Path records, Consumer<Warning> warnings) throws IOException {
    Path real = SourceAndDestination.resolveDestination(destination);
    return history(
        new Records(records).list().stream().filter(each -> each.isOfMoveInto(real)).toList(),
        warnings);
  }

  private static List<RecordedMove> history(List<RecordFile> records, Consumer<Warning> warnings) {
    Deque<RecordedMove> moves = new ArrayDeque<>();
    for (RecordFile record : records) {
      try {
        Journal journal = JournalFormat.read(record.file(), record.id(), null);
        if (LastMove.canBeUndone(record, journal)) {
          moves.push(
              new RecordedMove(
                  record.time(),
                  journal.trees().source(),
                  journal.trees().destination(),
                  journal.fileCount()));
        }
      } catch (IOException e) {
        warnings.accept(new Warning(Location.UNKNOWN, Messages.describe(e)));
      }
    }
    return List.copyOf(moves);
  }

  /**
   * Returns where the command line keeps records: {@code $XDG_STATE_HOME/namemap}, or the
   * platform's place.
   */
  public static Path usualRecords() {
    String system = System.getProperty("os.name", "");
    Path home = absolute("HOME").orElse(Path.of(System.getProperty("user.home", "")));
    return absolute("XDG_STATE_HOME")
        .or(() -> system.startsWith("Windows") ? absolute("LOCALAPPDATA") : Optional.empty())
        .orElse(
            home.resolve(system.startsWith("Mac") ? "Library/Application Support" : ".local/state"))
        .resolve("namemap");
  }

  private static Optional<Path> absolute(String variable) {
    return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
  }

  /** Returns the command line that takes back the last move into {@code destination}. */
  public static String command(Path destination) {
    return Messages.undoCommand(destination);
  }

  /**
   * Returns when the move finished, or for a killed one about when it was last at work.
   *
   * @since 0.4.0
   */
  public Instant time() {
    return move.time();
  }

  /** Returns the folder that the files came from. */
  public Path source() {
    return move.trees().source();
  }

  /**
   * Returns each file by its present name below the destination, with its old name below {@link
   * #source}. For an overwritten file that comes back, that is its absolute path.
   */
  public List<Mapping> mappings() {
    SourceAndDestination trees = move.trees();
    List<Mapping> mappings = new ArrayList<>();
    move.changes()
        .forEachMovedFile(
            (now, home) ->
                mappings.add(
                    new Mapping(trees.nameInDestination(now), List.of(trees.nameInSource(home)))));
    mappings.sort(
        comparing(Mapping::source, SourceAndDestination.orderOfNamesIn(trees.destination())));
    return Collections.unmodifiableList(mappings);
  }

  /**
   * Returns the files that it deletes, by their names below the destination. Each is a spare copy:
   * another file holds its content. One that lies elsewhere has its absolute path.
   *
   * @since 0.3.0
   */
  public List<String> deletedFiles() {
    return namesOf(UndoChanges.Kind.DELETE_FILE, move.trees()::nameInDestination);
  }

  /**
   * Returns the emptied folders that it removes, by their names below the destination. The
   * destination and the folders above it come last, as absolute paths, if the move created them.
   *
   * @since 0.3.0
   */
  public List<String> removedFolders() {
    return Stream.concat(
            namesOf(UndoChanges.Kind.REMOVE_FOLDER, move.trees()::nameInDestination).stream(),
            move.emptiedNewFolders().stream().map(Path::toString))
        .toList();
  }

  /**
   * Returns the folders that it creates again, by their names below {@link #source}.
   *
   * @since 0.3.0
   */
  public List<String> createdFolders() {
    return namesOf(UndoChanges.Kind.CREATE_FOLDER, move.trees()::nameInSource);
  }

  private List<String> namesOf(UndoChanges.Kind kind, Function<Path, String> name) {
    return move.changes().pathsOf(kind).stream()
        .map(name)
        .sorted(SourceAndDestination.orderOfNamesIn(source()))
        .toList();
  }

  /** Returns everything that keeps the move from being taken back. */
  public List<Conflict> conflicts() {
    return move.findings().conflicts();
  }

  /**
   * Returns what has changed since the move: files that were edited, replaced or added, and those
   * that cannot come back because they were overwritten or are gone.
   */
  public List<Warning> warnings() {
    return move.findings().warnings();
  }

  /**
   * Takes the move back, and deletes its record. If this fails, or its thread is interrupted or
   * killed, the next undo goes on from there.
   *
   * @throws TransferException if there is a conflict, and nothing was touched; or if a step fails
   */
  public void execute() throws TransferException {
    execute(new Disk(() -> {}));
  }

  void execute(Disk disk) throws TransferException {
    TransferException.refuseIfAny(conflicts());
    try {
      move.undo(disk);
    } catch (StoppedException e) {
      throw TransferException.of(e);
    }
  }
}
