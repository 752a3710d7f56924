package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.engine.internal.plan.RadiatedPower;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.BeamResult;
import org.beamplan.run.ModCodUse;
import org.beamplan.run.Provenance;
import org.beamplan.run.Result;
import org.beamplan.run.SearchSummary;
import org.beamplan.run.Shortfall;
import org.jspecify.annotations.Nullable;

/** Scores a plan with the plain evaluator, and builds its result. */
final class ResultBuilder {
  private final Slot slot;
  private final PayloadTables tables;
  private final ScoreFunction scoring;
  private final LinkTables links;
  private final ConventionalBaseline conventional;
  private final Plan plan;
  private final PlainEvaluator evaluator;
  private final PlainEvaluator.Capacity capacity;
  private final double[] offeredMbps;
  private final double score;

  ResultBuilder(ResolvedCase resolved, ScoreFunction scoring, SlotTables slots, Plan plan) {
    this.slot = resolved.slot();
    this.tables = resolved.tables();
    this.scoring = scoring;
    this.links = slots.links(slot);
    this.conventional = slots.conventional(slot);
    this.plan = plan;
    new RadiatedPower(tables).check(plan);
    evaluator = new PlainEvaluator(tables, links, plan);
    capacity = evaluator.capacity();
    offeredMbps = capacity.offeredMbps();
    score = scoring.score(plan, offeredMbps, tables.dcW(plan));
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
        scoring.before() == null ? null : Integer.valueOf(scoring.changes(plan)),
        List.copyOf(convergence));
  }

  /** The notes follow the warnings about the beams' service. */
  Result result(
      KpiSet kpis,
      @Nullable SearchSummary search,
      ResultWarnings warnings,
      List<String> notes,
      Provenance provenance) {
    Demand demand = scoring.demand();
    List<BeamResult> beams = IntStream.range(0, offeredMbps.length).mapToObj(this::beam).toList();
    List<Shortfall> shortfalls =
        links
            .model()
            .antennaLoader()
            .call(() -> new Shortfalls(tables, plan, evaluator).of(scoring.floors(), offeredMbps));
    Set<String> all = new LinkedHashSet<>(warnings.service(slot, tables, beams, shortfalls));
    all.addAll(notes);
    all.addAll(warnings.unusedLimits(tables));
    int[] chunks = FeasibilityRules.counts(plan, offeredMbps.length);
    Map<String, Double> values =
        kpis.values(
            new BeamOutcomes(
                tables.scenario(),
                demand,
                beam -> offeredMbps[beam],
                conventional::offeredMbps,
                scoring.floors()::mbps,
                beam -> chunks[beam],
                tables.dcW(plan)),
            all::add);
    Map<String, Double> conventionalValues =
        kpis.values(conventional.outcome(tables.scenario(), scoring), all::add);
    return new Result(
        tables.scenario().name(),
        slot.name(),
        tables.plugin().id(),
        scoring.objective().id(),
        values,
        conventionalValues,
        score,
        demand.betaMbps(),
        search,
        List.copyOf(all),
        shortfalls,
        beams,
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

  private BeamResult beam(int index) {
    String gateway = links.model().details().beams().get(index).gateway();
    Beam beam = tables.scenario().beams().get(index);
    return new BeamResult(
        beam.id(),
        scoring.demand().requestedMbps(index),
        offeredMbps[index],
        conventional.offeredMbps(index),
        tables.wiring().ids().get(tables.wiring().twtaOf(index)),
        beam.centre().latitudeDeg(),
        beam.centre().longitudeDeg(),
        links.terminalsOf(index).length,
        scoring.floors().declared() ? Double.valueOf(scoring.floors().mbps(index)) : null,
        links.model().polarisation(index),
        gateway.isEmpty() ? null : gateway);
  }

  private ModCodUse use(int rung) {
    ModCodLadder ladder = tables.models().ladder();
    return new ModCodUse(
        rung == ModCodLadder.NONE ? "none" : ladder.modCod(rung).name(),
        ladder.efficiency(rung),
        capacity.links(rung));
  }
}
