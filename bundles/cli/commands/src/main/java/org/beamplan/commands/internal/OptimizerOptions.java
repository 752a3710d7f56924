package org.beamplan.commands.internal;

import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One optimizer, and how it searches. */
final class OptimizerOptions extends SearchOptions {

  @Option(
      names = "--optimizer",
      paramLabel = "ID",
      description = "The optimizer; by default the scenario's, else fast.")
  @Nullable String optimizer;

  @Override
  Request apply(Request request) {
    return super.apply(request).optimizer(CommaLists.oneOrNone(optimizer));
  }
}
