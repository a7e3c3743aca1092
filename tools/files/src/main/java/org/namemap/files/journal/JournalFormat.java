package org.namemap.files.journal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.FolderAttributes;
import org.namemap.files.disk.Messages;
import org.namemap.files.disk.SourceAndDestination;

/** Writes journals in format 3, and reads formats 2 and 3. docs/design/files.md describes them. */
public final class JournalFormat {
  private static final String HEADER = "namemap move, format ";
  private static final String END = "end";
  private static final int FIELDS_WITH_IDENTITY = 7;
  private static final int FIELDS_WITH_ATTRIBUTES = 8;

  private JournalFormat() {}

  /** Writes a journal. */
  public static void write(Journal journal, Writer out) throws IOException {
    out.write(HEADER + "3\n");
    out.write(uri(journal.trees().source()) + "\n");
    out.write(uri(journal.trees().destination()) + "\n");
    out.write(journal.newFolders() + "\n");
    StringBuilder line = new StringBuilder();
    for (Step step : journal.steps()) {
      line.setLength(0);
      line.append(step.action().name());
      line.append('\t').append(escape(step.source()));
      line.append('\t').append(escape(step.target()));
      line.append('\t').append(escape(step.waiting()));
      FolderAttributes attributes = step.attributes();
      FileIdentity identity = step.identity();
      if (attributes != null) {
        line.append('\t').append(Integer.toString(attributes.mode(), 8));
        line.append('\t').append(attributes.user());
        line.append('\t').append(attributes.group());
        line.append('\t').append(attributes.modified().toInstant());
      } else if (identity != null) {
        line.append('\t').append(identity.size());
        line.append('\t').append(identity.modifiedMicros());
        line.append('\t').append(identity.key());
      }
      out.append(line.append('\n'));
    }
    out.write(END + "\n");
  }

  /** Returns a folder's URI without the final slash, which it has only while the folder exists. */
  static String uri(Path folder) {
    return folder.toUri().toString().replaceFirst("(?<=[^/!])/$", "");
  }

  /**
   * Reads a journal.
   *
   * @param destination where the destination is now, or null if it has kept its name
   * @throws IOException if the journal is damaged, or has a newer format
   */
  public static Journal read(Path file, String id, @Nullable Path destination) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      String header = String.valueOf(in.readLine());
      if (!header.startsWith(HEADER)) {
        throw new IOException(file + " is not the journal of a move.");
      }
      if (!header.equals(HEADER + 2) && !header.equals(HEADER + 3)) {
        throw new IOException(file + " was written by a newer namemap. Undo with that one.");
      }
      Path source = pathOf(String.valueOf(in.readLine()), destination);
      Path then = pathOf(String.valueOf(in.readLine()), destination);
      Path now = requireNonNullElse(destination, then);
      int newFolders = Integer.parseInt(in.readLine());
      if (!then.equals(now)
          && source.getFileSystem().equals(then.getFileSystem())
          && source.startsWith(then)) {
        source = now.resolve(then.relativize(source).toString());
      }
      SourceAndDestination trees = new SourceAndDestination(source, now);
      List<Step> steps = new ArrayList<>();
      for (String line = in.readLine(); !END.equals(line); line = in.readLine()) {
        steps.add(parse(requireNonNull(line, "it is cut short").split("\t", -1), trees));
      }
      return new Journal(id, trees, then.equals(now) ? newFolders : 0, steps);
    } catch (RuntimeException | CharacterCodingException e) {
      throw new IOException(
          "Cannot read the journal " + file + ": " + Messages.describe(e) + ".", e);
    }
  }

  /** The JDK cannot find an open zip file by its URI, unless it was also opened by that. */
  private static Path pathOf(String uri, @Nullable Path destination) {
    if (destination != null && SourceAndDestination.isZip(destination)) {
      String root = requireNonNull(destination.getRoot()).toUri().toString();
      if (uri.startsWith(root)) {
        return destination.resolve(URI.create("/" + uri.substring(root.length())).getPath());
      }
    }
    return Path.of(URI.create(uri));
  }

  private static Step parse(String[] fields, SourceAndDestination trees) {
    FolderAttributes attributes = null;
    FileIdentity identity = null;
    if (fields.length == FIELDS_WITH_ATTRIBUTES) {
      attributes =
          new FolderAttributes(
              Integer.parseInt(fields[4], 8),
              Integer.parseInt(fields[5]),
              Integer.parseInt(fields[6]),
              FileTime.from(Instant.parse(fields[7])));
    } else if (fields.length == FIELDS_WITH_IDENTITY) {
      identity =
          new FileIdentity(
              Long.parseLong(fields[4]), Long.parseLong(fields[5]), Long.parseLong(fields[6]));
    } else if (fields.length != 4) {
      throw new IllegalArgumentException("a step has " + fields.length + " fields");
    }
    return new Step(
        Step.Action.valueOf(fields[0]),
        nameBelow(trees.source(), fields[1]),
        nameBelow(trees.destination(), fields[2]),
        nameBelow(trees.destination(), fields[3]),
        attributes,
        identity);
  }

  private static String nameBelow(Path root, String field) {
    String name = field.indexOf('\\') < 0 ? field : field.translateEscapes();
    if (!name.isEmpty() && !root.resolve(name).normalize().startsWith(root)) {
      throw new IllegalArgumentException("\"" + name + "\" leaves its folder");
    }
    return name;
  }

  private static String escape(String name) {
    return name.replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}
