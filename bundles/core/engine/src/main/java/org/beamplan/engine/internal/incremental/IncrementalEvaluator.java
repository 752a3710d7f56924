package org.beamplan.engine.internal.incremental;

import java.util.stream.IntStream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.ScoreFunction;

/** Scores a move lazily and in stages, and writes to the kept state only when it is kept. */
public final class IncrementalEvaluator implements Evaluator {
  /** The most by which an SINR here may differ from the plain evaluator's. */
  public static final double HAIR_DB = 0.01;

  /** Hears of the evaluator's work, on the evaluator's thread. */
  public interface Listener {
    /** Hears nothing. */
    Listener NONE = new Listener() {};

    /** A move is about to be scored. */
    default void proposed() {}

    /** The move that is being kept has touched this TWTA. */
    default void touched(int twta) {}

    /** A move has been kept. */
    default void kept(double score) {}
  }

  private static final int CLEAN = 0;
  private static final int CHANGED = 1;
  private static final int REFUSED = 2;
  private static final int ESTIMATED = 3;
  private static final int SCORED = 4;

  private final ScoreFunction scoring;
  private final Listener listener;
  private final PendingMove move;
  private final CapacityTotals totals;
  private final InterferenceState interference;

  /** By TWTA, its kept changes against the plan before. */
  private final int[] changesOf;

  private int stage = CLEAN;
  private int keptChanges;
  private int changes;
  private double keptScore;
  private double estimate;
  private double score;

  /** An evaluator that holds a feasible start. */
  public IncrementalEvaluator(
      PayloadTables tables,
      CouplingMatrix coupling,
      Kernel kernel,
      ScoreFunction scoring,
      Plan start,
      Listener listener) {
    this.scoring = scoring;
    this.listener = listener;
    move = new PendingMove(tables, start);
    CarrierLevels carriers = new CarrierLevels(tables, move);
    totals = new CapacityTotals(tables, scoring, carriers.thresholds.unit);
    interference = new InterferenceState(coupling, kernel, tables.wiring(), move, carriers, totals);
    changesOf =
        IntStream.range(0, start.twtas()).map(twta -> scoring.changes(start, twta)).toArray();
    keptChanges = scoring.changes(start);
    keptScore = scoring.charged(totals.recount(move.dcW()), move.dcW(), keptChanges);
  }

  @Override
  public int holder(int twta, int chunk) {
    return move.holder(twta, chunk);
  }

  @Override
  public int point(int twta) {
    return move.point(twta);
  }

  @Override
  public int chunkCount(int beam) {
    return move.counts[beam];
  }

  @Override
  public void assign(int twta, int chunk, int beam) {
    if (move.assign(twta, chunk, beam)) {
      enter(CHANGED);
    }
  }

  @Override
  public void setPoint(int twta, int point) {
    if (move.setPoint(twta, point)) {
      enter(CHANGED);
    }
  }

  @Override
  public void load(PlanView plan) {
    for (int twta = 0; twta < changesOf.length; twta++) {
      setPoint(twta, plan.point(twta));
      for (int chunk = 0; chunk < move.chunks; chunk++) {
        assign(twta, chunk, plan.holder(twta, chunk));
      }
    }
  }

  private void enter(int unscored) {
    if (stage >= ESTIMATED) {
      totals.undo();
    }
    stage = unscored;
  }

  @Override
  public double estimate() {
    if (stage == CHANGED) {
      listener.proposed();
      if (!move.feasible()) {
        stage = REFUSED;
        return INFEASIBLE;
      }
      changes = keptChanges;
      for (int i = 0; scoring.changeCost() > 0 && i < move.twtas.size(); i++) {
        changes += scoring.changes(move, move.twtas.get(i)) - changesOf[move.twtas.get(i)];
      }
      stage = ESTIMATED;
      interference.tryOwn();
      estimate = scoring.charged(totals.score(move.dcW()), move.dcW(), changes);
    }
    return stage == CLEAN ? keptScore : stage == REFUSED ? INFEASIBLE : estimate;
  }

  @Override
  public double score() {
    double rough = estimate();
    if (stage == ESTIMATED) {
      stage = SCORED;
      interference.tryOthers();
      score = scoring.charged(totals.score(move.dcW()), move.dcW(), changes);
    }
    return stage == SCORED ? score : rough;
  }

  @Override
  public void keep() {
    if (stage == CLEAN) {
      return;
    }
    if (score() == INFEASIBLE) {
      throw new IllegalStateException("an infeasible plan cannot be kept; undo the move instead");
    }
    interference.keep();
    totals.keep();
    for (int i = 0; i < move.twtas.size(); i++) {
      int twta = move.twtas.get(i);
      if (scoring.changeCost() > 0) {
        changesOf[twta] = scoring.changes(move, twta);
      }
      listener.touched(twta);
    }
    move.keep();
    keptChanges = changes;
    keptScore =
        interference.refresh()
            ? scoring.charged(totals.recount(move.dcW()), move.dcW(), changes)
            : score;
    stage = CLEAN;
    listener.kept(keptScore);
  }

  @Override
  public void undo() {
    enter(CLEAN);
    move.undo();
  }

  @Override
  public double offeredMbps(int beam) {
    score();
    return totals.offeredMbps[beam];
  }

  @Override
  public Plan plan() {
    return Plan.copyOf(move, changesOf.length, move.chunks);
  }
}
