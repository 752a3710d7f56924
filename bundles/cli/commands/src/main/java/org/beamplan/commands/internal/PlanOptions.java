package org.beamplan.commands.internal;

import java.nio.file.Path;
import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A saved plan, and the payload and objective under which plans are made and scored. */
final class PlanOptions {
  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description =
          "A saved plan or result, in place of the conventional plan. A search starts from it.")
  @Nullable Path file;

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
    return file == null ? requestWithoutPlan() : requestWithoutPlan().plan(file);
  }

  Request requestWithoutPlan() {
    return Request.defaults()
        .payload(CommaLists.oneOrNone(payload))
        .objective(CommaLists.oneOrNone(objective));
  }
}
