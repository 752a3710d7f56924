package org.beamplan.engine.internal.search;

import java.util.function.Consumer;
import org.beamplan.api.search.Budget;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.RunListener;

/** Prepares the single searches of a job that makes many, such as a flight or a comparison. */
public final class InnerSearches {
  /** A default budget counts at least and at most so many beams. */
  private static final int FEWEST_BEAMS = 50;

  private static final int MOST_BEAMS = 500;

  private InnerSearches() {}

  /** The request with a budget of so many moves for each beam, unless the caller has chosen one. */
  public static Request budgeted(Request request, long movesPerBeam, int beams) {
    long moves = movesPerBeam * Math.max(FEWEST_BEAMS, Math.min(MOST_BEAMS, beams));
    return request.budget(request.chosenBudget().orElse(new Budget.Moves(moves)));
  }

  /** The request with its progress going to the job, in place of the user's listener. */
  public static Request reportingTo(Request request, Consumer<Progress> job) {
    return request.listener(
        new RunListener() {
          @Override
          public void progress(Progress search) {
            job.accept(search);
          }
        });
  }
}
