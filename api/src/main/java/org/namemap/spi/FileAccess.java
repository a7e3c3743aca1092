package org.namemap.spi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Limits;
import org.namemap.internal.PropertyLimit;

/** Finds and reads the files that definitions name, by one set of rules and with clear messages. */
public final class FileAccess {
  private FileAccess() {}

  /**
   * Returns the file that a definition means by {@code name}, in which either slash separates.
   *
   * @throws IllegalArgumentException if that is no legal file name
   */
  public static Path resolve(Path base, String name) {
    return base.resolve(name.replace('\\', '/')).normalize();
  }

  /**
   * Returns the entries of a path such as {@code a.jar:lib/b.jar;classes}. On Windows the colon of
   * a drive letter does not separate.
   *
   * @throws IllegalArgumentException if an entry is no legal file name
   */
  public static List<Path> resolveAll(Path base, String path) {
    boolean drives = base.getFileSystem().getSeparator().equals("\\");
    List<Path> entries = new ArrayList<>();
    for (String entry : path.split(drives ? ";|(?<!(?:^|[;:])[A-Za-z]):" : "[;:]", -1)) {
      if (!entry.isBlank()) {
        entries.add(resolve(base, entry.strip()));
      }
    }
    return entries;
  }

  /**
   * Reads a file of at most {@link Limits#FILE_BYTES}.
   *
   * @throws IOException with a message that says why not, without the file's name
   */
  public static byte[] read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new IOException("it is larger than " + Limits.describe(Limits.FILE_BYTES, "bytes"));
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new IOException("there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException("permission is denied", e);
    }
  }

  /**
   * Parses a properties file in UTF-8, Latin-1, or an encoding that its first bytes show.
   *
   * @throws IOException if its bytes fit no one encoding
   * @throws IllegalArgumentException if it holds a malformed escape, or more than a million entries
   */
  public static Properties parseProperties(byte[] bytes) throws IOException {
    Properties bounded = new BoundedProperties();
    bounded.load(new StringReader(decodeProperties(bytes)));
    Properties properties = new Properties();
    properties.putAll(bounded);
    return properties;
  }

  /** Stops the parser before a file of tiny entries has filled the heap. */
  private static final class BoundedProperties extends Properties {
    private static final long serialVersionUID = 1L;

    @Override
    public synchronized @Nullable Object put(Object key, Object value) {
      if (size() == PropertyLimit.TRUSTED && !containsKey(key)) {
        throw new IllegalArgumentException(
            "it has more than " + Limits.describe(PropertyLimit.TRUSTED, "properties"));
      }
      return super.put(key, value);
    }
  }

  /** Returns the Unicode encoding that a file's first bytes show, or null if they show none. */
  public static @Nullable Charset evidentCharset(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\u00fe\u00ff") || start.startsWith("\0")) {
      return UTF_16BE;
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\0", 1)) {
      return UTF_16LE;
    }
    return start.startsWith("\u00ef\u00bb\u00bf") ? UTF_8 : null;
  }

  /** A properties file declares nothing. Latin-1 text beyond ASCII is hardly ever valid UTF-8. */
  private static String decodeProperties(byte[] bytes) throws IOException {
    Charset evident = evidentCharset(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean whole =
        (evident == null ? UTF_8 : evident)
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), text, true)
            .isUnderflow();
    String decoded = text.flip().toString();
    if (whole) {
      return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }
    if (evident != null) {
      throw new IOException("it starts as " + evident + ", but holds other bytes");
    }
    // Read as Latin-1, the UTF-8 part of a mixed file would be garbled in silence.
    if (new String(bytes, UTF_8).chars().anyMatch(c -> c > 0x7f && c != 0xfffd)) {
      long line = 1 + decoded.chars().filter(c -> c == '\n').count();
      throw new IOException(
          "it is partly UTF-8, but line " + line + " holds other bytes. Save all of it as UTF-8.");
    }
    return new String(bytes, ISO_8859_1);
  }
}
