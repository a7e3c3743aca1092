package org.namemap.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Optional;

/** Decodes a stream chunk by chunk. It obeys a byte-order mark, and replaces nothing in silence. */
final class Decoder {
  /** Stands for bytes that do not decode. No decoded text holds a high surrogate twice in a row. */
  static final String BAD_BYTES = "\ud800\ud800";

  private static final int CHUNK = 64 * 1024;
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  private final InputStream in;
  private final Flushable beforeWaiting;
  private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK).flip();
  private final CharBuffer chars = CharBuffer.allocate(CHUNK + BAD_BYTES.length());
  private final CharsetDecoder decoder;
  private boolean ended;
  private boolean sawBadBytes;

  Decoder(InputStream in, Charset unmarked, Flushable beforeWaiting) throws IOException {
    this.in = in;
    this.beforeWaiting = beforeWaiting;
    // A mark starts with a byte that is not printable ASCII, so a typed name is never held back.
    while (!ended && (!bytes.hasRemaining() || (bytes.remaining() < 4 && bytes.get(0) <= 0))) {
      read();
    }
    this.decoder = skipMark().orElse(unmarked).newDecoder();
  }

  Charset charset() {
    return decoder.charset();
  }

  /** Returns whether any chunk so far held {@link #BAD_BYTES}. */
  boolean sawBadBytes() {
    return sawBadBytes;
  }

  /** Returns the next text, which is empty at the end. */
  String next() throws IOException {
    chars.clear().limit(CHUNK);
    while (true) {
      String flawless = takeFlawlessUtf8();
      if (!flawless.isEmpty()) {
        return flawless;
      }
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError()) {
        // One code unit only: a decoder may count the line end that follows as part of the fault.
        bytes.position(bytes.position() + Math.min(result.length(), unitBytes()));
        chars.limit(chars.capacity()).put(BAD_BYTES);
        sawBadBytes = true;
      }
      if (chars.position() > 0 || ended) {
        return chars.flip().toString();
      }
      read();
    }
  }

  /**
   * A string decodes several times as fast as a decoder, but puts U+FFFD for bad bytes and for a
   * character that the chunk cuts. Then this takes nothing. DecoderTest holds both ways.
   */
  private String takeFlawlessUtf8() {
    if (sawBadBytes || !charset().equals(UTF_8)) {
      return "";
    }
    String text =
        new String(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining(), UTF_8);
    if (text.indexOf('\ufffd') >= 0) {
      return "";
    }
    bytes.position(bytes.limit());
    return text;
  }

  private int unitBytes() {
    String name = charset().name();
    if (name.startsWith("UTF-32")) {
      return 4;
    }
    return name.startsWith("UTF-16") ? 2 : 1;
  }

  private Optional<Charset> skipMark() {
    if (bytes.hasRemaining() && bytes.get(0) <= 0) {
      for (String name : MARKED) {
        ByteBuffer mark = Charset.forName(name).encode("\ufeff");
        if (bytes.remaining() >= mark.remaining()
            && bytes.slice(0, mark.remaining()).equals(mark)) {
          bytes.position(mark.remaining());
          return Optional.of(Charset.forName(name));
        }
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer is allocated here, with no offset.
  private void read() throws IOException {
    beforeWaiting.flush();
    bytes.compact();
    int count;
    try {
      count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    } catch (IOException e) {
      throw new IOException("Cannot read standard input: " + e.getMessage(), e);
    }
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }
}
