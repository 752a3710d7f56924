package org.beamplan.engine.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.BoundedScorer;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.run.Bound;
import org.beamplan.run.Result;

/** Proves the ceiling of one case, and finds the TWTAs, beams and floors that no plan can serve. */
public final class BoundFinder {
  /**
   * A ceiling is raised by this share of the size of its terms, which covers the rounding of their
   * sum.
   */
  private static final double ROUNDING = 1e-12;

  /** A lack under this is rounding. */
  private static final double LEAST_LACK_MBPS = 1e-6;

  private final PayloadTables payload;
  private final ScoreFunction scoring;
  private final Scenario scenario;
  private final SumBound sums;
  private final IntToDoubleFunction demands;
  private final IntToDoubleFunction floors;

  /** A finder for one request. */
  public BoundFinder(ResolvedRequest run) {
    payload = run.tables();
    scoring = run.scoring(true);
    scenario = payload.scenario();
    sums = new SumBound(payload, run.links(), scoring.dcCostPerKw() * 1e-3);
    demands = scoring.demand()::requestedMbps;
    floors = scoring.floors()::mbps;
  }

  /**
   * The bound.
   *
   * @param evaluated the case's plan, which also gives the names
   * @param planGiven false if that is only the payload's start
   */
  public Bound find(Result evaluated, boolean planGiven) {
    Double ceiling =
        scoring.scorer() instanceof BoundedScorer bounded ? Double.valueOf(ceiling(bounded)) : null;
    if (ceiling != null && planGiven && evaluated.score() > ceiling) {
      throw new PluginFault(
          scoring.objective(),
          "scores the plan "
              + evaluated.score()
              + ", above the sum of its own ceilings, "
              + ceiling);
    }
    List<Integer> overloaded = new ArrayList<>();
    List<Bound.TwtaDeficit> twtas = deficits(demands, evaluated, overloaded::add);
    return new Bound(
        scenario.name(),
        evaluated.slot(),
        evaluated.payload(),
        evaluated.objective(),
        ceiling,
        ceiling == null
            ? scoring.objective() + " gives no ceiling for each beam's part of the score"
            : null,
        leastLack(demands),
        leastLack(floors),
        planGiven ? Double.valueOf(evaluated.score()) : null,
        planGiven && ceiling != null ? Double.valueOf(ceiling - evaluated.score()) : null,
        twtas,
        unservable(overloaded, evaluated),
        deficits(floors, evaluated, twta -> {}));
  }

  private double ceiling(BoundedScorer scorer) {
    BeamCeiling worth =
        (beam, mostMbps) -> {
          double value = PluginFault.ask(scoring.objective(), () -> scorer.ceiling(beam, mostMbps));
          if (!Double.isFinite(value)) {
            throw new PluginFault(
                scoring.objective(), "returned the ceiling " + value + "; it must be finite");
          }
          return value;
        };
    double ceiling = sums.ofAll(worth, scoring.dcCostPerKw() * 1e-3);
    return ceiling
        + ROUNDING
            * (Math.abs(ceiling)
                + IntStream.range(0, scenario.beams().size())
                    .mapToDouble(beam -> Math.abs(worth.of(beam, 0)))
                    .sum());
  }

  private static BeamCeiling lackOf(IntToDoubleFunction needs) {
    return (beam, mostMbps) -> Math.min(0, mostMbps - needs.applyAsDouble(beam));
  }

  private double leastLack(IntToDoubleFunction needs) {
    boolean any =
        IntStream.range(0, scenario.beams().size()).anyMatch(beam -> needs.applyAsDouble(beam) > 0);
    double lack = any ? -sums.ofAll(lackOf(needs), 0) : 0;
    return lack > LEAST_LACK_MBPS ? lack * (1 - ROUNDING) : 0;
  }

  /**
   * The TWTAs that cannot give all their beams what they need. {@code found} hears of the index of
   * each.
   */
  private List<Bound.TwtaDeficit> deficits(
      IntToDoubleFunction needs, Result evaluated, IntConsumer found) {
    List<Bound.TwtaDeficit> deficits = new ArrayList<>();
    for (int twta = 0; twta < payload.wiring().twtas(); twta++) {
      int[] needy =
          Arrays.stream(payload.wiring().beamsOf(twta))
              .filter(beam -> needs.applyAsDouble(beam) > 0)
              .toArray();
      double lack = needy.length == 0 ? 0 : -sums.ofTwta(twta, lackOf(needs));
      if (lack > LEAST_LACK_MBPS) {
        found.accept(twta);
        deficits.add(
            new Bound.TwtaDeficit(
                evaluated.twtas().get(twta).twta(),
                Arrays.stream(needy).mapToObj(beam -> scenario.beams().get(beam).id()).toList(),
                Arrays.stream(needy).mapToDouble(needs).sum(),
                lack));
      }
    }
    deficits.sort(Comparator.comparingDouble(deficit -> -deficit.leastLackingMbps()));
    return deficits;
  }

  private List<Bound.BeamDeficit> unservable(List<Integer> overloaded, Result evaluated) {
    List<Bound.BeamDeficit> deficits = new ArrayList<>();
    for (int twta : overloaded) {
      for (int beam : payload.wiring().beamsOf(twta)) {
        double mostMbps =
            sums.ofTwta(
                twta,
                (other, mbps) -> other == beam ? Math.min(mbps, demands.applyAsDouble(beam)) : 0);
        if (demands.applyAsDouble(beam) - mostMbps > LEAST_LACK_MBPS) {
          deficits.add(
              new Bound.BeamDeficit(
                  scenario.beams().get(beam).id(),
                  evaluated.twtas().get(twta).twta(),
                  demands.applyAsDouble(beam),
                  floors.applyAsDouble(beam),
                  mostMbps));
        }
      }
    }
    deficits.sort(
        Comparator.comparingDouble(deficit -> deficit.mostMbps() - deficit.requestedMbps()));
    return deficits;
  }
}
