package org.namemap.files.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The stored journal of a finished move. Its name holds the time, a hash of the destination, and
 * the move's id.
 */
public record RecordFile(Path file) {
  static final String WHOLE_MOVE = "move";
  static final String REMAINDER = "rest";
  static final Pattern NAME = Pattern.compile("\\d{15}-\\p{XDigit}{32}-\\w+\\.(move|rest)");

  static RecordFile in(Path folder, long millis, Journal journal, String extension) {
    String key = keyOf(journal.trees().destination());
    return new RecordFile(
        folder.resolve(
            String.format(Locale.ROOT, "%015d-%s-%s.%s", millis, key, journal.id(), extension)));
  }

  /** Returns when the record was written. */
  public Instant time() {
    return Instant.ofEpochMilli(Long.parseLong(part(0)));
  }

  /** Returns whether the move went into this destination. */
  public boolean isOfMoveInto(Path destination) {
    return part(1).equals(keyOf(destination));
  }

  /** Returns the id of the move. */
  public String id() {
    return part(2);
  }

  /** Returns whether it holds only the files that an earlier undo did not find. */
  public boolean isRemainder() {
    return part(3).equals(REMAINDER);
  }

  private String part(int index) {
    return String.valueOf(file.getFileName()).split("[-.]", -1)[index];
  }

  private static String keyOf(Path destination) {
    return UUID.nameUUIDFromBytes(JournalFormat.uri(destination).getBytes(UTF_8))
        .toString()
        .replace("-", "");
  }
}
