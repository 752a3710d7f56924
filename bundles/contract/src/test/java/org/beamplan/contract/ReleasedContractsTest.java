package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Plug-ins and their tests, as compiled against a release, pass today's contracts. */
class ReleasedContractsTest {
  private static final Path SAVED =
      Path.of(System.getProperty("beamplan.root"), "runtime/tests/compatibility");

  /** A command's contract needs an installation, so the system tests run that kind. */
  static Stream<Arguments> scaffolds() {
    String first = "Optimizer Objective Payload Antenna Amplifier ModCodSet Propagation Traffic";
    String second = first + " Designer Kpi";
    return Map.of("1.0.0", first, "1.1.0", second, "1.2.0", second + " Weather Assigner")
        .entrySet()
        .stream()
        .flatMap(
            release ->
                Stream.of(release.getValue().split(" "))
                    .map(type -> Arguments.of(release.getKey(), type)));
  }

  @ParameterizedTest
  @MethodSource("scaffolds")
  void theScaffoldsTestPasses(String release, String type) throws Exception {
    Path built = SAVED.resolve(release).resolve("built");
    String kind = type.replace("Set", "").toLowerCase(Locale.ROOT);
    URL[] jars = {
      built.resolve("contract-tests.jar").toUri().toURL(),
      built.resolve("plugins/" + kind + "-old.jar").toUri().toURL()
    };
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    try (URLClassLoader loader = new URLClassLoader(jars, getClass().getClassLoader())) {
      Class<?> test = loader.loadClass("plugin." + kind + ".internal.Old" + type + "Test");
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request().selectors(selectClass(test)).build(),
              listener);
    }
    TestExecutionSummary summary = listener.getSummary();
    assertEquals(
        List.of(),
        summary.getFailures().stream()
            .map(each -> each.getTestIdentifier().getDisplayName() + ": " + each.getException())
            .toList());
    assertEquals(0, summary.getTestsAbortedCount(), "skipped tests");
    assertTrue(summary.getTestsSucceededCount() >= 5, "the inherited tests ran");
  }
}
