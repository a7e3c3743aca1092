package org.namemap.xml.ant.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Limits;
import org.namemap.internal.InputListener;
import org.namemap.spi.FileAccess;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.ElementReader;
import org.namemap.xml.syntax.Encodings;
import org.namemap.xml.syntax.LimitExceeded;

/** Reads the files that a build names, each once. */
public final class BuildFiles {
  private final Environment environment;
  private final ReadingLimits limits;
  private final Map<Path, byte[]> contents = new HashMap<>();
  private final Map<Path, Element> documents = new LinkedHashMap<>();
  private final Map<List<?>, Map<String, String>> propertyFiles = new HashMap<>();

  public BuildFiles(Environment environment, ReadingLimits limits) {
    this.environment = environment;
    this.limits = limits;
  }

  public boolean exists(Element asking, Path file) {
    requireTrust(asking);
    return InputListener.exists(environment, file);
  }

  public byte[] bytes(Element asking, Path file) {
    requireTrust(asking);
    byte[] bytes = contents.get(file);
    if (bytes == null) {
      try {
        bytes = InputListener.readFile(environment, file);
      } catch (IOException e) {
        DefinitionException fault = asking.refuse("cannot read " + file + ": " + e.getMessage());
        throw file.toFile().length() > Limits.FILE_BYTES ? LimitExceeded.mark(fault) : fault;
      }
      limits.read(asking, bytes.length);
      contents.put(file, bytes);
    }
    return bytes;
  }

  public Element document(Element asking, Path file) {
    Element root = documents.get(file);
    if (root == null) {
      root =
          ElementReader.read(
              Encodings.decodeXml(bytes(asking, file), file.toString()),
              file.toString(),
              environment.isTrusted());
      limits.parsed(asking, root);
      documents.put(file, root);
    }
    return root;
  }

  public boolean hasRead(Path file) {
    return documents.containsKey(file);
  }

  /** Returns the root of each XML file that has been read. */
  public List<Element> documents() {
    return List.copyOf(documents.values());
  }

  /** Returns the entries of a property file, in the order of their keys. */
  public Map<String, String> properties(Element asking, Path file, Optional<String> encoding) {
    return propertyFiles.computeIfAbsent(
        List.of(file, encoding, asking.key()), unused -> parseProperties(asking, file, encoding));
  }

  private Map<String, String> parseProperties(
      Element asking, Path file, Optional<String> encoding) {
    byte[] bytes = bytes(asking, file);
    try {
      Properties read =
          (asking.is("property") && isXml(file, bytes))
              ? parseXmlProperties(bytes)
              : FileAccess.parseProperties(
                  encoding
                      .map(name -> new String(bytes, Charset.forName(name)).getBytes(UTF_8))
                      .orElse(bytes));
      limits.parsedProperties(asking, read.size());
      Map<String, String> sorted = new TreeMap<>();
      read.forEach((name, value) -> sorted.put((String) name, (String) value));
      return sorted;
    } catch (IOException | IllegalArgumentException e) {
      throw asking.refuse("cannot read " + file + ": " + e.getMessage());
    }
  }

  /** Ant goes by the name alone, and fails on lines of keys under that name. We read those too. */
  private static boolean isXml(Path file, byte[] bytes) {
    return file.toString().endsWith(".xml")
        && new String(bytes, ISO_8859_1).replace("\0", "").contains("<properties");
  }

  /** The JDK's reader of this format fetches nothing, and refuses entities. */
  private static Properties parseXmlProperties(byte[] bytes) throws IOException {
    Properties properties = new Properties();
    properties.loadFromXML(new ByteArrayInputStream(bytes));
    return properties;
  }

  private void requireTrust(Element asking) {
    if (!environment.isTrusted()) {
      throw asking.refuse("an untrusted definition cannot read a file.");
    }
  }
}
