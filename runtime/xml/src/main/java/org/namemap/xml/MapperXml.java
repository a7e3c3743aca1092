package org.namemap.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Limits;
import org.namemap.api.Location;
import org.namemap.internal.InputListener;
import org.namemap.xml.syntax.ElementReader;
import org.namemap.xml.syntax.Encodings;

/**
 * Reads mapper definitions from XML. The root is a mapper, {@code <mappers>}, or an Ant {@code
 * <project>} or {@code <antlib>}. Properties, {@code refid} and {@code <typedef>} are resolved
 * here, so a {@link Definition} holds final values. Nothing is ever fetched.
 *
 * <pre>{@code
 * MapperDocument document = MapperXml.read(Path.of("build.xml"), Environment.defaults());
 * try (CloseableMapper mapper = document.withId("backup").open(MapperRegistry.load())) {
 *   mapper.warnings().forEach(System.err::println);
 *   List<String> targets = mapper.map("a.txt");
 * }
 * }</pre>
 */
public final class MapperXml {
  private static final String TEXT_LABEL = "xml";

  private MapperXml() {}

  /**
   * Returns the one mapper in {@code xml}. It keeps its environment, so an untrusted text stays
   * untrusted. Messages call the text "xml".
   *
   * @throws DefinitionException if the XML is bad, or holds no mapper or several
   * @since 0.4.0
   */
  public static DeclaredMapper parseMapper(String xml, Environment environment) {
    return parseDocument(xml, TEXT_LABEL, environment).only();
  }

  /**
   * Returns the definition of the one mapper in {@code xml}, and nothing else.
   *
   * @throws DefinitionException if the XML is bad, or holds no mapper or several
   * @deprecated This drops the environment and the warnings, so an untrusted text runs as trusted
   *     unless the environment is given again. Use {@link #parseMapper}. This method will stay.
   */
  @Deprecated(since = "0.4.0")
  @SuppressWarnings("InlineMeSuggester") // Inlining would keep the fault.
  public static Definition parse(String xml, Environment environment) {
    return parseMapper(xml, environment).definition();
  }

  /**
   * Reads a document that may hold many mappers.
   *
   * @param label what messages call the text, in place of a file name
   * @throws DefinitionException if the XML or one of its properties is bad
   */
  public static MapperDocument parseDocument(String xml, String label, Environment environment) {
    if (xml.length() > Limits.FILE_BYTES) {
      throw new DefinitionException(
          new Location(label, 0, 0),
          "the document is larger than " + Limits.describe(Limits.FILE_BYTES, "bytes") + ".");
    }
    return new MapperDocument(
        ElementReader.read(xml, label, environment.isTrusted()), xml.length(), environment, null);
  }

  /**
   * Reads a file in any encoding that it marks or declares, else in UTF-8. Unless the environment
   * has a base directory, that of the project or else the file's folder is used.
   *
   * @throws DefinitionException if the file cannot be read, or the XML or one of its properties is
   *     bad
   */
  public static MapperDocument read(Path file, Environment environment) {
    String label = file.toString();
    byte[] bytes;
    try {
      bytes = InputListener.readFile(environment, file);
    } catch (IOException e) {
      throw new DefinitionException(
          new Location(label, 0, 0), "cannot read the file: " + e.getMessage() + ".", e);
    }
    return new MapperDocument(
        ElementReader.read(Encodings.decodeXml(bytes, label), label, environment.isTrusted()),
        bytes.length,
        environment,
        file.toAbsolutePath());
  }

  /**
   * Reads a stream, such as a class-path resource, in any encoding that it marks or declares, else
   * in UTF-8. The stream is left open.
   *
   * @param label what messages call it, in place of a file name
   * @throws DefinitionException if it cannot be read, or the XML or one of its properties is bad
   * @since 0.2.0
   */
  public static MapperDocument read(InputStream in, String label, Environment environment) {
    Location location = new Location(label, 0, 0);
    byte[] bytes;
    try {
      bytes =
          requireNonNull(in, () -> "there is no stream for " + label)
              .readNBytes(Limits.FILE_BYTES + 1);
    } catch (IOException e) {
      throw new DefinitionException(location, "cannot read it: " + e.getMessage() + ".", e);
    }
    if (bytes.length > Limits.FILE_BYTES) {
      throw new DefinitionException(
          location,
          "the document is larger than " + Limits.describe(Limits.FILE_BYTES, "bytes") + ".");
    }
    return parseDocument(Encodings.decodeXml(bytes, label), label, environment);
  }
}
