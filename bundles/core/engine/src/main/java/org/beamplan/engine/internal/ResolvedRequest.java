package org.beamplan.engine.internal;

import java.util.Arrays;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Scorer;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.internal.incremental.CouplingMatrix;
import org.beamplan.engine.internal.incremental.Kernel;
import org.beamplan.engine.internal.incremental.ProblemSpace;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.incremental.SearchStart;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.link.Snapshot;
import org.beamplan.engine.internal.plain.Capacity;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.Floors;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.LimitRepair;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.run.Request;
import org.beamplan.run.SavedPlan;
import org.jspecify.annotations.Nullable;

/**
 * A request for one run, with its defaults filled in and its plan checked. Links are evaluated only
 * when a method needs them.
 *
 * @param plan the given plan, or the payload's own start
 * @param asked the plug-ins behind it, except the optimizer
 * @param breach which limit the plan breaks, or null
 */
public record ResolvedRequest(
    Request request,
    ScenarioInput input,
    SnapshotTables cache,
    Snapshot snapshot,
    PayloadTables tables,
    PluginSettings objective,
    Plan plan,
    List<PluginSettings> asked,
    @Nullable String breach) {
  /** The same request for another moment. */
  public ResolvedRequest at(Snapshot moment) {
    return new ResolvedRequest(
        request, input, cache, moment, tables, objective, plan, asked, breach);
  }

  /** The links of its moment. */
  public LinkTables links() {
    return cache.links(snapshot);
  }

  /**
   * What its plans are rated by.
   *
   * @param needsBeta false if no figure that depends on β is going to be shown
   */
  public ScoreFunction scoring(boolean needsBeta) {
    Scenario scenario = tables.scenario();
    Capacity conventional = cache.conventional(snapshot);
    double betaMbps =
        objective
            .find(ObjectiveOptions.BETA)
            .orElseGet(
                () -> Arrays.stream(conventional.offeredMbps()).sum() / scenario.beams().size());
    // With demand by terminal this can be true of one quiet slot, which must not fail the others.
    if (betaMbps == 0 && needsBeta && !scenario.demandByTerminal()) {
      throw new InputException(
          input.place(),
          "the conventional plan carries nothing, so SGM's beta has no default; check the link budget, or give one with "
              + input.caller().setting("objective.betaMbps=VALUE"));
    }
    Demand demand = demand(betaMbps);
    return new ScoreFunction(
        demand,
        new Floors(tables.models(), snapshot.slot(), conventional),
        scorer(demand),
        objective.plugin(),
        objective.get(ObjectiveOptions.DC_COST),
        objective.get(ObjectiveOptions.CHANGE_COST),
        request.plan().isPresent() ? plan : null);
  }

  /**
   * Lets the objective check its settings. With demand by terminal it evaluates no link, since each
   * slot has its own.
   */
  void checkScoring(boolean needsBeta) {
    if (tables.scenario().demandByTerminal()) {
      scorer(demand(objective.find(ObjectiveOptions.BETA).orElse(0.0)));
    } else {
      scoring(needsBeta);
    }
  }

  /** A β of 0 is replaced by the capacity of one chunk at one bit per symbol. */
  private Demand demand(double betaMbps) {
    return new Demand(
        tables.scenario(),
        snapshot.slot(),
        betaMbps > 0 ? betaMbps : tables.scenario().band().chunkRateMBaud());
  }

  private Scorer scorer(Demand demand) {
    return objective.ask(() -> ((Objective) objective.plugin().plugin()).scorer(demand, objective));
  }

  /** What its plan delivers. The caller must not show its score, since SGM's β is not checked. */
  public Delivery delivery() {
    return delivery(scoring(false));
  }

  /** What its plan delivers, rated in this way. */
  public Delivery delivery(ScoreFunction scoring) {
    return new Delivery(tables, links(), scoring, plan);
  }

  /**
   * The shape of its plans. The large coupling matrix is built only if somebody asks for
   * neighbours.
   */
  public SearchSpace space() {
    return new ProblemSpace(
        tables,
        scoring(true),
        point -> !tables.overdrives(point),
        () -> cache.coupling(snapshot, tables.wiring()));
  }

  /** What a search works on. It starts from a repaired plan if the plan breaks a limit. */
  public SearchProblem problem(Kernel kernel) {
    ScoreFunction scoring = scoring(true);
    Plan start = withinLimits();
    CouplingMatrix coupling = cache.coupling(snapshot, tables.wiring());
    return new SearchProblem(
        tables,
        coupling,
        kernel,
        scoring,
        SearchStart.from(start, tables, coupling.links(), scoring));
  }

  private Plan withinLimits() {
    return breach == null
        ? plan
        : new LimitRepair(tables, input.place() + ", limits").repaired(plan);
  }

  /** Its plan by ids. One that breaks a limit is repaired, if the payload may change anything. */
  public SavedPlan startWithinLimits() {
    return new SavedPlans(tables).save(tables.freedom() == Freedom.NONE ? plan : withinLimits());
  }
}
