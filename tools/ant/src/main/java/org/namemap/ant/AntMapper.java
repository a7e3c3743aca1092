package org.namemap.ant;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectComponent;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskContainer;
import org.apache.tools.ant.UnknownElement;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.api.Warning;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.Resolution;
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
      "<nm:mapper> takes either the attribute file or one nested mapper. For several, use <compositemapper>.";

  private volatile @Nullable FileNameMapper mapper;

  /** Called by Ant. */
  public AntMapper() {}

  /** Reads the definition from {@code FILE}, or the one with an id from {@code FILE#ID}. */
  public void setFile(String reference) {
    Path whole = getProject().resolveFile(reference).toPath();
    int hash = Files.exists(whole) ? -1 : reference.lastIndexOf('#');
    create(
        registry -> {
          MapperDocument document =
              MapperXml.read(
                  hash < 0
                      ? whole
                      : getProject().resolveFile(reference.substring(0, hash)).toPath(),
                  environment());
          DeclaredMapper chosen =
              hash < 0 ? document.only() : document.withId(reference.substring(hash + 1));
          chosen
              .doubts()
              .forEach(
                  doubt ->
                      log(
                          new Warning(chosen.location(), doubt.message()).toString(),
                          Project.MSG_WARN));
          return registry.resolve(chosen.definition(), chosen.environment());
        });
  }

  /** Takes the nested definition. */
  @Override
  public void addTask(Task nested) {
    create(
        registry ->
            registry.resolve(
                new InlineReader(getProject()).read((UnknownElement) nested),
                environment().withBaseDirectory(getProject().getBaseDir().toPath())));
  }

  /** Does nothing, as in Ant's own containers of mappers. */
  @Override
  public void setFrom(@Nullable String from) {}

  /** Does nothing, as in Ant's own containers of mappers. */
  @Override
  public void setTo(@Nullable String to) {}

  @Override
  public String @Nullable [] mapFileName(@Nullable String source) {
    FileNameMapper created = mapper;
    if (created == null) {
      throw logged(new BuildException(USAGE, getLocation()));
    }
    try {
      List<String> targets = source == null ? List.of() : created.map(source);
      return targets.isEmpty() ? null : targets.toArray(String[]::new);
    } catch (MappingException e) {
      throw logged(new BuildException(e.getMessage(), e, getLocation()));
    }
  }

  private BuildException logged(BuildException failure) {
    log(failure.getMessage(), Project.MSG_ERR);
    return failure;
  }

  private void create(Function<MapperRegistry, Resolution> factory) {
    if (mapper != null) {
      throw new BuildException(USAGE, getLocation());
    }
    try {
      Resolution created = factory.apply(MapperRegistry.load());
      created.warnings().forEach(warning -> log(warning.toString(), Project.MSG_WARN));
      mapper = created.mapper();
    } catch (DefinitionException e) {
      throw new BuildException(e.getMessage(), getLocation());
    }
  }

  private Environment environment() {
    Map<String, String> properties = new HashMap<>();
    getProject().getProperties().forEach((name, value) -> properties.put(name, value.toString()));
    return Environment.defaults().withProperties(properties);
  }
}
