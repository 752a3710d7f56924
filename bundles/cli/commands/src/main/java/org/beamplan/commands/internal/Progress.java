package org.beamplan.commands.internal;

import org.beamplan.engine.Run;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulation;
import org.beamplan.engine.result.Result;
import org.beamplan.shell.Invocation;

/** The line that shows how a search is going, and the way by which Ctrl-C reaches it. */
final class Progress {
  private Progress() {}

  /** Opens the scenario, which takes a moment if it is large. */
  static Simulation open(ScenarioInput input, Invocation invocation) {
    invocation.progress("Building the link tables");
    try {
      return Simulation.open(input, invocation.catalog());
    } finally {
      invocation.progress("");
    }
  }

  static Result optimize(Simulation simulation, Run run, String label, Invocation invocation) {
    try {
      return simulation.optimize(
          run,
          (progress, bestScore) -> {
            invocation.progress(
                Words.format(
                    "%s  %3.0f%%  best score %.6g  (Ctrl-C stops)",
                    label, 100 * progress, bestScore));
            return !invocation.cancelled();
          });
    } finally {
      invocation.progress("");
    }
  }
}
