package org.namemap.benchmarks;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.types.Mapper;
import org.apache.tools.ant.util.ContainerMapper;
import org.codehaus.plexus.components.io.filemappers.FileMapper;
import org.codehaus.plexus.components.io.filemappers.FlattenFileMapper;
import org.codehaus.plexus.components.io.filemappers.RegExpFileMapper;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.MapperXml;

/** One task, and each contender's way to do it. */
record Workload(String name, String xml, FileNameMapper byHand, @Nullable FileMapper plexus) {
  static final List<Workload> ALL =
      List.of(
          new Workload("glob", "<globmapper from='*.class' to='out/*.java'/>", ByHand::glob, null),
          new Workload(
              "glob-any-case",
              "<globmapper from='JAVA.*.CLASS' to='*.java' casesensitive='no' handledirsep='yes'/>",
              ByHand::globInAnyCase,
              null),
          new Workload("flatten", "<flattenmapper/>", ByHand::flatten, new FlattenFileMapper()),
          new Workload(
              "package",
              "<packagemapper from='*.class' to='TEST-*.xml'/>",
              ByHand::toPackage,
              null),
          regexp("regexp-suffix", "^(.*)\\.class$", "\\1.java", ByHand::suffix),
          regexp("regexp-infix", "(.*)/util/(.*)", "\\1/\\2", ByHand::infix),
          regexp("regexp-folder", "^(.*)/([^/]+)/([^/]*)$", "\\1/\\2/\\2-\\3", ByHand::folder),
          regexp(
              "regexp-inner-class",
              "^(.*?)(\\$[^/\\\\\\.]*)?\\.class$",
              "\\1.java",
              ByHand::innerClass),
          new Workload(
              "chained",
              "<chainedmapper><flattenmapper/><globmapper from='*' to='new/path/*'/><mapper><globmapper from='*' to='*1'/><globmapper from='*' to='*2'/></mapper></chainedmapper>",
              ByHand::chain,
              null),
          new Workload(
              "filter",
              "<filtermapper><replacestring from='/' to='_'/><prefixlines prefix='out/'/></filtermapper>",
              ByHand::filter,
              null),
          new Workload(
              "javascript",
              "<scriptmapper language='javascript' manager='javax'>self.addMappedName(source.toUpperCase());</scriptmapper>",
              ByHand::script,
              null));

  /** Scripts that write to their own objects, each after the same script without that. */
  static final List<Workload> SCRIPTS =
      List.of(
          script(
              "reads-array", "var parts = source.split('/'); self.addMappedName(parts.join('/'));"),
          script(
              "writes-array",
              "var parts = source.split('/'); parts[0] = 'x'; self.addMappedName(parts.join('/'));"),
          script(
              "reads-object", "function Name(s) {} new Name(source); self.addMappedName(source);"),
          script(
              "writes-object",
              "function Name(s) { this.text = s; } self.addMappedName(new Name(source).text);"));

  private static Workload script(String name, String code) {
    return new Workload(
        "javascript-" + name,
        "<scriptmapper language='javascript'>" + code + "</scriptmapper>",
        List::of,
        null);
  }

  static Workload named(String name) {
    return Stream.concat(ALL.stream(), SCRIPTS.stream())
        .filter(each -> each.name.equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Workload regexp(String name, String from, String to, FileNameMapper byHand) {
    RegExpFileMapper plexus = new RegExpFileMapper();
    plexus.setPattern(from);
    plexus.setReplacement(to.replace('\\', '$'));
    return new Workload(
        name,
        "<regexpmapper from='" + from.replace("$", "$$") + "' to='" + to + "'/>",
        byHand,
        plexus);
  }

  FileNameMapper in(MapperRegistry registry) {
    return in(registry, Environment.defaults());
  }

  FileNameMapper in(MapperRegistry registry, Environment environment) {
    Environment unix = environment.withFileSeparator('/');
    return registry.create(MapperXml.parseMapper(xml, unix).definition(), unix);
  }

  org.apache.tools.ant.util.FileNameMapper inAnt() throws IOException {
    Path file =
        Files.writeString(
            Files.createTempFile("build", ".xml"),
            "<project><mapper id='m'>" + xml + "</mapper></project>");
    Project project = new Project();
    project.init();
    ProjectHelper.configureProject(project, file.toFile());
    Files.delete(file);
    // The mapper itself, without the composite that <mapper> puts around it.
    var composite = (ContainerMapper) project.<Mapper>getReference("m").getImplementation();
    return composite.getMappers().get(0);
  }

  /**
   * Throws unless all contenders agree on the first {@code count} names. Ant's scripts get fewer.
   */
  void checkAgreement(MapperRegistry registry, int count) throws IOException {
    FileNameMapper ours = in(registry);
    var ant = inAnt();
    for (String source : Names.ALL.subList(0, name.equals("javascript") ? count / 100 : count)) {
      List<String> expected = List.of(requireNonNullElse(ant.mapFileName(source), new String[0]));
      // plexus-io cannot ignore a name, and keeps it.
      boolean plexusAgrees =
          plexus == null
              || plexus
                  .getMappedFileName(source)
                  .equals(expected.isEmpty() ? source : expected.get(0));
      if (!expected.equals(ours.map(source))
          || !expected.equals(byHand.map(source))
          || !plexusAgrees) {
        throw new IllegalStateException(name + ": the contenders differ on " + source);
      }
    }
  }
}
