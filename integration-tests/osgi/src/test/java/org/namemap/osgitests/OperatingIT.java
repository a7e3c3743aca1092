package org.namemap.osgitests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.Test;
import org.namemap.fixtures.Waiting;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;
import org.osgi.service.log.admin.LoggerAdmin;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** What an operator uses: the shell, the log, forms and {@code .cfg} files. */
public class OperatingIT extends WithConfigurations {
  @Override
  protected String services() {
    return super.services() + "|org.apache.felix.(log|metatype|fileinstall)";
  }

  @Test
  public void theShellMapsWithAPublishedMapper() throws Exception {
    configure("m", "<flattenmapper/>");
    assertEquals("b\nd", run("namemap:map m a/b c/d"));
  }

  @Test
  public void theShellExplainsAPublishedMapper() throws Exception {
    configure("m", "<chainedmapper><flattenmapper/></chainedmapper>");
    assertEquals(
        "<chainedmapper>  \"a/b\" -> \"b\"\n  <flattenmapper>  \"a/b\" -> \"b\"",
        run("namemap:explain m a/b"));
  }

  @Test
  public void aReasonGoesToTheLogServiceOnce() throws Exception {
    List<LogEntry> entries = listenToTheLog();
    configure("bad", "<globmapper form='*' to='*'/>");
    named("org.namemap.mapper.flatten").stop();
    named("org.namemap.mapper.flatten").start();
    configure("last", "<globmapper/>");
    Waiting.until(
        "both are logged",
        () -> entries.stream().anyMatch(entry -> entry.getMessage().contains("last: invalid")));
    assertEquals(2, entries.size());
    assertHas(entries.get(0).getMessage(), "Did you mean \"from\"");
  }

  @Test
  public void metatypeDescribesTheFactoryConfiguration() {
    MetaTypeInformation about =
        context
            .getService(context.getServiceReference(MetaTypeService.class))
            .getMetaTypeInformation(named("org.namemap.osgi"));
    assertEquals(List.of("org.namemap.mapper"), List.of(about.getFactoryPids()));
    assertEquals(
        Set.of(
            "name", "xml", "file", "id", "untrusted", "webconsole.configurationFactory.nameHint"),
        Stream.of(
                about
                    .getObjectClassDefinition("org.namemap.mapper", null)
                    .getAttributeDefinitions(ObjectClassDefinition.ALL))
            .map(AttributeDefinition::getID)
            .collect(toSet()));
  }

  @Test
  public void cfgFilesAsPeopleSaveThemGiveTheRightName() throws Exception {
    String text = "name = NAME\nxml = <mergemapper to=\"\u00dcber\"/>\n";
    Map<String, byte[]> saved = new HashMap<>();
    saved.put("utf8", text.replace("NAME", "utf8").getBytes(UTF_8));
    saved.put(
        "mark", ("\uFEFF" + text.replace("NAME", "mark").replace("\n", "\r\n")).getBytes(UTF_8));
    saved.put("comment", ("\uFEFF# a = b\n" + text.replace("NAME", "comment")).getBytes(UTF_8));
    saved.put("indent", ("\uFEFF  " + text.replace("NAME", "indent")).getBytes(UTF_8));
    saved.put("latin1", text.replace("NAME", "latin1").getBytes(ISO_8859_1));
    saved.put(
        "escape", text.replace("NAME", "escape").replace("\u00dc", "\\u00dc").getBytes(UTF_8));
    Path folder = Files.createDirectory(context.getDataFile("etc").toPath());
    for (String name : saved.keySet()) {
      Files.write(folder.resolve("org.namemap.mapper-" + name + ".cfg"), saved.get(name));
    }
    configurations
        .createFactoryConfiguration("org.apache.felix.fileinstall", "?")
        .update(
            FrameworkUtil.asDictionary(
                Map.of(
                    "felix.fileinstall.dir",
                    folder.toString(),
                    "felix.fileinstall.noInitialDelay",
                    "true")));
    for (String name : saved.keySet()) {
      awaitTarget(name, "\u00dcber");
    }
  }

  private List<LogEntry> listenToTheLog() throws Exception {
    context
        .getService(context.getServiceReference(LoggerAdmin.class))
        .getLoggerContext(null)
        .setLogLevels(Map.of("org.namemap.osgi", org.osgi.service.log.LogLevel.INFO));
    List<LogEntry> entries = new CopyOnWriteArrayList<>();
    LogListener listener =
        entry -> {
          if (entry.getLoggerName().equals("org.namemap.osgi")) {
            entries.add(entry);
          }
        };
    for (var reader : context.getServiceReferences(LogReaderService.class, null)) {
      context.getService(reader).addLogListener(listener);
    }
    return entries;
  }

  @Test
  public void aMapperThatLeavesServiceIsLoggedAsAWarning() throws Exception {
    configure("m", "<flattenmapper/>");
    List<LogEntry> entries = listenToTheLog();
    named("org.namemap.mapper.flatten").stop();
    named("org.namemap.mapper.flatten").start();
    Waiting.until(
        "it is logged",
        () -> entries.stream().anyMatch(entry -> entry.getMessage().contains("waiting")));
    entries.removeIf(entry -> entry.getMessage().contains("entered service"));
    assertEquals(org.osgi.service.log.LogLevel.WARN, entries.get(0).getLogLevel());
    assertHas(entries.get(0).getMessage(), "Mapper m: waiting");
  }

  @Test
  public void anEditThatChangesAnExpectedAnswerDoesNotReachTheService() throws Exception {
    String checked =
        "<checkedmapper><globmapper from='*' to='%s'/><expect source='b' target='b.1'/></checkedmapper>";
    configure("m", checked.formatted("*.1"));
    update("m", Map.of("xml", checked.formatted("*.2")));
    awaitStatus("last good mapper.*should give \"b.1\", but gives \"b.2\"");
    assertEquals(List.of("a.1"), mapWith("m", "a"));
  }

  @Test
  public void theLogTellsWhenAMapperEntersServiceChangesAndRecovers() throws Exception {
    List<LogEntry> entries = listenToTheLog();
    configure("m", merge("first"));
    for (String xml : List.of(merge("second"), "<mergemapper", merge("third"))) {
      update("m", Map.of("xml", xml));
      awaitDelivery();
    }

    Waiting.until("all four are logged", () -> entries.size() == 4);
    assertHas(
        entries.get(0).getMessage(),
        "Mapper m: published. It has entered service. It runs on org.namemap.mapper.merge 0.");
    assertHas(entries.get(1).getMessage(), "It has changed.");
    assertHas(entries.get(2).getMessage(), "invalid");
    assertHas(entries.get(3).getMessage(), "It has recovered.");
    assertEquals(org.osgi.service.log.LogLevel.INFO, entries.get(3).getLogLevel());
  }
}
