package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.RadiatedPower;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.BeamResult;
import org.beamplan.run.ModCodUse;
import org.beamplan.run.Provenance;
import org.beamplan.run.Result;
import org.beamplan.run.SearchSummary;
import org.beamplan.run.Warning;
import org.jspecify.annotations.Nullable;

/** Builds the result of a plan that the plain evaluator has scored. */
final class ResultBuilder {
  private final Delivery delivery;
  private final PayloadTables tables;
  private final ScoreFunction scoring;
  private final LinkTables links;
  private final Delivery conventional;
  private final Plan plan;
  private final double score;

  ResultBuilder(Delivery delivery, ScoreFunction scoring, SlotTables slots) {
    this.delivery = delivery;
    this.scoring = scoring;
    tables = delivery.tables();
    links = delivery.links();
    conventional = slots.conventional(scoring);
    plan = delivery.plan();
    new RadiatedPower(tables).check(plan);
    score = delivery.score();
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

  /** The warnings of the run follow those about the plan. */
  Result result(
      KpiSet kpis, @Nullable SearchSummary search, List<Warning> ofRun, Provenance provenance) {
    Demand demand = scoring.demand();
    PlainEvaluator evaluator = new PlainEvaluator(tables, links, plan);
    List<BeamResult> beams = IntStream.range(0, links.beams()).mapToObj(this::beam).toList();
    Shortfalls shortfalls = new Shortfalls(delivery, evaluator);
    ResultWarnings warnings = new ResultWarnings(delivery);
    String run =
        Wording.format(
            "slot %s, payload %s%s, objective %s",
            scoring.slot().name(),
            tables.plugin().id(),
            search == null || !search.searched() ? "" : ", optimizer " + search.optimizer(),
            scoring.objective().id());
    Set<Warning> all = new LinkedHashSet<>();
    Stream.concat(warnings.ofPlan(shortfalls).stream(), ofRun.stream())
        .forEach(warning -> all.add(warning.at(run)));
    all.addAll(warnings.ofUnusedLimits());
    Map<String, Double> values = kpis.values(delivery, all::add);
    Map<String, Double> conventionalValues = kpis.values(conventional, all::add);
    return new Result(
        tables.scenario().name(),
        scoring.slot().name(),
        tables.plugin().id(),
        scoring.objective().id(),
        values,
        conventionalValues,
        score,
        demand.betaMbps(),
        search,
        List.copyOf(all),
        shortfalls.below(delivery::floorMbps),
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
        delivery.offeredMbps(index),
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
        delivery.capacity().links(rung));
  }
}
