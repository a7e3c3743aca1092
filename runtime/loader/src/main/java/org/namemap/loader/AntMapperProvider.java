package org.namemap.loader;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;

/** Stands for a mapper that was written for Ant. Its bean setters are its attributes. */
final class AntMapperProvider implements MapperProvider {
  private final Constructor<?> constructor;
  private final Method mapFileName;
  private final Map<String, Setter> setters;

  AntMapperProvider(Class<?> type) {
    constructor = Reflection.constructor(type);
    mapFileName = Reflection.method(type, "mapFileName", String.class).orElseThrow();
    setters = Setter.of(type);
  }

  static boolean accepts(Class<?> type) {
    return Reflection.method(type, "mapFileName", String.class)
            .filter(method -> method.getReturnType() == String[].class)
            .isPresent()
        && Reflection.method(type, "setFrom", String.class).isPresent()
        && Reflection.method(type, "setTo", String.class).isPresent();
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(constructor.getName(), "A mapper written for Ant.")
        .with(setters.values().stream().map(Setter::attribute).toArray(Attribute<?>[]::new));
  }

  @Override
  public FileNameMapper create(Context context) {
    try {
      Object mapper = Reflection.construct(constructor);
      try {
        configure(mapper, context);
      } catch (RuntimeException e) {
        closeAfter(e, mapper);
        throw e;
      }
      OneAtATime guarded = new OneAtATime(mapper, mapFileName);
      return mapper instanceof AutoCloseable resource ? new Closing(guarded, resource) : guarded;
    } catch (IllegalArgumentException e) {
      throw Reflection.refuse(context, e);
    }
  }

  private void configure(Object mapper, Context context) {
    giveProject(mapper, context.environment());
    for (String attribute : context.definition().attributes().keySet()) {
      Setter setter = setters.get(attribute);
      if (setter != null) {
        setter.call(mapper, context);
      }
    }
  }

  /** The registry closes only what it is given, and a mapper that failed is not given to it. */
  private static void closeAfter(RuntimeException failure, Object mapper) {
    if (mapper instanceof AutoCloseable resource) {
      try {
        resource.close();
      } catch (Exception e) {
        failure.addSuppressed(e);
      }
    }
  }

  /**
   * A mapper that asks for Ant's project gets the host's, or else one that holds the base directory
   * and properties.
   */
  private static void giveProject(Object mapper, Environment environment) {
    for (Method method : mapper.getClass().getMethods()) {
      Class<?>[] parameters = method.getParameterTypes();
      if (method.getName().equals("setProject")
          && parameters.length == 1
          && parameters[0].getName().equals("org.apache.tools.ant.Project")) {
        Object project =
            environment
                .hostObject(parameters[0])
                .map(Object.class::cast)
                .orElseGet(() -> newProject(parameters[0], environment));
        Reflection.invoke(method, mapper, project);
      }
    }
  }

  private static Object newProject(Class<?> type, Environment environment) {
    Object project = Reflection.construct(Reflection.constructor(type));
    Method setProperty =
        Reflection.method(type, "setUserProperty", String.class, String.class).orElseThrow();
    environment
        .allProperties()
        .forEach((name, value) -> Reflection.invoke(setProperty, project, name, value));
    Reflection.invoke(
        Reflection.method(type, "setBaseDir", File.class).orElseThrow(),
        project,
        environment.baseDirectory().toFile());
    return project;
  }

  @SuppressWarnings("try") // The class decides what its close throws.
  private record Closing(FileNameMapper mapper, AutoCloseable resource)
      implements FileNameMapper, AutoCloseable {
    @Override
    public List<String> map(String source) {
      return mapper.map(source);
    }

    @Override
    public void close() throws Exception {
      resource.close();
    }
  }

  /** Ant promises its mappers one thread. */
  private record OneAtATime(Object mapper, Method mapFileName) implements FileNameMapper {
    @Override
    public synchronized List<String> map(String source) {
      try {
        String[] targets = (String[]) Reflection.invoke(mapFileName, mapper, source);
        return targets == null ? List.of() : Stream.of(targets).filter(Objects::nonNull).toList();
      } catch (IllegalArgumentException e) {
        throw new MappingException(source, String.valueOf(e.getMessage()), e.getCause());
      }
    }
  }
}
