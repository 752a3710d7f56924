package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.VectorAdvice;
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
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SearchSummary;
import org.beamplan.run.Warning;
import org.jspecify.annotations.Nullable;

/** Builds the result of a plan that the plain evaluator has scored. */
final class ResultBuilder {
  private final ResolvedRequest run;
  private final PluginChoices choices;
  private final Delivery delivery;
  private final PayloadTables tables;
  private final ScoreFunction scoring;
  private final LinkTables links;
  private final Delivery conventional;
  private final Plan plan;
  private final double score;

  ResultBuilder(
      ResolvedRequest run, Delivery delivery, ScoreFunction scoring, PluginChoices choices) {
    this.run = run;
    this.choices = choices;
    this.delivery = delivery;
    this.scoring = scoring;
    tables = delivery.tables();
    links = delivery.links();
    conventional = run.cache().conventional(run.snapshot(), scoring);
    plan = delivery.plan();
    new RadiatedPower(tables).check(plan);
    score = delivery.score();
  }

  /** How a run went that ended with this plan. */
  SearchSummary summary(Supervisor.Outcome outcome) {
    Request request = run.request();
    List<SearchSummary.Sample> convergence = new ArrayList<>(outcome.convergence());
    convergence.removeIf(sample -> sample.moves() >= outcome.moves());
    convergence.add(new SearchSummary.Sample(outcome.moves(), outcome.seconds(), score));
    return new SearchSummary(
        request.optimizers().get(0),
        outcome.moves(),
        outcome.seconds(),
        request.seed(),
        outcome.threads(),
        request.budget() instanceof Budget.Moves moves ? Long.valueOf(moves.count()) : null,
        request.budget() instanceof Budget.Time time
            ? Double.valueOf(TimeUnit.MICROSECONDS.convert(time.limit()) / 1e6)
            : null,
        outcome.stoppedEarly(),
        scoring.before() == null ? null : Integer.valueOf(scoring.changes(plan)),
        List.copyOf(convergence));
  }

  /** The warnings of the run follow those about the plan. */
  Result result(
      @Nullable SearchSummary search, List<Warning> ofRun, List<Provenance.PluginUse> uses) {
    Demand demand = scoring.demand();
    PlainEvaluator evaluator = new PlainEvaluator(tables, links, plan);
    List<BeamResult> beams = IntStream.range(0, links.beams()).mapToObj(this::beam).toList();
    Shortfalls shortfalls = new Shortfalls(delivery);
    ResultWarnings warnings = new ResultWarnings(delivery);
    String name =
        Wording.format(
            "slot %s, payload %s%s, objective %s",
            scoring.demand().slot().name(),
            tables.plugin().id(),
            search == null || !search.searched() ? "" : ", optimizer " + search.optimizer(),
            scoring.objective().id());
    Set<Warning> all = new LinkedHashSet<>();
    Stream.concat(warnings.ofPlan(shortfalls).stream(), ofRun.stream())
        .forEach(warning -> all.add(warning.at(name)));
    warnings.ofUnusedLimits().ifPresent(all::add);
    if (search != null && run.input().caller().command().isEmpty()) {
      VectorAdvice.once().ifPresent(all::add);
    }
    Map<String, Double> values = kpis(delivery, all::add);
    Map<String, Double> conventionalValues = kpis(conventional, all::add);
    return new Result(
        tables.scenario().name(),
        scoring.demand().slot().name(),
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
        choices.catalog().kpiDefinitions(),
        new Provenance(
            run.input().caller().command(), Provenance.RANDOM, run.input().inputs().hashes(), uses),
        tables.models().assumptions(),
        1e3 * tables.scenario().link().frequencyGHz(),
        tables.scenario().band().chunkMHz());
  }

  /** The KPIs by id. One that fails is left out with a warning, so that the plan is not lost. */
  private Map<String, Double> kpis(PlanOutcome outcome, Consumer<Warning> warnings) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (StandardKpi kpi : StandardKpi.values()) {
      values.put(kpi.id(), kpi.value(outcome));
    }
    for (InstalledPlugin kpi : choices.catalog().droppedKpis()) {
      PluginSettings settings = choices.settings(kpi);
      try {
        double value = settings.ask(() -> ((Kpi) kpi.plugin()).value(outcome, settings));
        if (!Double.isFinite(value)) {
          throw new PluginFault(kpi, "returned " + value + "; a KPI must be finite");
        }
        values.put(kpi.id(), value);
      } catch (PluginFault | InputException e) {
        warnings.accept(
            Warning.of(
                Warning.Kind.PLUGIN, e.getMessage() + ". The result lacks the KPI " + kpi.id()));
      }
    }
    return values;
  }

  private BeamResult beam(int index) {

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
        beam.gateway().isEmpty() ? null : beam.gateway());
  }

  private ModCodUse use(int rung) {
    ModCodLadder ladder = tables.models().ladder();
    return new ModCodUse(
        rung == ModCodLadder.NONE ? "none" : ladder.modCod(rung).name(),
        ladder.efficiency(rung),
        delivery.capacity().links(rung));
  }
}
