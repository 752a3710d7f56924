package org.beamplan.commands.internal;

import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The payload and the objective under which plans are made and scored. */
class GoalOptions {

  @Option(
      names = "--payload",
      paramLabel = "ID",
      description = "The payload; by default the plan's, else the scenario's, else full.")
  @Nullable String payload;

  @Option(
      names = "--objective",
      paramLabel = "ID",
      description = "The objective; by default the scenario's, else sgm.")
  @Nullable String objective;

  Request request() {
    return Request.defaults()
        .payload(CommaLists.oneOrNone(payload))
        .objective(CommaLists.oneOrNone(objective));
  }
}
