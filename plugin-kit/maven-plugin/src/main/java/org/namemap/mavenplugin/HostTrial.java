package org.namemap.mavenplugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.AssumptionViolatedException;
import org.junit.function.ThrowingRunnable;
import org.namemap.api.Environment;
import org.namemap.testkit.hosts.PackagedPluginContract;

/** The program that the goal {@code verify} runs. It prints each fault once, with its hosts. */
final class HostTrial extends PackagedPluginContract {
  private final Map<String, List<String>> hostsByFault = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private HostTrial(Path jar, String... hostPackages) {
    super(jar, Environment.defaults(), hostPackages);
  }

  /** Takes the jar, and then the host's packages. */
  public static void main(String[] arguments) throws IOException {
    HostTrial trial =
        new HostTrial(Path.of(arguments[0]), Arrays.copyOfRange(arguments, 1, arguments.length));
    trial.hostFolders.create();
    trial.tryIn("a plugin folder", trial::worksInAPluginFolder);
    trial.tryIn("Felix", trial::worksInFelix);
    trial.hostFolders.delete();

    trial.warnings.forEach(System.out::println);
    trial.hostsByFault.forEach(
        (fault, hosts) ->
            System.out.println("In " + String.join(" and in ", hosts) + ": " + fault));
    System.exit(trial.hostsByFault.isEmpty() ? 0 : 1);
  }

  private void tryIn(String host, ThrowingRunnable test) {
    try {
      test.run();
    } catch (AssumptionViolatedException notAllWereRun) {
      warnings.add(notAllWereRun.getMessage());
    } catch (Throwable e) {
      hostsByFault
          .computeIfAbsent(
              e instanceof AssertionError ? String.valueOf(e.getMessage()) : e.toString(),
              unused -> new ArrayList<>())
          .add(host);
    }
  }
}
