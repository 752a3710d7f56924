package org.beamplan.python;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.run.PlanEvaluator;

/**
 * One episode of the Gymnasium environment. It writes its state into memory that NumPy arrays own.
 *
 * <p>The actions are numbered in this order: one for each beam and chunk, one for each TWTA and
 * point, and one that changes nothing.
 */
public final class Episode {
  private final PlanEvaluator evaluator;
  private final SearchSpace space;
  private final boolean rulesAreLocal;
  private final int points;
  private final int firstPointAction;
  private final ByteBuffer mask;

  /** By beam and chunk, 1 if the beam holds the chunk. */
  private final ByteBuffer held;

  /** By TWTA and point, 1 if the TWTA runs at the point. */
  private final ByteBuffer running;

  /** By beam, its capacity over β. */
  private final FloatBuffer offered;

  /**
   * An episode that starts from the evaluator's plan.
   *
   * @param rulesAreLocal whether each rule concerns either the chunks of one TWTA or its point. A
   *     step then renews only that part of the mask.
   */
  public Episode(
      PlanEvaluator evaluator,
      boolean rulesAreLocal,
      ByteBuffer mask,
      ByteBuffer held,
      ByteBuffer running,
      FloatBuffer offered) {
    this.evaluator = evaluator;
    this.rulesAreLocal = rulesAreLocal;
    this.mask = mask;
    this.held = held;
    this.running = running;
    this.offered = offered;
    space = evaluator.space();
    points = space.operatingPoints().size();
    firstPointAction = space.beams() * space.chunks();
    mask.put(firstPointAction + space.twtas() * points, flag(true));
    observeAll();
    observeCapacities();
  }

  /** Carries out an allowed action that changes the plan, and returns the new score. */
  public double step(int action) {
    boolean ofChunk = action < firstPointAction;
    int twta;
    if (ofChunk) {
      twta = space.twtaOf(action / space.chunks());
      toggle(twta, action % space.chunks(), action / space.chunks());
    } else {
      twta = (action - firstPointAction) / points;
      evaluator.setPoint(twta, (action - firstPointAction) % points);
    }
    try {
      evaluator.keep();
    } finally {
      evaluator.undo();
    }
    if (!rulesAreLocal) {
      observeAll();
    } else if (ofChunk) {
      observeChunks(twta);
    } else {
      observePoints(twta);
    }
    observeCapacities();
    return evaluator.score();
  }

  private void toggle(int twta, int chunk, int beam) {
    evaluator.assign(twta, chunk, evaluator.holder(twta, chunk) == beam ? PlanView.NONE : beam);
  }

  private void observeAll() {
    for (int twta = 0; twta < space.twtas(); twta++) {
      observeChunks(twta);
      observePoints(twta);
    }
  }

  private void observeCapacities() {
    double betaMbps = space.demand().betaMbps();
    for (int beam = 0; beam < space.beams(); beam++) {
      offered.put(beam, (float) (evaluator.offeredMbps(beam) / betaMbps));
    }
  }

  private void observeChunks(int twta) {
    for (int index = 0; index < space.beamCount(twta); index++) {
      int beam = space.beamOf(twta, index);
      for (int chunk = 0; chunk < space.chunks(); chunk++) {
        int action = beam * space.chunks() + chunk;
        held.put(action, flag(evaluator.holder(twta, chunk) == beam));
        toggle(twta, chunk, beam);
        mask.put(action, flag(evaluator.feasible()));
        evaluator.undo();
      }
    }
  }

  private void observePoints(int twta) {
    int present = evaluator.point(twta);
    for (int point = 0; point < points; point++) {
      running.put(twta * points + point, flag(point == present));
      evaluator.setPoint(twta, point);
      mask.put(
          firstPointAction + twta * points + point, flag(point != present && evaluator.feasible()));
    }
    evaluator.undo();
  }

  private static byte flag(boolean value) {
    return (byte) (value ? 1 : 0);
  }
}
