package org.beamplan.commands.internal;

import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.result.Result;
import org.beamplan.shell.Invocation;

/** The line that shows how a search is going, and the way by which Ctrl-C reaches it. */
final class Progress {
  private Progress() {}

  /** Opens the scenario, which takes a moment if it is large. */
  static Simulator open(ScenarioInput input, Invocation invocation) {
    invocation.progress("Building the link tables");
    try {
      return Simulator.open(input, invocation.catalog());
    } finally {
      invocation.progress("");
    }
  }

  static Result optimize(Simulator simulation, SearchRun run, String label, Invocation invocation) {
    try {
      return simulation.optimize(
          run,
          (progress, bestScore) -> {
            invocation.progress(
                Wording.format(
                    "%s  %3.0f%%  best score %.6g  (Ctrl-C stops)",
                    label, 100 * progress, bestScore));
            return !invocation.cancelled();
          });
    } finally {
      invocation.progress("");
    }
  }
}
