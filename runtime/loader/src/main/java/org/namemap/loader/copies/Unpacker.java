package org.namemap.loader.copies;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.namemap.api.Limits;

/** Unpacks the archives of one plugin, within limits that apply to all of them together. */
final class Unpacker {
  private static final long MOST_BYTES = 512L * 1024 * 1024;
  private static final int MOST_ENTRIES = 20_000;

  private int entries;
  private long bytes;

  /** Writes the {@code wanted} entries that {@code place} lacks, and returns all wanted files. */
  List<Path> unpack(Path archive, Predicate<String> wanted, Path place) throws IOException {
    List<Path> files = new ArrayList<>();
    try (ZipFile zip = open(archive)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        // Some Windows tools write backslashes.
        String name = entry.getName().replace('\\', '/');
        if (wanted.test(name)) {
          Path target = resolve(place, name);
          check(archive, entry, target.startsWith(place));
          if (!name.endsWith("/")) {
            files.add(target);
            if (Files.notExists(target)) {
              write(zip, entry, target);
            }
          }
        }
      }
    } catch (ZipException | EOFException e) {
      throw new UnusablePluginException(archive, e);
    }
    return files;
  }

  /** Windows writes names in a code page of its own. Any byte is a character of Latin-1. */
  private static ZipFile open(Path archive) throws IOException {
    try {
      return new ZipFile(archive.toFile());
    } catch (ZipException perhapsNotUtf8) {
      return new ZipFile(archive.toFile(), ISO_8859_1);
    }
  }

  /** Spells out a name that this system cannot store, since only the ending of a name matters. */
  private static Path resolve(Path place, String name) {
    try {
      return place.resolve(name).normalize();
    } catch (InvalidPathException e) {
      return place
          .resolve(URLEncoder.encode(name, UTF_8).replace("%2F", "/").replace("*", "%2A"))
          .normalize();
    }
  }

  private void check(Path archive, ZipEntry entry, boolean staysInside) throws IOException {
    if (!staysInside) {
      throw new UnusablePluginException(
          "the entry \""
              + entry.getName()
              + "\" of "
              + archive.getFileName()
              + " leaves the plugin's folder.");
    }
    if (++entries > MOST_ENTRIES) {
      throw new UnusablePluginException(
          "it unpacks to more than " + Limits.describe(MOST_ENTRIES, "files") + ".");
    }
    bytes += Math.min(entry.getSize(), MOST_BYTES + 1);
    if (bytes > MOST_BYTES) {
      throw new UnusablePluginException(
          "it unpacks to more than " + Limits.describe(MOST_BYTES, "bytes") + ".");
    }
  }

  private static void write(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    try (InputStream in = new VerifiedEntry(zip, entry)) {
      write(in, target);
    }
  }

  /** Writes under another name first, so that {@code target} is either whole or absent. */
  static void write(InputStream content, Path target) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(target.getParent()));
    Path draft = folder.resolve(".namemap-draft");
    try (OutputStream out = Files.newOutputStream(draft)) {
      content.transferTo(out);
    }
    Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
  }
}
