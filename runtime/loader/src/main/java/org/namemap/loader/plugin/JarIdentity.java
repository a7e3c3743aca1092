package org.namemap.loader.plugin;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.internal.Versions;

/**
 * Which plugin or library a jar is, and which version of it. The choice among providers and the
 * handling of upgrades both rest on this, so they agree on what is the same and what is newer.
 *
 * @param name the bundle's symbolic name, else the module's name, else the file's {@link #baseName}
 * @param isDeclared whether the jar states that name itself
 */
public record JarIdentity(String name, boolean isDeclared, Optional<Version> version) {
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** One digit before a letter, as in {@code acme-3d.jar}, belongs to the name. */
  private static final Pattern FILE_NAME =
      Pattern.compile("(?is)(.*?)(?:[-_]v?(\\d(?![a-z]).*?))?(?:\\.jar|\\.zip)?");

  private static final Pattern NUMBERS_AND_QUALIFIER =
      Pattern.compile("(\\d++(?:\\.\\d+){0,2}+)\\.?+([^-+].*)");

  /**
   * The qualifier of a snapshot, as a word or as a Maven repository's time stamp, or of a release
   * candidate. Those that lead up to a candidate count too, or they would outrank it.
   */
  private static final Pattern PRE_RELEASE =
      Pattern.compile(
          "(?i)((?<![a-z])(snapshot|rc|cr|alpha|beta|milestone|m\\d+)(?![a-z])|\\d{8}\\.\\d{6}-\\d).*");

  /** Returns the identity of a jar with this manifest and, if it has one, module descriptor. */
  static JarIdentity of(Path file, Attributes headers, Optional<ModuleDescriptor> module) {
    Optional<String> bundle =
        PluginJar.clauses(headers, "Bundle-SymbolicName").stream().findFirst();
    Optional<String> declared =
        bundle
            .or(() -> module.map(ModuleDescriptor::name))
            .or(() -> Optional.ofNullable(headers.getValue("Automatic-Module-Name")));
    String inFileName = partsOf(String.valueOf(file.getFileName())).group(2);
    List<Version> versions =
        Stream.of(
                bundle
                    .map(unused -> requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0"))
                    .orElse(null),
                module.isPresent() ? module.get().rawVersion().orElse(null) : inFileName,
                headers.getValue("Implementation-Version"),
                inFileName)
            .flatMap(text -> parse(text).stream())
            .toList();
    // bnd replaces SNAPSHOT by a time stamp, so only the jar's other versions may show what it is.
    Optional<String> preRelease =
        versions.stream()
            .flatMap(each -> PRE_RELEASE.matcher(each.toString()).results())
            .map(MatchResult::group)
            .findFirst();
    return new JarIdentity(
        declared.orElseGet(() -> baseName(String.valueOf(file.getFileName()))),
        declared.isPresent(),
        versions.stream()
            .findFirst()
            .map(first -> preRelease.flatMap(word -> beforeItsRelease(first, word)).orElse(first)));
  }

  /** Returns the identity of a file or folder of which only the name is known. */
  public static JarIdentity byName(Path file) {
    return of(file, new Attributes(), Optional.empty());
  }

  /** Returns what a jar that may be damaged still shows of itself. */
  public static JarIdentity read(Path jar) {
    if (!Files.isRegularFile(jar)) {
      return byName(jar);
    }
    // A jar starts with its manifest, so a stream finds that even if the rest is missing.
    try (InputStream file = Files.newInputStream(jar);
        JarInputStream start = new JarInputStream(file, false)) {
      Manifest manifest = requireNonNullElse(start.getManifest(), new Manifest());
      return of(jar, manifest.getMainAttributes(), PluginJar.explicitModuleIn(jar));
    } catch (IOException | IllegalArgumentException damaged) {
      return byName(jar);
    }
  }

  /** Returns a file name without its version and extension, spelled as an automatic module's. */
  static String baseName(String fileName) {
    return PUNCTUATION.matcher(partsOf(fileName).group(1)).replaceAll(".");
  }

  private static Matcher partsOf(String fileName) {
    Matcher parts = FILE_NAME.matcher(fileName);
    var unusedSinceEveryNameMatches = parts.matches();
    return parts;
  }

  /** A version is lower than its numbers alone only if a hyphen starts its qualifier. */
  private static Optional<Version> beforeItsRelease(Version version, String defaultQualifier) {
    Matcher parts = NUMBERS_AND_QUALIFIER.matcher(version.toString());
    if (parts.matches()) {
      return parse(parts.group(1) + "-" + parts.group(2));
    }
    return version.toString().contains("-")
        ? Optional.of(version)
        : parse(version + "-" + defaultQualifier);
  }

  private static Optional<Version> parse(@Nullable String text) {
    try {
      return Optional.ofNullable(text).map(String::strip).map(Version::parse);
    } catch (IllegalArgumentException noVersion) {
      return Optional.empty();
    }
  }

  /** Returns whether both have a version, and this one is lower by the registry's comparison. */
  public boolean isOlderThan(JarIdentity other) {
    return version.isPresent()
        && other.version.isPresent()
        && Versions.compare(version.get(), other.version.get()) < 0;
  }
}
