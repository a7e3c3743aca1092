package org.namemap.ant;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.UnknownElement;
import org.apache.tools.ant.taskdefs.PreSetDef;
import org.apache.tools.ant.types.Mapper;
import org.apache.tools.ant.util.FileNameMapper;
import org.namemap.api.Definition;
import org.namemap.registry.Installed;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;

/** Lets a definition use a mapper that the running build has defined, as with {@code <typedef>}. */
final class BuildMappers implements MapperProvider {
  private static final String NAME = "buildmapper";
  private static final Attribute<String> REFERENCE =
      Attribute.text("reference", "The id under which the build keeps the mapper.").required();

  private final Project project;

  private BuildMappers(Project project) {
    this.project = project;
  }

  /** Returns the plugins on the antlib's class path, and this provider. */
  static MapperRegistry registryFor(Project project) {
    return MapperRegistry.builder()
        .discover(MapperRegistry.class.getClassLoader())
        .add(new BuildMappers(project))
        .build();
  }

  /** Has Ant create and configure an element, if its name is the build's own name for a mapper. */
  static Optional<Definition> define(
      UnknownElement element, Project project, MapperRegistry registry) {
    AntTypeDefinition definition =
        ComponentHelper.getComponentHelper(project)
            .getDefinition(
                ProjectHelper.genComponentName(element.getNamespace(), element.getTag()));
    Class<?> type = definition == null ? null : definition.getExposedClass(project);
    if (type == null
        || !(FileNameMapper.class.isAssignableFrom(type) || Mapper.class.isAssignableFrom(type))) {
      return Optional.empty();
    }
    boolean hasItsUsualMeaning =
        type == Mapper.class
            || registry.installed().stream()
                .map(Installed::descriptor)
                .anyMatch(
                    each ->
                        each.name().equals(element.getTag())
                            && each.aliases().contains(type.getName()));
    if (type == AntMapper.class
        || (hasItsUsualMeaning && !(definition instanceof PreSetDef.PreSetDefinition))) {
      return Optional.empty();
    }
    UnknownElement copy = element.copy(project);
    copy.maybeConfigure();
    String id = NAME + "-" + UUID.randomUUID();
    project.addReference(
        id,
        copy.getRealThing() instanceof Mapper mapper
            ? mapper.getImplementation()
            : copy.getRealThing());
    return Optional.of(Definition.of(NAME).with(REFERENCE.name(), id));
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(NAME, "Stands for a mapper that the Ant build has defined.")
        .with(REFERENCE);
  }

  @Override
  public org.namemap.api.FileNameMapper create(Context context) {
    FileNameMapper mapper = project.getReference(context.get(REFERENCE));
    return source -> {
      String[] targets = mapper.mapFileName(source);
      return targets == null ? List.of() : List.of(targets);
    };
  }
}
