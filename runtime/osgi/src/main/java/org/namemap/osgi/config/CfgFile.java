package org.namemap.osgi.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.namemap.spi.FileAccess;

/**
 * Mends what FileInstall makes of a {@code .cfg} file, which it reads as Latin-1 whatever it is.
 * The values are mended and not read again, because FileInstall has also filled in variables.
 *
 * <p>The file is read only to learn its encoding and its {@linkplain CfgLosses losses}, and may be
 * missing or cut short: FileInstall writes it back on the same event that brings us its values. The
 * values then have to show the encoding themselves.
 */
final class CfgFile {
  /** The bytes of one UTF-8 character, read as Latin-1. */
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "[\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2}|[\\xf0-\\xf4][\\x80-\\xbf]{3}");

  private static final String MARK = "\uFEFF";

  private final String asLatin1;
  private final String asUtf8;
  private final boolean isUtf8;

  /** Throws if the file is neither UTF-8 nor Latin-1. */
  CfgFile(byte[] content) throws IOException {
    Charset evident = FileAccess.evidentCharset(content);
    if (evident != null && !evident.equals(UTF_8)) {
      throw new IOException("it is in " + evident + ". Save it as UTF-8.");
    }
    asLatin1 = new String(content, ISO_8859_1);
    asUtf8 = new String(content, UTF_8);
    isUtf8 = startsUtf8(content);
  }

  /** Throws if the file is neither UTF-8 nor Latin-1. */
  static CfgFile read(Path file) throws IOException {
    byte[] content;
    try {
      content = FileAccess.read(file);
    } catch (IOException missingOrUnreadable) {
      content = new byte[0];
    }
    return new CfgFile(content);
  }

  String text() {
    return (isUtf8 ? asUtf8 : asLatin1).replace(MARK, "");
  }

  /** Returns {@code properties} as the file's author meant them. */
  Map<String, Object> mend(Map<String, Object> properties) {
    Map<String, Object> mended = new HashMap<>();
    properties.forEach(
        (written, value) -> {
          String key = mend(written).replace(MARK, "");
          if (!key.matches("(?s)([#!].*)?")) {
            mended.put(key, value instanceof String string ? mend(string) : value);
          } else {
            // FileInstall took the byte-order mark for a key, and so misread the first line. An
            // indented line became that key's value, and a comment may have swallowed the next
            // line.
            if (key.isEmpty()) {
              parse(mend(String.valueOf(value)).replace("\\", "\\\\")).forEach(mended::put);
            }
            // Only keys from that line are restored: others may have been deleted in a console.
            Map<String, String> inFile = parse(asUtf8.replace(MARK, ""));
            inFile
                .keySet()
                .removeIf(each -> !(key + value).contains(each) || !followsABackslash(each));
            inFile.forEach(mended::putIfAbsent);
          }
        });
    return mended;
  }

  /** Returns whether a line with this key follows one that ends in a backslash. */
  private boolean followsABackslash(String key) {
    return Pattern.compile("\\\\\\R\\s*" + Pattern.quote(key)).matcher(asUtf8).find();
  }

  static Map<String, String> parse(String text) {
    Properties parsed = new Properties();
    try {
      parsed.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException cutShort) {
      // The lines before the fault are there.
    }
    return parsed.stringPropertyNames().stream().collect(toMap(key -> key, parsed::getProperty));
  }

  private String mend(String text) {
    boolean looksUtf8 = startsUtf8(text.getBytes(ISO_8859_1));
    return SEQUENCE
        .matcher(text)
        .replaceAll(
            match -> {
              String bytes = match.group();
              boolean garbled =
                  asLatin1.contains(bytes) ? isUtf8 : (looksUtf8 && !isMeantLiterally(bytes));
              return garbled ? new String(bytes.getBytes(ISO_8859_1), UTF_8) : bytes;
            });
  }

  /**
   * An escape means what it says, and so does a file that FileInstall was told to read as UTF-8.
   */
  private boolean isMeantLiterally(String characters) {
    String escapes = characters.chars().mapToObj("\\u%04x"::formatted).collect(joining());
    return asUtf8.contains(characters) || asUtf8.toLowerCase(Locale.ROOT).contains(escapes);
  }

  /** Returns whether {@code bytes} are UTF-8, but for a last character that may be cut. */
  private static boolean startsUtf8(byte[] bytes) {
    return UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
        .isUnderflow();
  }
}
