package org.beamplan.commands.internal;

import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which plan for which slot a command is about. */
final class CaseOptions {
  @Option(
      names = "--slot",
      paramLabel = "SLOT",
      description = "The time slot; by default the one with the most demand.")
  @Nullable String slot;

  @Mixin PlanOptions plan = new PlanOptions();

  Request request() {
    return slot == null ? plan.request() : plan.request().slot(slot);
  }
}
