package org.namemap.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

/** Closing one of our class loaders leaves open what the host reads from its own jars. */
public class HostStreamsTest extends WithFolders {
  private URLClassLoader hostWithTwoResources() throws IOException {
    Path jar =
        new JarBuilder()
            .text("answer", "the host's")
            .text("other", "still readable")
            .writeTo(temporary.getRoot().toPath().resolve("host.jar"));
    return new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader());
  }

  @Test
  public void closingAPluginThatReadAHostsResourceClosesNoStreamOfTheHost() throws IOException {
    put("a.jar", JarBuilder.plugin("a", "").without("answer"));
    try (URLClassLoader host = hostWithTwoResources();
        InputStream hosts = host.getResourceAsStream("other")) {
      try (PluginFolder plugins = settings().parentClassLoader(host).open()) {
        assertEquals("the host's", answer(plugins, A));
      }
      assertEquals("still readable", new String(hosts.readAllBytes(), UTF_8));
    }
  }

  @Test
  public void closingTheLoaderOfAClassPathClosesNoStreamOfTheHost() throws IOException {
    try (URLClassLoader host = hostWithTwoResources();
        InputStream hosts = host.getResourceAsStream("other")) {
      try (ClassPathLoader loaders = new ClassPathLoader()) {
        loaders.open(List.of(folder), host).getResourceAsStream("answer").close();
      }
      assertEquals("still readable", new String(hosts.readAllBytes(), UTF_8));
    }
  }
}
