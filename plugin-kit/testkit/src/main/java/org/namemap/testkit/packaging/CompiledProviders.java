package org.namemap.testkit.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.namemap.spi.Attribute;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Provider;

/** Finds the providers in a folder of classes, and the usual mistakes in them. */
public final class CompiledProviders {
  private static final String COMPONENT = "Lorg/osgi/service/component/annotations/Component;";

  private final List<Provider> providers = new ArrayList<>();
  private final Set<String> declaredAttributes = new HashSet<>();
  private final List<String> mistakes = new ArrayList<>();

  private final boolean componentsOnly;

  private CompiledProviders(boolean componentsOnly) {
    this.componentsOnly = componentsOnly;
  }

  /**
   * Returns an instance of each provider.
   *
   * @param componentsOnly whether a provider without {@code @Component} is a mistake
   * @throws IllegalStateException with a line for each class that would not work as a plugin
   */
  public static List<Provider> in(Path classes, ClassLoader loader, boolean componentsOnly)
      throws IOException, ReflectiveOperationException {
    CompiledProviders found = new CompiledProviders(componentsOnly);
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).sorted().toList()) {
        String name =
            classes
                .relativize(file)
                .toString()
                .replaceFirst("\\.class$", "")
                .replace(File.separatorChar, '.');
        found.add(name, isComponent(file), loader);
      }
    }
    found.providers.forEach(found::checkAttributeFields);
    if (!found.mistakes.isEmpty()) {
      throw new IllegalStateException(String.join("\n", found.mistakes));
    }
    return found.providers;
  }

  /** Returns whether a class has {@code @Component}, which reflection cannot see. */
  public static boolean isComponent(Path classFile) throws IOException {
    return Files.readString(classFile, ISO_8859_1).contains(COMPONENT);
  }

  private void add(String name, boolean isComponent, ClassLoader loader)
      throws ClassNotFoundException {
    Class<?> type;
    try {
      type = Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      if (isComponent) {
        throw e;
      }
      // This is module-info, or a class for a library that is optional.
      return;
    }
    if (!Provider.class.isAssignableFrom(type) || Modifier.isAbstract(type.getModifiers())) {
      return;
    }
    boolean takesNoArguments =
        Stream.of(type.getDeclaredConstructors()).anyMatch(each -> each.getParameterCount() == 0);
    boolean isForOwnCode = type.isAnonymousClass() || Modifier.isPrivate(type.getModifiers());
    // Where no annotation marks the providers, a public class is meant as one, whatever it takes.
    boolean looksLikeAPlugin =
        takesNoArguments || (!componentsOnly && Modifier.isPublic(type.getModifiers()));
    if (!isComponent && (isForOwnCode || !looksLikeAPlugin)) {
      return;
    }
    if (!isComponent && componentsOnly) {
      mistakes.add(
          name
              + " is a provider without @Component, so no host would find it. Add @Component. If only your own code uses it, make it a private nested class.");
    } else if (!Modifier.isPublic(type.getModifiers())) {
      mistakes.add(
          name
              + " is not public, so no host can create it. Make it public. If only your own code uses it, make it a private nested class.");
    } else {
      instantiate(type);
    }
  }

  private void instantiate(Class<?> type) {
    Provider provider;
    try {
      provider = (Provider) type.getConstructor().newInstance();
    } catch (NoSuchMethodException e) {
      mistakes.add(
          type.getName()
              + " has no public constructor without arguments. Add one, and get what it needs from the Context in create.");
      return;
    } catch (ReflectiveOperationException | LinkageError e) {
      mistakes.add(
          "%s cannot be created: %s. Move what can fail into create."
              .formatted(type.getName(), requireNonNullElse(e.getCause(), e)));
      return;
    }
    try {
      declaredAttributes.addAll(
          attributeNames(requireNonNull(provider.descriptor(), "it returned null")));
      providers.add(provider);
    } catch (RuntimeException | LinkageError e) {
      mistakes.add(
          "%s.descriptor() failed: %s. Make it return a fixed description, and move what can fail into create."
              .formatted(type.getName(), e));
    }
  }

  /** Returns the names of the attributes of an element and of its parts. */
  public static Set<String> attributeNames(Descriptor descriptor) {
    Set<String> names = new HashSet<>();
    descriptor.attributes().forEach(attribute -> names.addAll(attribute.names()));
    descriptor.parts().forEach(part -> names.addAll(attributeNames(part)));
    return names;
  }

  /**
   * We assume that a provider reads each attribute that it keeps in a field. The contracts check
   * the others.
   */
  private void checkAttributeFields(Provider provider) {
    for (Field field : provider.getClass().getDeclaredFields()) {
      try {
        if (field.getType() == Attribute.class
            && field.trySetAccessible()
            && field.get(provider) instanceof Attribute<?> attribute
            && !declaredAttributes.contains(attribute.name())) {
          mistakes.add(undeclared(provider, attribute.name()));
        }
      } catch (IllegalAccessException e) {
        throw new LinkageError(field + " was made accessible", e);
      }
    }
  }

  public static String undeclared(Provider provider, String attribute) {
    return "%s uses the attribute \"%s\" and does not declare it, so no definition could give it. Add it with with(...) in descriptor()."
        .formatted(provider.getClass().getName(), attribute);
  }
}
