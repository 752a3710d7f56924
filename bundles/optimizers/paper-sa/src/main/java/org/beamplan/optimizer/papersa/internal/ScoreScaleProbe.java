package org.beamplan.optimizer.papersa.internal;

import java.util.Arrays;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;

/** Measures how much a perturbation changes the score, so that temperatures suit any objective. */
final class ScoreScaleProbe {
  private static final int SAMPLES = 200;
  private static final double BUDGET_SHARE = 0.02;

  /** Placing a beam's chunks anew changes much, so only a small part of that is accepted. */
  private static final double FACTOR_FOR_REDRAWS = 0.1;

  /** A power step is small, and it takes several in a row to leave a local optimum. */
  private static final double FACTOR_FOR_STEPS = 6;

  private ScoreScaleProbe() {}

  /** The loss of score that the first temperature should accept with a chance of 1/e. */
  static double firstLoss(Search search, Perturbation perturbation) {
    return typicalChange(search, perturbation)
        * (search.space().freedom().chunks() ? FACTOR_FOR_REDRAWS : FACTOR_FOR_STEPS);
  }

  /** The median size of the changes around the start; 0 if none was seen. It keeps no move. */
  private static double typicalChange(Search search, Perturbation perturbation) {
    Evaluator evaluator = search.evaluator();
    double start = evaluator.score();
    double[] changes = new double[SAMPLES];
    int found = 0;
    while (found < SAMPLES && search.progress() < BUDGET_SHARE && search.nextMove()) {
      perturbation.apply(evaluator);
      double change = Math.abs(evaluator.score() - start);
      evaluator.undo();
      if (change > 0 && Double.isFinite(change)) {
        changes[found++] = change;
      }
    }
    Arrays.sort(changes, 0, found);
    return changes[found / 2];
  }
}
