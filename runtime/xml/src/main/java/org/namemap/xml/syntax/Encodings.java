package org.namemap.xml.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.namemap.api.DefinitionException;
import org.namemap.api.Location;
import org.namemap.spi.FileAccess;

/** Turns a file's bytes into text, and never replaces one that does not decode. */
public final class Encodings {
  private static final int DECLARATION_BYTES = 1024;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");

  private Encodings() {}

  public static String decodeXml(byte[] bytes, String label) {
    // Editors change the bytes and leave the declaration, so what the bytes show counts first.
    Charset charset = FileAccess.evidentCharset(bytes);
    if (charset == null) {
      charset = declared(bytes, label);
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    if (!decode(bytes, charset, text)) {
      throw new DefinitionException(
          new TagFinder(text.toString(), label).locationOf(text.length()),
          "the bytes here are not %s. Save the file as UTF-8, or declare its encoding, as in <?xml version=\"1.0\" encoding=\"windows-1252\"?>."
              .formatted(charset));
    }
    return text.toString();
  }

  static String withoutByteOrderMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Leaves in {@code text} what decodes, and returns whether that is all. */
  private static boolean decode(byte[] bytes, Charset charset, CharBuffer text) {
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
    text.flip();
    return result.isUnderflow();
  }

  private static Charset declared(byte[] bytes, String label) {
    Matcher declaration =
        DECLARED.matcher(
            new String(bytes, 0, Math.min(DECLARATION_BYTES, bytes.length), ISO_8859_1));
    if (!declaration.lookingAt()) {
      return UTF_8;
    }
    try {
      Charset charset = Charset.forName(declaration.group(1));
      // The declaration was legible as ASCII, so the file is not in a wide encoding that it names.
      return (charset.name().contains("UTF-16") || charset.name().contains("UTF-32"))
          ? UTF_8
          : charset;
    } catch (IllegalArgumentException e) {
      throw new DefinitionException(
          new Location(label, 1, 1),
          "the declared encoding \"%s\" is unknown. Save the file as UTF-8."
              .formatted(declaration.group(1)),
          e);
    }
  }
}
