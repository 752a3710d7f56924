package org.beamplan.engine.internal.incremental;

import java.util.stream.IntStream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.Platform;
import org.beamplan.engine.internal.plain.Goal;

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

  private final Goal goal;
  private final Listener listener;
  private final Draft draft;
  private final Tally tally;
  private final Field field;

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
      Platform platform,
      Coupling coupling,
      Kernel kernel,
      Goal goal,
      Plan start,
      Listener listener) {
    this.goal = goal;
    this.listener = listener;
    draft = new Draft(platform, start);
    Carriers carriers = new Carriers(platform, draft);
    tally = new Tally(platform, goal, carriers.rungs.unit);
    field = new Field(coupling, kernel, platform.wiring(), draft, carriers, tally);
    changesOf = IntStream.range(0, start.twtas()).map(twta -> goal.changes(start, twta)).toArray();
    keptChanges = goal.changes(start);
    keptScore = goal.charged(tally.recount(draft.dcW()), draft.dcW(), keptChanges);
  }

  @Override
  public int holder(int twta, int chunk) {
    return draft.holder(twta, chunk);
  }

  @Override
  public int point(int twta) {
    return draft.point(twta);
  }

  @Override
  public int chunkCount(int beam) {
    return draft.counts[beam];
  }

  @Override
  public void assign(int twta, int chunk, int beam) {
    if (draft.assign(twta, chunk, beam)) {
      enter(CHANGED);
    }
  }

  @Override
  public void setPoint(int twta, int point) {
    if (draft.setPoint(twta, point)) {
      enter(CHANGED);
    }
  }

  @Override
  public void load(PlanView plan) {
    for (int twta = 0; twta < changesOf.length; twta++) {
      setPoint(twta, plan.point(twta));
      for (int chunk = 0; chunk < draft.chunks; chunk++) {
        assign(twta, chunk, plan.holder(twta, chunk));
      }
    }
  }

  private void enter(int unscored) {
    if (stage >= ESTIMATED) {
      tally.undo();
    }
    stage = unscored;
  }

  @Override
  public double estimate() {
    if (stage == CHANGED) {
      listener.proposed();
      if (!draft.feasible()) {
        stage = REFUSED;
        return INFEASIBLE;
      }
      changes = keptChanges;
      for (int i = 0; goal.changeCost() > 0 && i < draft.twtas.size(); i++) {
        changes += goal.changes(draft, draft.twtas.get(i)) - changesOf[draft.twtas.get(i)];
      }
      stage = ESTIMATED;
      field.tryOwn();
      estimate = goal.charged(tally.score(draft.dcW()), draft.dcW(), changes);
    }
    return stage == CLEAN ? keptScore : stage == REFUSED ? INFEASIBLE : estimate;
  }

  @Override
  public double score() {
    double rough = estimate();
    if (stage == ESTIMATED) {
      stage = SCORED;
      field.tryOthers();
      score = goal.charged(tally.score(draft.dcW()), draft.dcW(), changes);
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
    field.keep();
    tally.keep();
    for (int i = 0; i < draft.twtas.size(); i++) {
      int twta = draft.twtas.get(i);
      if (goal.changeCost() > 0) {
        changesOf[twta] = goal.changes(draft, twta);
      }
      listener.touched(twta);
    }
    draft.keep();
    keptChanges = changes;
    keptScore =
        field.refresh() ? goal.charged(tally.recount(draft.dcW()), draft.dcW(), changes) : score;
    stage = CLEAN;
    listener.kept(keptScore);
  }

  @Override
  public void undo() {
    enter(CLEAN);
    draft.undo();
  }

  @Override
  public double offeredMbps(int beam) {
    score();
    return tally.offeredMbps[beam];
  }

  @Override
  public Plan plan() {
    return Plan.copyOf(draft, changesOf.length, draft.chunks);
  }
}
