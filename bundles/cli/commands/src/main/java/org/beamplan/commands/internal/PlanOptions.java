package org.beamplan.commands.internal;

import java.nio.file.Path;
import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A saved plan, with its payload and objective. */
class PlanOptions extends GoalOptions {
  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description =
          "A saved plan or result, in place of the conventional plan. A search starts from it.")
  @Nullable Path file;

  @Override
  Request request() {
    return file == null ? super.request() : super.request().plan(file);
  }
}
