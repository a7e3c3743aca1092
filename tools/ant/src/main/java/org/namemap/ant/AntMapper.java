package org.namemap.ant;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectComponent;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskContainer;
import org.apache.tools.ant.UnknownElement;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.MapperException;
import org.namemap.api.Warning;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.DeclaredMapper;
import org.namemap.xml.MapperDocument;
import org.namemap.xml.MapperXml;

/**
 * {@code <nm:mapper>}: a nested definition, or one in a file, wherever Ant takes a mapper. The
 * plugins are those on the antlib's class path.
 *
 * <p>{@code <copy>} and {@code <uptodate>} swallow what a mapper throws, and skip the file. So the
 * mapper is created while Ant configures this element. Being a {@link TaskContainer} is the one way
 * to receive a nested element whole at that time.
 */
public final class AntMapper extends ProjectComponent
    implements org.apache.tools.ant.util.FileNameMapper, TaskContainer {
  private static final String USAGE =
      "<nm:mapper> takes one of the attributes file and refid, or one nested mapper. For several, use <compositemapper>.";

  private volatile @Nullable ResolvedMapper created;
  private volatile org.apache.tools.ant.util.@Nullable FileNameMapper referenced;

  /** Called by Ant. */
  public AntMapper() {}

  /** Reads the definition from {@code FILE}, or the one with an id from {@code FILE#ID}. */
  public void setFile(String reference) {
    Path whole = getProject().resolveFile(reference).toPath();
    int hash = Files.exists(whole) ? -1 : reference.lastIndexOf('#');
    create(
        () -> {
          MapperDocument document =
              MapperXml.read(
                  hash < 0
                      ? whole
                      : getProject().resolveFile(reference.substring(0, hash)).toPath(),
                  environment());
          DeclaredMapper chosen =
              hash < 0 ? document.only() : document.withId(reference.substring(hash + 1));
          chosen
              .withAdvice(name -> "Set it with <property> before this element.")
              .warnings()
              .forEach(this::warn);
          return new ResolvedMapper(
              BuildMappers.registryFor(getProject()),
              chosen.definition(),
              chosen.environment(),
              this::addBuild);
        });
  }

  /** Stands for another {@code <nm:mapper>}, or for one of Ant's own mappers. */
  public void setRefid(org.apache.tools.ant.types.Reference reference) {
    requireUnset();
    Object target = reference.getReferencedObject(getProject());
    if (target instanceof org.apache.tools.ant.types.Mapper ants) {
      referenced = ants.getImplementation();
    } else if (target instanceof org.apache.tools.ant.util.FileNameMapper mapper
        && !equals(mapper)) {
      referenced = mapper;
    } else {
      throw new BuildException(
          "refid=\"" + reference.getRefId() + "\" refers to no other mapper.", getLocation());
    }
  }

  /**
   * Takes the nested definition, unless its {@code if:} or {@code unless:} attribute leaves it out.
   */
  @Override
  public void addTask(Task nested) {
    UnknownElement element = (UnknownElement) nested;
    if (InlineReader.isEnabled(element)) {
      MapperRegistry registry = BuildMappers.registryFor(getProject());
      create(
          () ->
              new ResolvedMapper(
                  registry,
                  new InlineReader(getProject(), registry).read(element),
                  Environment.defaults().withBaseDirectory(getProject().getBaseDir().toPath()),
                  this::addBuild));
    }
  }

  Optional<Definition> definition() {
    if (referenced != null) {
      return referenced instanceof AntMapper other ? other.definition() : Optional.empty();
    }
    ResolvedMapper mapper = created;
    return Optional.of(mapper == null ? Definition.of("identitymapper") : mapper.definition());
  }

  /** Does nothing, as in Ant's own containers of mappers. */
  @Override
  public void setFrom(@Nullable String from) {}

  /** Does nothing, as in Ant's own containers of mappers. */
  @Override
  public void setTo(@Nullable String to) {}

  @Override
  public String @Nullable [] mapFileName(@Nullable String source) {
    if (referenced != null) {
      return referenced.mapFileName(source);
    }
    ResolvedMapper mapper = created;
    if (mapper == null) {
      // Ant does not tell when the last nested element has come, and <copy> would swallow a failure
      // now.
      return source == null ? null : new String[] {source};
    }
    try {
      List<String> targets = mapper.map(source, this::addBuild);
      return targets.isEmpty() ? null : targets.toArray(String[]::new);
    } catch (MapperException e) {
      log(e.getMessage(), Project.MSG_ERR);
      throw new BuildException(e.getMessage(), e, getLocation());
    }
  }

  private void requireUnset() {
    if (created != null || referenced != null) {
      throw new BuildException(USAGE, getLocation());
    }
  }

  private void create(Supplier<ResolvedMapper> factory) {
    requireUnset();
    try {
      ResolvedMapper made = factory.get();
      made.warnings().forEach(this::warn);
      created = made;
      getProject().addBuildListener(new MapperListener(getProject(), made));
    } catch (DefinitionException e) {
      throw new BuildException(e.getMessage(), getLocation());
    }
  }

  private void warn(Warning warning) {
    log(warning.toString(), Project.MSG_WARN);
  }

  private Environment environment() {
    return Environment.defaults().withProperties(properties());
  }

  /** The project is for a mapper class that was written for Ant. */
  private Environment addBuild(Environment base) {
    return base.withProperties(properties()).withHostObject(Project.class, getProject());
  }

  private Map<String, String> properties() {
    Map<String, String> properties = new HashMap<>();
    for (String name : propertyNames()) {
      // A <local> without a value hides a property.
      Optional.ofNullable(getProject().getProperty(name))
          .ifPresent(value -> properties.put(name, value));
    }
    return properties;
  }

  private Set<String> propertyNames() {
    try {
      return getProject().getPropertyNames();
    } catch (NoSuchMethodError olderAnt) {
      // It cannot list local properties.
      return getProject().getProperties().keySet();
    }
  }
}
