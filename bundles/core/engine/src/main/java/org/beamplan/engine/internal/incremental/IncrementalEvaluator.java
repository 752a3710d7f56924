package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Forecast;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Capacity;
import org.beamplan.engine.internal.plain.Lack;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.jspecify.annotations.Nullable;

/** Scores a move lazily and in stages, and writes to the kept state only when it is kept. */
public class IncrementalEvaluator implements Evaluator {
  /** The most by which an SINR here may differ from the plain evaluator's. */
  public static final double TOLERANCE_DB = 0.01;

  private static final long[] NO_LACK = new long[FloorPenalty.KINDS];

  private static final int CLEAN = 0;
  private static final int CHANGED = 1;
  private static final int REFUSED = 2;
  private static final int ESTIMATED = 3;
  private static final int SCORED = 4;

  protected final SearchProblem problem;
  private final ScoreFunction scoring;
  protected final PendingMove move;
  private final CapacityTotals totals;
  private final InterferenceState exact;
  private final PayloadTables tables;

  /** These three are made when first needed. The forecast follows only the coarse model. */
  private @Nullable CoarseInterference coarse;

  private @Nullable CoarseMargins coarseMargins;
  private @Nullable TwtaForecast forecast;

  /** The one of the two models that is in use. */
  private InterferenceModel interference;

  /** By TWTA, its kept changes against the plan before. */
  private final int[] changesOf;

  /** Null if a plan cannot miss any floor or safeguard. */
  private final @Nullable FloorPenalty floors;

  /** Null if no terminal has a margin to keep. */
  private final @Nullable MarginLedger margins;

  /** Whether a drive above the safeguards' bound costs a penalty, and is not refused. */
  private final boolean mayOverdrive;

  private final RefusalCounts pointMoves = new RefusalCounts();
  private final RefusalCounts chunkMoves = new RefusalCounts();
  private boolean targetsRaised;
  private int stage = CLEAN;
  private int keptChanges;
  private int changes;
  private double dcW;
  private double estimate;

  /** These two are without the floors' penalty. */
  private double keptScore;

  private double score;

  /** An evaluator that holds the start of the problem. */
  public IncrementalEvaluator(SearchProblem problem) {
    tables = problem.tables();
    this.problem = problem;
    CouplingMatrix coupling = problem.coupling();
    scoring = problem.scoring();
    mayOverdrive = problem.start().mayOverdrive();
    Plan start = problem.start().plan();

    move = new PendingMove(tables, start, mayOverdrive);
    CarrierLevels carriers = new CarrierLevels(tables, move);
    BlockGrader grader = new BlockGrader(coupling, problem.kernel(), carriers.thresholds);

    floors = scoring.floors().any() ? new FloorPenalty(scoring.floors(), coupling) : null;

    margins =
        floors != null && scoring.floors().anyMargin()
            ? new MarginLedger(coupling, scoring.floors(), start.chunks(), floors)
            : null;
    totals = new CapacityTotals(tables, scoring, floors, margins);
    exact =
        new InterferenceState(
            coupling, problem.kernel(), tables, move, carriers, grader, totals, margins);
    interference = exact;
    totals.countBy(exact, null);
    IntStream.range(0, start.twtas()).forEach(this::noteDrive);
    changesOf =
        IntStream.range(0, start.twtas()).map(twta -> scoring.changes(start, twta)).toArray();
    keptChanges = scoring.changes(start);
    keptScore = recount();
    if (floors != null) {
      int chunksPerBeam = Math.max(1, Arrays.stream(move.counts).sum() / move.counts.length);

      floors.scale(
          BeamWorth.of(scoring, totals.offeredMbps, move.dcW(), chunksPerBeam),
          Arrays.stream(floors.totals()).anyMatch(lack -> lack > 0));
    }
  }

  private double recount() {
    return scoring.charged(totals.recount(move.dcW()), move.dcW(), keptChanges);
  }

  private void noteDrive(int twta) {
    if (floors != null && mayOverdrive) {
      int beam = tables.wiring().beamsOf(twta)[0];
      floors.setBreaches(FloorPenalty.DRIVE, beam, tables.overdrives(move.points[twta]) ? 1 : 0);
    }
  }

  /** Whether the coarse model is in use. */
  public boolean coarse() {
    return interference != exact;
  }

  /** Changes from the exact to the coarse model, between two moves. */
  public void useCoarse(BeamCoupling beamCoupling) {
    if (coarse == null) {
      coarse = new CoarseInterference(beamCoupling, tables, move, totals);
      coarseMargins =
          margins == null ? null : new CoarseMargins(problem, beamCoupling, floorPenalty(), move);
    }
    coarse.calibrate(totals.offeredMbps);
    use(coarse);
    if (forecast != null) {
      forecast.priceAll();
    }
  }

  /** Changes back to the exact model, between two moves. */
  public void useExact() {
    use(exact);
  }

