package org.namemap.osgi.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.namemap.osgi.status.MapperDTO;

/** The result of the last update of a configured mapper. */
record Outcome(
    String pid,
    String name,
    MapperDTO.State state,
    boolean inService,
    Optional<Failure> failure,
    List<String> warnings,
    List<String> plugins) {
  static Outcome starting(String pid, String name) {
    return new Outcome(
        pid, name, MapperDTO.State.STARTING, false, Optional.empty(), List.of(), List.of());
  }

  static Outcome outOfService(String pid, String name, Failure failure) {
    return new Outcome(
        pid, name, failure.state(), false, Optional.of(failure), List.of(), List.of());
  }

  static Outcome inService(
      String pid,
      String name,
      Optional<Failure> failure,
      Publication publication,
      Optional<String> tie) {
    MapperDTO.State state = failure.map(Failure::state).orElse(MapperDTO.State.PUBLISHED);
    List<String> warnings = Stream.concat(publication.warnings().stream(), tie.stream()).toList();
    return new Outcome(pid, name, state, true, failure, warnings, publication.plugins());
  }

  /** Returns the status for the time between the arrival of new settings and their update. */
  Outcome withEditPending() {
    return new Outcome(
        pid, name, MapperDTO.State.STARTING, inService, Optional.empty(), warnings, plugins);
  }

  /** Returns whether the failure can end without an event, as when a script engine recovers. */
  boolean isWorthRetrying() {
    if (failure.isEmpty()) {
      return false;
    }
    boolean waitsForSomethingUnknown =
        state == MapperDTO.State.WAITING && failure.get().hasUnknownRemedy();
    return failure.get().pluginThrew() || waitsForSomethingUnknown;
  }

  MapperDTO toDto() {
    MapperDTO dto = new MapperDTO();
    dto.pid = pid;
    dto.name = name;
    dto.state = state;
    dto.inService = inService;
    dto.reason = failure.map(Failure::reason).orElse("");
    dto.warnings.addAll(warnings);
    dto.plugins.addAll(plugins);
    return dto;
  }
}
