package org.beamplan.commands.internal;

import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which plan for which slot a command is about. */
final class CaseOptions extends PlanOptions {
  @Option(
      names = "--slot",
      paramLabel = "SLOT",
      description = "The time slot; by default the one with the most demand.")
  @Nullable String slot;

  @Override
  Request request() {
    return slot == null ? super.request() : super.request().slot(slot);
  }
}
