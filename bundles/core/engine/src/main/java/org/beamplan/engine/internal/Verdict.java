package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.Run;
import org.beamplan.engine.internal.link.Ladder;
import org.beamplan.engine.internal.link.Platform;
import org.beamplan.engine.internal.plain.Indicators;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.engine.result.BeamResult;
import org.beamplan.engine.result.ModCodUse;
import org.beamplan.engine.result.Provenance;
import org.beamplan.engine.result.Result;
import org.beamplan.engine.result.SearchSummary;
import org.jspecify.annotations.Nullable;

/** A plan as the plain evaluator scores it, on its way to a result. */
final class Verdict {
  private final Setup setup;
  private final Platform platform;
  private final Plan plan;
  private final PlainEvaluator evaluator;
  private final PlainEvaluator.Capacity capacity;
  private final double[] offeredMbps;
  private final double score;

  Verdict(Setup setup, Plan plan) {
    this.setup = setup;
    this.platform = setup.platform();
    this.plan = plan;
    evaluator = new PlainEvaluator(platform, plan);
    capacity = evaluator.capacity();
    offeredMbps = capacity.offeredMbps();
    score = setup.goal().score(plan, offeredMbps, platform.dcW(plan));
  }

  double score() {
    return score;
  }

  /** How a run went that ended with this plan. */
  SearchSummary summary(Run run, String optimizer, Supervisor.Outcome outcome) {
    List<SearchSummary.Sample> convergence = new ArrayList<>(outcome.convergence());
    convergence.removeIf(sample -> sample.moves() >= outcome.moves());
    convergence.add(new SearchSummary.Sample(outcome.moves(), outcome.seconds(), score));
    return new SearchSummary(
        optimizer,
        outcome.moves(),
        outcome.seconds(),
        run.seed(),
        run.threads(),
        run.budget() instanceof Budget.Moves moves ? Long.valueOf(moves.count()) : null,
        run.budget() instanceof Budget.Time time
            ? Double.valueOf(TimeUnit.MICROSECONDS.convert(time.limit()) / 1e6)
            : null,
        outcome.stoppedEarly(),
        setup.goal().before() == null ? null : Integer.valueOf(setup.goal().changes(plan)),
        List.copyOf(convergence));
  }

  Result result(
      Conventional conventional,
      @Nullable SearchSummary search,
      List<String> warnings,
      Provenance provenance) {
    Demand demand = setup.goal().demand();
    return new Result(
        platform.scenario().name(),
        setup.slot().name(),
        platform.plugin().id(),
        setup.goal().objective().id(),
        Indicators.of(demand, offeredMbps, platform.dcW(plan)),
        conventional.kpis(demand),
        score,
        demand.betaMbps(),
        search,
        List.copyOf(warnings),
        IntStream.range(0, offeredMbps.length).mapToObj(beam -> beam(beam, conventional)).toList(),
        IntStream.range(0, plan.twtas()).mapToObj(evaluator::twta).toList(),
        IntStream.range(Ladder.NONE, platform.models().ladder().size())
            .mapToObj(this::use)
            .toList(),
        platform.resources(),
        platform.points(),
        new SavedPlans(platform).save(plan),
        provenance);
  }

  private BeamResult beam(int index, Conventional conventional) {
    Beam beam = platform.scenario().beams().get(index);
    return new BeamResult(
        beam.id(),
        setup.goal().demand().requestedMbps(index),
        offeredMbps[index],
        conventional.offeredMbps(index),
        platform.scenario().twtas().get(beam.twta()),
        beam.centre().latitudeDeg(),
        beam.centre().longitudeDeg(),
        platform.wiring().terminalsOf(index).length);
  }

  private ModCodUse use(int rung) {
    Ladder ladder = platform.models().ladder();
    return new ModCodUse(
        rung == Ladder.NONE ? "none" : ladder.modCod(rung).name(),
        ladder.efficiency(rung),
        capacity.links(rung));
  }
}
