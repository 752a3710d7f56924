package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.BeamResult;
import org.beamplan.run.ModCodUse;
import org.beamplan.run.Provenance;
import org.beamplan.run.Result;
import org.beamplan.run.SearchSummary;
import org.jspecify.annotations.Nullable;

/** A plan as the plain evaluator scores it, on its way to a result. */
final class ResultBuilder {
  private final ResolvedCase resolved;
  private final PayloadTables tables;
  private final Plan plan;
  private final PlainEvaluator evaluator;
  private final PlainEvaluator.Capacity capacity;
  private final double[] offeredMbps;
  private final double score;

  ResultBuilder(ResolvedCase resolved, Plan plan) {
    this.resolved = resolved;
    this.tables = resolved.tables();
    this.plan = plan;
    evaluator = new PlainEvaluator(tables, plan);
    capacity = evaluator.capacity();
    offeredMbps = capacity.offeredMbps();
    score = resolved.scoring().score(plan, offeredMbps, tables.dcW(plan));
  }

  double score() {
    return score;
  }

  /** How a run went that ended with this plan. */
  SearchSummary summary(SearchRun run, String optimizer, Supervisor.Outcome outcome) {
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
        resolved.scoring().before() == null
            ? null
            : Integer.valueOf(resolved.scoring().changes(plan)),
        List.copyOf(convergence));
  }

  Result result(
      ConventionalBaseline conventional,
      KpiSet kpis,
      @Nullable SearchSummary search,
      List<String> warnings,
      Provenance provenance) {
    Demand demand = resolved.scoring().demand();
    Set<String> all = new LinkedHashSet<>(warnings);
    int[] chunks = FeasibilityRules.counts(plan, offeredMbps.length);
    Map<String, Double> values =
        kpis.values(
            new BeamOutcomes(
                tables.scenario(),
                demand,
                beam -> offeredMbps[beam],
                conventional::offeredMbps,
                beam -> 0,
                beam -> chunks[beam],
                tables.dcW(plan)),
            all::add);
    Map<String, Double> conventionalValues =
        kpis.values(conventional.outcome(tables.scenario(), demand), all::add);
    return new Result(
        tables.scenario().name(),
        resolved.slot().name(),
        tables.plugin().id(),
        resolved.scoring().objective().id(),
        values,
        conventionalValues,
        score,
        demand.betaMbps(),
        search,
        List.copyOf(all),
        List.of(),
        IntStream.range(0, offeredMbps.length).mapToObj(beam -> beam(beam, conventional)).toList(),
        IntStream.range(0, plan.twtas()).mapToObj(evaluator::twta).toList(),
        IntStream.range(ModCodLadder.NONE, tables.models().ladder().size())
            .mapToObj(this::use)
            .toList(),
        tables.resources(),
        tables.points(),
        new SavedPlans(tables).save(plan),
        kpis.definitions(),
        provenance);
  }

  private BeamResult beam(int index, ConventionalBaseline conventional) {
    Beam beam = tables.scenario().beams().get(index);
    return new BeamResult(
        beam.id(),
        resolved.scoring().demand().requestedMbps(index),
        offeredMbps[index],
        conventional.offeredMbps(index),
        tables.scenario().twtas().get(beam.twta()),
        beam.centre().latitudeDeg(),
        beam.centre().longitudeDeg(),
        tables.wiring().terminalsOf(index).length,
        null,
        null,
        null);
  }

  private ModCodUse use(int rung) {
    ModCodLadder ladder = tables.models().ladder();
    return new ModCodUse(
        rung == ModCodLadder.NONE ? "none" : ladder.modCod(rung).name(),
        ladder.efficiency(rung),
        capacity.links(rung));
  }
}