  private void use(InterferenceModel model) {
    interference = model;
    if (floors != null) {
      floors.setCoarse(coarse());
    }
    totals.countBy(model, coarse() ? coarseMargins : null);
    keptScore = recount();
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
      MoveRule broken = move.brokenRule();
      (move.changesPoints() ? pointMoves : chunkMoves).count(move, broken);
      if (broken != null) {
        stage = REFUSED;
        return INFEASIBLE;
      }
      changes = keptChanges;
      for (int i = 0; scoring.changeCost() > 0 && i < move.twtas.size(); i++) {
        changes += scoring.changes(move, move.twtas.get(i)) - changesOf[move.twtas.get(i)];
      }
      for (int i = 0; mayOverdrive && i < move.twtas.size(); i++) {
        noteDrive(move.twtas.get(i));
      }
      stage = ESTIMATED;
      interference.tryOwn();
      dcW = move.dcW();
      estimate = scoring.charged(totals.score(dcW), dcW, changes) - penalty();
    }
    return stage == CLEAN ? keptScore - penalty() : stage == REFUSED ? INFEASIBLE : estimate;
  }

  @Override
  public double score() {
    double rough = estimate();
    if (stage == ESTIMATED) {
      stage = SCORED;
      interference.tryOthers();
      score = scoring.charged(totals.score(dcW), dcW, changes);
    }
    return stage == SCORED ? score - penalty() : rough;
  }

  /** Whether the plan is feasible with the move under way. This does not score the move. */
  public boolean feasible() {
    return stage == CHANGED ? move.brokenRule() == null : stage != REFUSED;
  }

  @Override
  public double penalty() {
    return floors == null ? 0 : floors.penalty();
  }

  /** The score of a feasible plan without the floors' penalty. */
  public double unpenalisedScore() {
    score();
    return stage == SCORED ? score : keptScore;
  }

  /**
   * What a feasible plan lacks of its floors and safeguards, by the components of {@link Lack}. The
   * units serve only to compare plans. The array is not a copy.
   */
  public long[] lack() {
    score();
    return floors == null ? NO_LACK : floors.totals();
  }

  @Override
  public boolean isShort(int beam) {
    score();
    return floors != null && floors.isShort(beam);
  }

  /** Whether the exact model finds the terminal at this position of its beam under its margin. */
  public boolean isLow(int beam, int position) {
    score();
    return margins != null && margins.isLow(beam, position);
  }

  /**
   * Whether a beam is so near a floor or a margin that only the plain evaluator can tell on which
   * side.
   */
  public boolean isInDoubt(int beam) {
    return floors != null
        && (floors.isNear(beam, totals.offeredMbps[beam]) || exact.isNearMargin(beam));
  }

  /**
   * Corrects the aims by the true capacity of the beams in doubt, once the present move is kept or
   * undone. Returns false if the plan seems to keep a floor or a margin that it does not keep in
   * truth.
   */
  public boolean confirm(int[] beams, Capacity truth) {
    boolean confirmed = true;
    for (int beam : beams) {
      confirmed &=
          floors == null || floors.confirm(beam, totals.offeredMbps[beam], truth.offeredMbps(beam));
      confirmed &= margins == null || margins.confirm(beam, truth);
    }
    targetsRaised |= !confirmed;
    return confirmed;
  }

  /** Whether a move has been begun, and neither kept nor undone. */
  public boolean moving() {
    return stage != CLEAN;
  }

  /** Whether the move under way has changed since it was last estimated. */
  protected final boolean unscored() {
    return stage == CHANGED;
  }

  /** Whether the move under way has been scored in full. */
  protected final boolean scored() {
    return stage == SCORED;
  }

  /** The penalty of a problem that has floors. It may be changed between two moves. */
  public FloorPenalty floorPenalty() {
    return Objects.requireNonNull(floors);
  }

  /** Takes up the aims that {@link #confirm} has raised, between two moves. */
  protected final void applyRaisedFloors() {
    if (targetsRaised) {
      use(interference);
      targetsRaised = false;
    }
  }

  /** The counts of the moves that changed an operating point, or of the other moves. */
  public RefusalCounts refusals(boolean ofPointMoves) {
    return ofPointMoves ? pointMoves : chunkMoves;
  }

  @Override
  public double room(int group) {
    return move.room(group);
  }

  @Override
  public @Nullable Forecast forecast(int twta) {
    if (moving()) {
      throw new IllegalStateException("keep or undo the move before calling forecast");
    }
    if (coarse == null
        || !coarse()
        || scoring.changeCost() > 0
        || !(scoring.scorer() instanceof BeamSum sum)) {
      return null;
    }
    if (forecast == null) {
      BeamScores scores = new BeamScores(scoring, sum, floors, coarse.mostMbps());
      forecast = new TwtaForecast(coarse, move, tables, totals.offeredMbps, scores);
      forecast.priceAll();
    }

    forecast.turnTo(twta);
    return forecast;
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
    for (int i = 0; forecast != null && coarse() && i < totals.changed.size(); i++) {
      forecast.price(totals.changed.get(i));
    }
    totals.keep();
    for (int i = 0; scoring.changeCost() > 0 && i < move.twtas.size(); i++) {
      changesOf[move.twtas.get(i)] = scoring.changes(move, move.twtas.get(i));
    }
    move.keep();
    keptChanges = changes;
    keptScore = interference.refresh() ? recount() : score;
    stage = CLEAN;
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

  /** The beams that have a terminal near its required margin, or under it, in the exact model. */
  protected final long beamsNearMargin() {
    return IntStream.range(0, move.counts.length).filter(exact::isNearMargin).count();
  }
}
