package org.namemap.registry;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;
import org.namemap.registry.guard.FilterDecorator;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Filter;
import org.namemap.spi.TokenFilter;

/**
 * Records what each element receives and returns, for an {@link Explainer}. Other mappers do not
 * have it.
 */
final class Tracer {
  /** A trace keeps every name that it saw, so it has a lower limit than mapping has. */
  private static final long MOST_BYTES = 64L * 1024 * 1024;

  private static final int BYTES_PER_NAME = 128;

  // Each explainer has its own tracer, and a thread has an entry in it only during a call.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Recording> recording = new ThreadLocal<>();

  /** Filled while the mapper is built. */
  private final IdentityHashMap<Definition, Descriptor> descriptors = new IdentityHashMap<>();

  private static final class Recording {
    List<Trace> steps = new ArrayList<>();
    long bytes;
  }

  Trace run(FileNameMapper root, String source) {
    Recording current = new Recording();
    recording.set(current);
    try {
      root.map(source);
    } catch (MappingException failure) {
      // The root's trace holds the failure, unless the mapper is closed and nothing ran.
      if (current.steps.isEmpty()) {
        throw failure;
      }
    } finally {
      recording.remove();
    }
    return current.steps.get(0);
  }

  /** Returns the descriptor of a mapper that this traces. */
  Optional<Descriptor> descriptorOf(Definition element) {
    return Optional.ofNullable(descriptors.get(element));
  }

  FileNameMapper aroundMapper(FileNameMapper mapper, Definition element, Descriptor descriptor) {
    descriptors.put(element, descriptor);
    return source -> trace(element, source, () -> mapper.map(source));
  }

  Filter aroundFilter(Filter filter, Definition element) {
    return new FilterDecorator() {
      @Override
      public String aroundText(Filter inner, String text) {
        List<String> result =
            trace(
                element,
                text,
                () -> Stream.of(inner.apply(text)).filter(left -> !left.isEmpty()).toList());
        return result.isEmpty() ? "" : result.get(0);
      }

      @Override
      public @Nullable String aroundToken(TokenFilter inner, String token) {
        List<String> result =
            trace(element, token, () -> Stream.ofNullable(inner.filterToken(token)).toList());
        return result.isEmpty() ? null : result.get(0);
      }
    }.around(filter);
  }

  private List<String> trace(Definition element, String source, Supplier<List<String>> call) {
    Recording current = recording.get();
    if (current == null) {
      // A third party's container may call its children on other threads.
      return call.get();
    }
    List<Trace> siblings = current.steps;
    current.steps = new ArrayList<>();
    try {
      List<String> targets = call.get();
      current.bytes +=
          BYTES_PER_NAME + targets.stream().mapToLong(name -> BYTES_PER_NAME + name.length()).sum();
      if (current.bytes > MOST_BYTES) {
        throw new MappingException(
                source, "its trace is larger than " + Limits.describe(MOST_BYTES, "bytes"))
            .within(element, source);
      }
      siblings.add(new Trace(element, source, targets, Optional.empty(), current.steps));
      return targets;
    } catch (MappingException e) {
      siblings.add(new Trace(element, source, List.of(), Optional.of(e), current.steps));
      throw e;
    } finally {
      current.steps = siblings;
    }
  }
}
