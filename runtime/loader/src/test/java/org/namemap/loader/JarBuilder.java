package org.namemap.loader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import example.Answering;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs classes of the tests, and other entries, into a jar. */
public final class JarBuilder {
  public static final String PROVIDERS = "META-INF/services/org.namemap.spi.MapperProvider";

  private final Map<String, String> headers =
      new LinkedHashMap<>(Map.of("Manifest-Version", "1.0"));
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  /** Starts a plugin whose mapper {@code name} gives {@code answer}. */
  public static JarBuilder plugin(String name, String answer) {
    return provider(Answering.class).text("name", name).text("answer", answer);
  }

  public static JarBuilder provider(Class<?> type) {
    return new JarBuilder().classes(type).text(PROVIDERS, "# A comment\n" + type.getName() + "\n");
  }

  /** Returns the start of a class file for a version of Java. */
  public static byte[] classForJava(int version) {
    return ByteBuffer.allocate(10).putInt(0xCAFEBABE).putInt(version + 44).array();
  }

  /** Adds classes, with those nested in them. */
  public JarBuilder classes(Class<?>... types) {
    for (Class<?> host : types) {
      for (Class<?> type : host.getNestMembers()) {
        entry(fileOf(type), codeOf(type));
      }
    }
    return this;
  }

  private static String fileOf(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }

  public static byte[] codeOf(Class<?> type) {
    try (InputStream in = type.getResourceAsStream("/" + fileOf(type))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JarBuilder bundle(String symbolicName, int version) {
    return header("Bundle-SymbolicName", symbolicName).header("Bundle-Version", version + ".0.0");
  }

  /** Gives the plugin an example, and makes each name need a class that no jar has. */
  public JarBuilder thin(String missingClass) {
    return entry("example", entries.get("name")).text("needs", missingClass);
  }

  /** Makes it a snapshot of a bundle's version, as bnd and Maven write one. */
  public JarBuilder snapshotOf(int version) {
    return header("Bundle-Version", version + ".0.0.202601021530")
        .header("Implementation-Version", version + ".0-SNAPSHOT");
  }

  public JarBuilder failingIn(String place) {
    return text("failsIn", place);
  }

  public JarBuilder header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  public JarBuilder text(String name, String content) {
    return entry(name, content.getBytes(UTF_8));
  }

  public JarBuilder entry(String name, byte[] content) {
    entries.put(name, content);
    return this;
  }

  public JarBuilder without(String name) {
    entries.remove(name);
    return this;
  }

  /** Returns the jar. It is not compressed, so a test can damage a text in it. */
  public byte[] bytes() throws IOException {
    StringBuilder manifest = new StringBuilder();
    headers.forEach((name, value) -> manifest.append(name).append(": ").append(value).append('\n'));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      store(zip, JarFile.MANIFEST_NAME, manifest.toString().getBytes(UTF_8));
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        store(zip, entry.getKey(), entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static void store(ZipOutputStream zip, String name, byte[] content) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksum.getValue());
    zip.putNextEntry(entry);
    zip.write(content);
  }

  /** Returns the first half of the jar, which includes its manifest. */
  public byte[] firstHalf() throws IOException {
    byte[] whole = bytes();
    return Arrays.copyOf(whole, whole.length / 2);
  }

  /** Returns the jar with one text replaced by another of the same length. */
  public byte[] damaged(String text, String replacement) throws IOException {
    return new String(bytes(), ISO_8859_1).replace(text, replacement).getBytes(ISO_8859_1);
  }

  public Path writeTo(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes());
  }
}
