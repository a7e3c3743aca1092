package org.namemap.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/** Writes plugins that each have one class and 100 other entries of 2 KB, for either host. */
final class PluginJars {
  private static final int OTHER_ENTRIES = 100;
  private static final int ENTRY_BYTES = 2048;

  private static final String FOR_NAMEMAP =
      """
      import org.namemap.spi.*;
      public class P%1$s implements MapperProvider {
        public Descriptor descriptor() { return Descriptor.of("p%2$smapper", "A benchmark."); }
        public SingleTargetMapper create(Context context) { return name -> name.concat("%1$s"); }
      }
      """;

  private static final String FOR_PF4J =
      """
      @org.pf4j.Extension
      public class P%1$s implements java.util.function.UnaryOperator<String>, org.pf4j.ExtensionPoint {
        public String apply(String name) { return name.concat("%1$s"); }
      }
      """;

  private PluginJars() {}

  /**
   * Writes {@code count} plugins into {@code plugins}, and the next version of the first to {@code
   * upgrade}.
   */
  static void write(boolean forPf4j, int count, Path plugins, Path upgrade) throws IOException {
    Path classes = Files.createDirectories(plugins.resolveSibling("classes"));
    List<String> javac =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    // The class after the last is the next version of the first plugin.
    for (int i = 0; i <= count; i++) {
      String source =
          "package plugins;" + (forPf4j ? FOR_PF4J : FOR_NAMEMAP).formatted(i, i % count);
      javac.add(Files.writeString(classes.resolve("P" + i + ".java"), source).toString());
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new))
        != 0) {
      throw new IOException("the plugins do not compile");
    }
    Files.createDirectories(plugins);
    for (int i = 0; i <= count; i++) {
      Manifest manifest = new Manifest();
      Attributes headers = manifest.getMainAttributes();
      headers.putValue("Manifest-Version", "1.0");
      headers.putValue(forPf4j ? "Plugin-Id" : "Bundle-SymbolicName", "p" + i % count);
      headers.putValue(
          forPf4j ? "Plugin-Version" : "Bundle-Version", i < count ? "1.0.0" : "2.0.0");
      Path jar = i < count ? plugins.resolve("p" + i + ".jar") : upgrade;
      try (JarOutputStream out =
          new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)), manifest)) {
        add(
            out,
            "plugins/P" + i + ".class",
            Files.readAllBytes(classes.resolve("P" + i + ".class")));
        add(
            out,
            forPf4j
                ? "META-INF/extensions.idx"
                : "META-INF/services/org.namemap.spi.MapperProvider",
            ("plugins.P" + i).getBytes(UTF_8));
        addOtherEntries(out, new Random(i));
      }
    }
  }

  /** Random letters compress about as well as classes do. */
  private static void addOtherEntries(JarOutputStream out, Random random) throws IOException {
    byte[] content = new byte[ENTRY_BYTES];
    for (int entry = 0; entry < OTHER_ENTRIES; entry++) {
      for (int i = 0; i < content.length; i++) {
        content[i] = (byte) ('a' + random.nextInt(16));
      }
      add(out, "data/entry" + entry + ".txt", content);
    }
  }

  private static void add(JarOutputStream out, String name, byte[] content) throws IOException {
    out.putNextEntry(new JarEntry(name));
    out.write(content);
  }
}
