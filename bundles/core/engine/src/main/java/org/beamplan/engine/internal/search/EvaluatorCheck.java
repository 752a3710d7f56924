package org.beamplan.engine.internal.search;

import java.util.Arrays;
import java.util.Optional;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Capacity;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.FeasibilityRules;

/** Compares the incremental evaluator with the plain one. */
public final class EvaluatorCheck {
  /** How far the SGMs may differ where far interferers are approximated. */
  public static final double FAR_TOLERANCE = 1e-3;

  /** The two evaluators disagree, which is no fault of the optimizer. */
  public static final class Mismatch extends RuntimeException {
    private Mismatch(long move, String what) {
      super("the check failed after move " + move + ": " + what);
    }
  }

  private EvaluatorCheck() {}

  /** Throws unless the evaluator, which holds a feasible plan, is right. */
  public static void check(SearchProblem problem, IncrementalEvaluator evaluator, long move) {
    PayloadTables tables = problem.tables();
    ScoreFunction scoring = problem.scoring();
    Plan plan = evaluator.plan();
    Optional<String> fault = new FeasibilityRules(tables).fault(plan);
    if (fault.isPresent()) {
      throw new Mismatch(move, "the plan is infeasible: " + fault.get());
    }
    double[] offered = new double[tables.wiring().beams()];
    Arrays.setAll(offered, evaluator::offeredMbps);
    PlainEvaluator plain = problem.plain(plan);
    if (problem.coupling().approximate()) {
      double sgm = StandardKpi.sgm(scoring.demand(), evaluator::offeredMbps);
      double truth = StandardKpi.sgm(scoring.demand(), plain.capacity()::offeredMbps);
      if (Math.abs(sgm - truth) > FAR_TOLERANCE) {
        throw new Mismatch(move, "the SGM is " + truth + ", not " + sgm);
      }
    } else {
      Capacity least = plain.capacity(-IncrementalEvaluator.TOLERANCE_DB);
      Capacity most = plain.capacity(IncrementalEvaluator.TOLERANCE_DB);
      checkBeams(tables, least.offeredMbps(), most.offeredMbps(), offered, move);
      checkMargins(problem, evaluator, least, most, move);
    }
    double score = scoring.score(plan, offered, tables.dcW(plan));
    if (Math.abs(score - evaluator.unpenalisedScore()) > 1e-6 * Math.max(1, Math.abs(score))) {
      throw new Mismatch(
          move,
          Wording.format(
              "the score is %s, not %s; is the scorer of %s a pure function?",
              score, evaluator.unpenalisedScore(), scoring.objective()));
    }
  }

  private static void checkMargins(
      SearchProblem problem,
      IncrementalEvaluator evaluator,
      Capacity least,
      Capacity most,
      long move) {
    LinkTables links = problem.coupling().links();
    for (int beam = 0; beam < links.beams(); beam++) {
      for (int position = 0; position < links.terminalsOf(beam).length; position++) {
        double requiredDb = problem.scoring().floors().marginDb(beam, position);
        boolean low = evaluator.isLow(beam, position);
        double doubtDb = (low ? least : most).marginDb(beam, position) - requiredDb;
        if (low ? doubtDb > IncrementalEvaluator.TOLERANCE_DB : doubtDb < 0) {
          throw new Mismatch(
              move,
              Wording.format(
                  "terminal '%s' is %s its required margin of %s dB, but seems not to be",
                  problem
                      .tables()
                      .scenario()
                      .terminals()
                      .get(links.terminalsOf(beam)[position])
                      .id(),
                  low ? "above" : "below",
                  requiredDb));
        }
      }
    }
  }

  private static void checkBeams(
      PayloadTables tables, double[] least, double[] most, double[] offered, long move) {
    // Rounded weights can lose a terminal that has a tiny share of its beam's time.
    double slack = 1e-7 * tables.mbpsPerEfficiency();
    for (int beam = 0; beam < offered.length; beam++) {
      if (offered[beam] < least[beam] * (1 - 1e-6) - slack
          || offered[beam] > most[beam] * (1 + 1e-6) + slack) {
        throw new Mismatch(
            move,
            Wording.format(
                "beam '%s' offers %s to %s Mbit/s, not %s",
                tables.scenario().beams().get(beam).id(), least[beam], most[beam], offered[beam]));
      }
    }
  }
}
