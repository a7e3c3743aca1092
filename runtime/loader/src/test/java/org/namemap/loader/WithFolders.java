package org.namemap.loader;

import static org.junit.Assert.assertEquals;

import example.Events;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.mapper.checked.CheckedProvider;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;

/** A plugin folder and a work folder. After each test, nothing of a plugin may be left. */
public abstract class WithFolders {
  protected static final Definition A = Definition.of("a");
  protected static final Definition B = Definition.of("b");

  /** The application's own mapper "a", which every plugin outranks. */
  protected static final MapperProvider FALLBACK =
      new MapperProvider() {
        @Override
        public Descriptor descriptor() {
          return Descriptor.of("a", "The fallback.").withPriority(-1);
        }

        @Override
        public FileNameMapper create(Context context) {
          return source -> List.of(source.equals(example.Answering.KEPT) ? source : "fallback");
        }
      };

  protected static final boolean IS_WINDOWS = File.separatorChar == '\\';

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  protected Path folder;
  protected Path work;

  @Before
  public void createFolders() throws IOException {
    Events.reset();
    folder = temporary.newFolder().toPath();
    work = temporary.newFolder().toPath();
  }

  @After
  public void assertNothingIsLeft() throws IOException {
    assertEquals("open providers and mappers", 0, Events.OPEN.get());
    assertEquals("copies", List.of(), filesBelow(work));
    assertEquals("threads", List.of(), ourThreads());
    assertEquals("open files", List.of(), openFilesBelow(work));
  }

  protected static List<String> ourThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("namemap"))
        .toList();
  }

  /** Only Linux lists open files. Windows would refuse to delete them. */
  private static List<Path> openFilesBelow(Path root) throws IOException {
    List<Path> open = new ArrayList<>();
    Path descriptors = Path.of("/proc/self/fd");
    if (!IS_WINDOWS && Files.isDirectory(descriptors)) {
      try (Stream<Path> all = Files.list(descriptors)) {
        for (Path descriptor : all.toList()) {
          try {
            open.add(Files.readSymbolicLink(descriptor));
          } catch (NoSuchFileException closedMeanwhile) {
            // It is not open.
          }
        }
      }
    }
    return open.stream().filter(file -> file.startsWith(root)).toList();
  }

  protected static List<Path> filesBelow(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.skip(1).sorted(Comparator.reverseOrder()).toList();
    }
  }

  protected static void empty(Path root) throws IOException {
    for (Path file : filesBelow(root)) {
      Files.delete(file);
    }
  }

  protected PluginFolder.Builder settings() {
    return PluginFolder.builder(List.of(folder))
        .workFolder(work)
        .logChanges(false)
        .application(MapperRegistry.builder().add(FALLBACK).add(new CheckedProvider()));
  }

  protected PluginFolder open() throws IOException {
    return settings().open();
  }

  protected void put(String name, JarBuilder jar) throws IOException {
    put(name, jar.bytes());
  }

  protected void put(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.write(folder.resolve(name), content);
  }

  protected void delete(String name) throws IOException {
    Files.delete(folder.resolve(name));
  }

  /** Returns a definition that expects its mapper to leave one name as it is. */
  protected static Definition checked(Definition mapper) {
    return Definition.of("checkedmapper")
        .containing(
            mapper,
            Definition.of("expect")
                .with("source", example.Answering.KEPT)
                .with("target", example.Answering.KEPT));
  }

  protected static LiveMapper live(MapperRegistry registry, Definition definition) {
    return registry.live(definition, Environment.defaults());
  }

  protected static String answer(FileNameMapper mapper) {
    return mapper.map("x").get(0);
  }

  /** Returns the answer of a new mapper. */
  protected static String answer(MapperRegistry registry, Definition definition) {
    try (CloseableMapper mapper = registry.open(definition, Environment.defaults())) {
      return answer(mapper);
    }
  }
}
