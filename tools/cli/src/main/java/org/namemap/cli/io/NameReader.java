package org.namemap.cli.io;

import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Limits;

/**
 * Splits standard input into names, in bounded memory. It skips empty lines, and reports bad ones.
 */
public final class NameReader {
  private final Decoder decoder;
  private final boolean nul;
  private final Consumer<String> faults;

  private String chunk = "";
  private int position;
  private boolean chunkIsPlain;
  private char lastEnd;
  private long number;

  public NameReader(
      InputStream in,
      Charset charset,
      boolean nul,
      Flushable beforeWaiting,
      Consumer<String> faults)
      throws IOException {
    this.decoder = new Decoder(in, charset, beforeWaiting);
    this.nul = nul;
    this.faults = faults;
  }

  /** Returns the next name, or null at the end. */
  public @Nullable String next() throws IOException {
    while (true) {
      boolean afterReturn = lastEnd == '\r';
      String name = nextEntry();
      if (name == null) {
        return null;
      }
      if (!(afterReturn && lastEnd == '\n' && name.isEmpty())) {
        number++;
      }
      if (name.length() > Limits.NAME_LENGTH) {
        report(
            "the name is longer than " + Limits.describe(Limits.NAME_LENGTH, "characters") + ".");
      } else if (!nul && name.indexOf('\0') >= 0) {
        // The rest is no list of lines either, and would be mapped as nonsense.
        report(
            "it holds a NUL. For names that end in NUL give -0; for UTF-16, --encoding UTF-16LE or UTF-16BE.");
        return null;
      } else if (decoder.sawBadBytes() && name.contains(Decoder.BAD_BYTES)) {
        report(
            "its bytes are not valid "
                + decoder.charset()
                + ". Name the encoding, as in --encoding windows-1252.");
      } else if (!name.isEmpty()) {
        return name;
      }
    }
  }

  /** Returns the text up to the next terminator, cut off just above the limit. */
  private @Nullable String nextEntry() throws IOException {
    StringBuilder earlier = null;
    while (position < chunk.length() || nextChunk()) {
      int start = position;
      int end = endOfEntry();
      position = end + 1;
      boolean whole = end < chunk.length();
      if (whole) {
        lastEnd = chunk.charAt(end);
        if (earlier == null) {
          return chunk.substring(start, end);
        }
      }
      earlier = earlier == null ? new StringBuilder() : earlier;
      earlier.append(
          chunk, start, Math.min(end, start + Limits.NAME_LENGTH + 1 - earlier.length()));
      if (whole) {
        break;
      }
    }
    return earlier == null ? null : earlier.toString();
  }

  private int endOfEntry() {
    if (chunkIsPlain) {
      int end = chunk.indexOf(nul ? '\0' : '\n', position);
      return end < 0 ? chunk.length() : end;
    }
    int end = position;
    while (end < chunk.length() && chunk.charAt(end) != '\n' && chunk.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private boolean nextChunk() throws IOException {
    chunk = decoder.next();
    position = 0;
    chunkIsPlain = nul || chunk.indexOf('\r') < 0;
    return !chunk.isEmpty();
  }

  private void report(String reason) {
    faults.accept("standard input, " + (nul ? "name " : "line ") + number + ": " + reason);
  }
}
