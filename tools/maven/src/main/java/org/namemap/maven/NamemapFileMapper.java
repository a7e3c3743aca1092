package org.namemap.maven;

import static java.util.stream.Collectors.toMap;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.codehaus.plexus.components.io.filemappers.FileMapper;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Location;
import org.namemap.api.MapperException;
import org.namemap.api.MappingException;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.DeclaredMapper;
import org.namemap.xml.MapperDocument;
import org.namemap.xml.MapperXml;

/**
 * Maps the entries of an archive with a definition. The plugins are those on the class path.
 *
 * <p>The interface has exactly one result for a name, and no file is dropped in silence. A name
 * without a target keeps its name. A name with several targets fails the build. A target that
 * another name had is a warning: one mapper may serve several archives that go to different
 * folders, and is not told when the next begins. A folder entry stands for no file, and becomes the
 * destination itself.
 */
public final class NamemapFileMapper implements FileMapper {
  private final Map<String, String> sourcesByTarget = new HashMap<>();
  private @Nullable String xml;
  private @Nullable File file;
  private @Nullable String id;
  private @Nullable ProjectView project;
  private Map<String, String> properties = Map.of();
  private boolean failOnCollision;
  private boolean failIfIgnored;
  private boolean takeFirstTarget;
  private @Nullable FileNameMapper mapper;

  /** Called by Maven. */
  public NamemapFileMapper() {}

  /** Sets the definition as text. */
  public void setXml(String xml) {
    this.xml = xml;
  }

  /** Sets the file that holds the definition. */
  public void setFile(File file) {
    this.file = file;
  }

  /** Sets the id of the mapper, where the definition holds several. */
  public void setId(String id) {
    this.id = id;
  }

  /**
   * Takes <code>${project}</code>, whose properties and folder the definition then sees.
   *
   * @since 0.2.0
   */
  public void setProject(Object mavenProject) {
    this.project = new ProjectView(mavenProject);
  }

  /**
   * Sets properties, which win over the project's.
   *
   * @since 0.2.0
   */
  public void setProperties(Properties given) {
    this.properties =
        given.stringPropertyNames().stream().collect(toMap(name -> name, given::getProperty));
  }

  /**
   * Makes a target that another name had fail the build.
   *
   * @since 0.2.0
   */
  public void setFailOnCollision(boolean fail) {
    this.failOnCollision = fail;
  }

  /** Makes a name without a target fail the build. */
  public void setFailIfIgnored(boolean fail) {
    this.failIfIgnored = fail;
  }

  /** Makes a name with several targets take the first. */
  public void setTakeFirstTarget(boolean take) {
    this.takeFirstTarget = take;
  }

  /**
   * Returns the one target of {@code source}.
   *
   * @throws MapperException if the definition is bad, or the name has no single target of its own
   */
  @Override
  public synchronized String getMappedFileName(String source) {
    if (source.endsWith("/")) {
      return "./";
    }
    List<String> targets = mapper().map(source).stream().distinct().toList();
    if (targets.isEmpty() && failIfIgnored) {
      throw new MappingException(
          source, "the mapper ignores it. Exclude it, or turn <failIfIgnored> off.");
    }
    if (targets.size() > 1 && !takeFirstTarget) {
      throw new MappingException(
          source,
          "Maven takes one target, and it has "
              + targets
              + ". Set <takeFirstTarget>, or use <firstmatchmapper>.");
    }
    String target = targets.isEmpty() ? source : targets.get(0);
    if (target.isEmpty() || target.endsWith("/")) {
      throw new MappingException(source, "its target \"" + target + "\" has no file name.");
    }
    String rival = sourcesByTarget.putIfAbsent(Path.of(target).normalize().toString(), source);
    if (rival != null && !rival.equals(source)) {
      if (failOnCollision) {
        throw new MappingException(
            source,
            "its target "
                + target
                + " would overwrite that of "
                + rival
                + ". Exclude one of them.");
      }
      warn(
          source
              + " and "
              + rival
              + " have the same target, "
              + target
              + ". If they are unpacked into one folder, one is lost; <failOnCollision> makes this an error.");
    }
    return target;
  }

  private FileNameMapper mapper() {
    if (mapper == null) {
      MapperDocument document = document();
      DeclaredMapper chosen =
          (id == null ? document.only() : document.withId(id))
              .withAdvice(
                  name -> "Give the <fileMapper> <project>${project}</project>, or <properties>.")
              .requireKnownValues();
      if (xml != null && project == null && namesAFile(chosen.definition())) {
        warn(
            "<xml> finds relative files in the working directory. For the module's, give the <fileMapper> <project>${project}</project>.");
      }
      CloseableMapper created = chosen.open(MapperRegistry.load());
      created.warnings().forEach(warning -> warn(warning.location() + ": " + warning.message()));
      mapper = created;
    }
    return mapper;
  }

  private static boolean namesAFile(Definition element) {
    return Stream.of("src", "prepend", "append", "propertiesresource")
            .flatMap(name -> element.attribute(name).stream())
            .anyMatch(name -> !new File(name).isAbsolute())
        || element.children().stream().anyMatch(NamemapFileMapper::namesAFile);
  }

  /** Maven gives a file mapper no logger. */
  private static void warn(String message) {
    System.err.println("[WARNING] namemap: " + message);
  }

  private MapperDocument document() {
    // The entries of an archive have forward slashes on every system.
    Environment environment =
        Environment.defaults()
            .withFileSeparator('/')
            .withProperties(
                System.getenv().entrySet().stream()
                    .collect(toMap(each -> "env." + each.getKey(), Map.Entry::getValue)))
            .withProperties(project == null ? Map.of() : project.properties())
            .withProperties(properties);
    if (xml != null && file == null) {
      return MapperXml.parseDocument(
          xml,
          "<xml>",
          project == null ? environment : environment.withBaseDirectory(project.baseDirectory()));
    }
    if (file != null && xml == null) {
      return MapperXml.read(file.toPath(), environment);
    }
    throw new DefinitionException(
        Location.UNKNOWN, "<fileMapper>: give exactly one of <xml> and <file>.");
  }
}
