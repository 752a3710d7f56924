package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The payloads and slots of a command that sets them side by side, and how their plans are found.
 */
final class ManyPayloadOptions {
  @Option(names = "--payload", paramLabel = "ID,...", description = "The payloads.")
  List<String> payloads = new ArrayList<>();

  @Option(
      names = "--slot",
      paramLabel = "SLOT,...",
      description = "The time slots; by default all.")
  List<String> slots = new ArrayList<>();

  @Option(names = "--objective", paramLabel = "ID", description = "The objective of the searches.")
  @Nullable String objective;

  @Mixin OptimizerOptions search = new OptimizerOptions();

  Request request(Scenario scenario) {
    return search
        .apply(Request.defaults())
        .payload(CommaLists.names(payloads, List.of()))
        .slot(CommaLists.slots(slots, scenario))
        .objective(CommaLists.oneOrNone(objective));
  }
}
