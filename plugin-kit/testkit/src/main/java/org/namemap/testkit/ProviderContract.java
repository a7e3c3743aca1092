package org.namemap.testkit;

import static java.util.Objects.requireNonNull;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URISyntaxException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.Test;
import org.namemap.api.Environment;
import org.namemap.api.MappingException;
import org.namemap.registry.Kind;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.RegistryBuilder;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Provider;
import org.namemap.testkit.packaging.Capability;
import org.namemap.testkit.packaging.CompiledProviders;

/** What every provider owes its hosts. Extend the contract of your kind of provider. */
public abstract class ProviderContract {
  private static final List<String> NAMES =
      List.of(
          "A.java",
          "foo/bar/B.java",
          "C.properties",
          "lib/core-1.2.3.jar",
          "foo\\bar\\A.class",
          "",
          " ",
          "/",
          ".",
          "dir/",
          "/abs//x",
          "two\nlines\r\n",
          "${a} $1 \\1 *",
          "\u0130stanbul/\u00e9\ud83d\ude00.txt");

  private final Provider provider;

  final Environment contractEnvironment;

  ProviderContract(Provider provider) {
    this(provider, Environment.defaults());
  }

  ProviderContract(Provider provider, Environment environment) {
    this.contractEnvironment = environment;
    this.provider = provider;
  }

  /** Returns the names to try: ordinary and awkward ones. Override it to add some that you map. */
  protected List<String> names() {
    return NAMES;
  }

  /** Listings and messages are made from the description, so it must be whole. */
  @Test
  public void describesItselfCompletely() {
    assertComplete(provider.descriptor());
  }

  /**
   * The class path, the module path and OSGi each find providers in their own way. The provider
   * must be registered with at least one of them, and with each that its plugin declares: by a
   * services file, a module descriptor or a {@code Service-Component} header.
   */
  @Test
  public void isRegisteredForAllThreeHosts() throws IOException, URISyntaxException {
    Class<?> type = provider.getClass();
    PluginOutput plugin = PluginOutput.of(type);
    Registrations found = plugin.registrations();
    String entry = Kind.of(provider).service().getName() + "=" + type.getName();
    boolean isModule = plugin.declaresModule();
    boolean hasComponents = plugin.declaresComponents();
    boolean declaresNoOtherHost = !isModule && !hasComponents;
    if (!found.classPath().isEmpty() || declaresNoOtherHost) {
      assertTrue("META-INF/services lacks " + entry, found.classPath().contains(entry));
    }
    if (isModule) {
      assertTrue("the module descriptor lacks " + entry, found.modulePath().contains(entry));
    }
    if (hasComponents) {
      assertTrue("no @Component provides " + entry, found.osgi().contains(entry));
    }
  }

  /**
   * What the examples show is what users are told. One that needs an absent plugin is skipped.
   *
   * @since 0.2.0
   */
  @Test
  public void itsExamplesHold() throws IOException {
    Examples.assertTheyHold(
        List.of(provider),
        FilterHolder::around,
        registryWith(provider, new FilterHolder()),
        contractEnvironment);
  }

  /**
   * A resolver that trusts a stale capability picks a bundle that cannot serve it.
   *
   * @since 0.2.0
   */
  @Test
  public void itsCapabilityAgreesWithItsDescriptor()
      throws IOException, URISyntaxException, ReflectiveOperationException {
    PluginOutput plugin = PluginOutput.of(provider.getClass());
    Set<Capability> declared = plugin.capabilities();
    if (!declared.isEmpty()) {
      Set<Capability> described = new HashSet<>(Set.of(Capability.of(provider)));
      for (String name : plugin.registrations().classNames()) {
        Class<?> type = provider.getClass().getClassLoader().loadClass(name);
        described.add(Capability.of((Provider) type.getConstructor().newInstance()));
      }
      assertEquals("the bundle's Provide-Capability", described, declared);
    }
  }

  private static void assertComplete(Descriptor descriptor) {
    assertTrue(
        "\"" + descriptor.name() + "\" is no XML name",
        descriptor.name().matches("[a-z_][a-z0-9_.-]*"));
    assertFalse(descriptor.name() + " has no help", descriptor.help().isBlank());
    Set<String> seen = new HashSet<>();
    for (Attribute<?> attribute : descriptor.attributes()) {
      assertFalse(attribute.name() + " has no help", attribute.help().isBlank());
      attribute.names().forEach(name -> assertTrue(name + " is declared twice", seen.add(name)));
    }
    descriptor.parts().forEach(ProviderContract::assertComplete);
  }

  /** Returns a registry in which {@code subjects} outrank the plugins on the class path. */
  final MapperRegistry registryWith(Provider... subjects) {
    RegistryBuilder builder = MapperRegistry.builder().discover(getClass().getClassLoader());
    for (Provider subject : subjects) {
      builder.add(subject, "the contract", Integer.MAX_VALUE);
    }
    return builder.build();
  }

  /**
   * Returns a context that fails the test if the provider reads an attribute that it has not
   * declared.
   */
  final Context checkingAttributes(Context context) {
    Set<String> declared = CompiledProviders.attributeNames(provider.descriptor());
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (arguments != null
              && arguments[0] instanceof Attribute<?> attribute
              && !declared.contains(attribute.name())) {
            throw new AssertionError(CompiledProviders.undeclared(provider, attribute.name()));
          }
          try {
            return method.invoke(context, arguments);
          } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
          }
        };
    return (Context)
        Proxy.newProxyInstance(
            Context.class.getClassLoader(), new Class<?>[] {Context.class}, handler);
  }

  /** Asserts that each name has an answer without nulls, or a refusal of the documented kind. */
  final void assertNeverNull(Function<String, @Nullable Object> subject) {
    for (String name : names()) {
      try {
        Object answer = subject.apply(name);
        assertNotNull("the answer to \"" + name + "\" is null", answer);
        assertFalse(
            "a target of \"" + name + "\" is null",
            answer instanceof List<?> list && list.stream().anyMatch(Objects::isNull));
      } catch (MappingException refusal) {
        assertFalse("the refusal gives no reason", refusal.reason().isBlank());
      }
    }
  }
}
