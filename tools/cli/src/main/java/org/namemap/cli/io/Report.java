package org.namemap.cli.io;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Warning;
import org.namemap.files.Conflict;
import org.namemap.files.Mapping;

/** Writes a plan of {@code copy}, {@code move} or {@code undo} to standard output. */
public record Report(
    List<Mapping> mappings,
    Set<String> replaced,
    List<Conflict> conflicts,
    List<Warning> warnings) {
  /** Writes a line for each target. */
  public void list(Console console) throws IOException {
    for (Mapping mapping : mappings) {
      for (String target : mapping.targets()) {
        console.line(
            mapping.source() + " -> " + target + (replaced.contains(target) ? " (replaces)" : ""));
      }
    }
  }

  /** Writes one object. {@code more} holds the members that only one command has. */
  public void json(
      boolean done, Map<String, Object> more, @Nullable String failure, Console console)
      throws IOException {
    Map<String, Object> report =
        JsonWriter.object("done", done, "mappings", asJson(mappings, replaced));
    report.putAll(more);
    report.put(
        "conflicts",
        conflicts.stream()
            .map(
                each ->
                    JsonWriter.object(
                        "cause",
                        each.cause().name(),
                        "source",
                        each.source(),
                        "message",
                        each.message())));
    if (console.hasWarned()) {
      report.put("warnings", console.warnings().stream().map(Warning::message));
    }
    if (failure != null) {
      report.put("error", failure);
    }
    new JsonWriter(console).document(report);
  }

  /**
   * Returns an object for each mapping. They are made one at a time, since there may be millions.
   */
  public static Stream<Map<String, Object>> asJson(List<Mapping> mappings, Set<String> replaced) {
    return mappings.stream()
        .map(
            mapping -> {
              Map<String, Object> json =
                  JsonWriter.object("source", mapping.source(), "targets", mapping.targets());
              List<String> replaces =
                  mapping.targets().stream().filter(replaced::contains).toList();
              if (!replaces.isEmpty()) {
                json.put("replaces", replaces);
              }
              return json;
            });
  }
}
