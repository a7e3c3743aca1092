package org.namemap.osgitests;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.junit.After;
import org.junit.Before;
import org.namemap.api.FileNameMapper;
import org.namemap.fixtures.Waiting;
import org.namemap.osgi.status.MapperStatus;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedService;

/**
 * A framework with Configuration Admin and the Gogo shell. Each test starts with no configuration.
 */
public abstract class WithConfigurations extends InFramework {
  protected ConfigurationAdmin configurations;
  @Inject protected MapperStatus mapperStatus;
  @Inject private CommandProcessor shell;

  @Override
  protected String services() {
    return "org.apache.felix.(configadmin|gogo.runtime)";
  }

  @Before
  public void findConfigurationAdmin() {
    configurations = context.getService(context.getServiceReference(ConfigurationAdmin.class));
  }

  @After
  public void removeConfigurations() throws Exception {
    Configuration[] all = configurations.listConfigurations(null);
    for (int i = 0; all != null && i < all.length; i++) {
      all[i].delete();
    }
    Waiting.until("no mapper is configured", () -> status().equals("No mapper is configured."));
  }

  /** Creates or changes the configuration of the mapper {@code name}. */
  protected void update(String name, Map<String, Object> keys) throws IOException {
    Map<String, Object> all = new HashMap<>(keys);
    all.put("name", name);
    configurations
        .getFactoryConfiguration("org.namemap.mapper", name, "?")
        .update(FrameworkUtil.asDictionary(all));
  }

  /** Configuration Admin delivers in order, so all earlier changes precede a new service's. */
  protected void awaitDelivery() throws InterruptedException {
    CountDownLatch delivered = new CountDownLatch(1);
    var marker =
        context.registerService(
            ManagedService.class,
            none -> delivered.countDown(),
            FrameworkUtil.asDictionary(Map.of("service.pid", "marker")));
    assertTrue(delivered.await(1, TimeUnit.MINUTES));
    marker.unregister();
  }

  protected void configure(String name, String xml) throws Exception {
    update(name, Map.of("xml", xml));
    awaitStatus("(?m)^" + name + ": (?!starting)");
  }

  /** Returns the shell's status without the lines that list plugins. */
  protected String status() throws Exception {
    return run("namemap:status").replaceAll("\n  plugins: .*", "");
  }

  protected void awaitStatus(String regexp) throws Exception {
    Waiting.until(
        "the status has " + regexp, () -> Pattern.compile(regexp).matcher(status()).find());
  }

  protected void awaitTarget(String name, String target) throws Exception {
    try {
      Waiting.until(name + " gives " + target, () -> List.of(target).equals(mapWith(name, "a")));
    } catch (AssertionError e) {
      // With no cause, because Pax Exam would report only that.
      throw new AssertionError(
          e.getMessage()
              + "\n"
              + status()
              + Stream.of(context.getBundles())
                  .filter(each -> each.getState() != Bundle.ACTIVE)
                  .toList());
    }
  }

  /** Returns null while the mapper is withdrawn. */
  protected ServiceReference<FileNameMapper> service(String name) {
    try {
      return context
          .getServiceReferences(FileNameMapper.class, "(namemap.name=" + name + ")")
          .stream()
          .findFirst()
          .orElse(null);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns null while the mapper is withdrawn. */
  protected List<String> mapWith(String name, String source) {
    ServiceReference<FileNameMapper> reference = service(name);
    FileNameMapper mapper = reference == null ? null : context.getService(reference);
    if (mapper == null) {
      return null;
    }
    context.ungetService(reference);
    return mapper.map(source);
  }

  protected String run(String command) throws Exception {
    try (CommandSession session =
        shell.createSession(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream())) {
      return String.valueOf(session.execute(command));
    }
  }

  protected static String merge(String target) {
    return "<mergemapper to='" + target + "'/>";
  }

  protected static void assertHas(String text, String part) {
    assertTrue(text, text.contains(part));
  }
}
