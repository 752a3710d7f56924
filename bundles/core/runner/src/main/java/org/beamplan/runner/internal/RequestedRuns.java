package org.beamplan.runner.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Request;
import org.beamplan.run.Simulation;
import org.beamplan.runner.Surroundings;
import org.jspecify.annotations.Nullable;

/** Turns a request into the engine's cases and searches, and checks them. */
public record RequestedRuns(Simulator simulator, UserFiles files, Surroundings surroundings) {
  /** Refuses, where later calls are to come, a setting that none of them could use. */
  public List<SearchRun> checkSettings() {
    return surroundings.singleCall() ? List.of() : checked(List.of());
  }

  /** The one case that a request names, checked. */
  public PlanningCase checkedCase(Request request) {
    PlanningCase target = single(request).target();
    check(List.of(target), List.of());
    return target;
  }

  /** The same searches, once they have passed the checks. */
  public List<SearchRun> checked(List<SearchRun> runs) {
    check(List.of(), runs);
    return runs;
  }

  private void check(List<PlanningCase> cases, List<SearchRun> runs) {
    if (surroundings.singleCall()) {
      simulator.check(cases, runs);
    } else {
      simulator.check(
          cases,
          runs,
          Set.of(
              PluginKind.PAYLOAD, PluginKind.OBJECTIVE, PluginKind.OPTIMIZER, PluginKind.DESIGNER));
    }
  }

  /** The searches of a design, checked. */
  List<SearchRun> checkedForDesign(Request request) {
    if (request.plan().isPresent() || request.planFile().isPresent()) {
      throw new InputException(
          surroundings.caller().field("plan"),
          "a design takes no plan, since a plan fits one wiring only");
    }
    List<SearchRun> runs = slots(request);
    if (!surroundings.singleCall()) {
      return checked(runs);
    }
    simulator.check(List.of(), runs, Set.of(PluginKind.DESIGNER));
    return runs;
  }

  /** The one search that a request names. */
  public SearchRun single(Request request) {
    requireOne("slot", request.slots());
    return slots(request).get(0);
  }

  /** A search for each of the request's slots, in order. They have all else in common. */
  List<SearchRun> slots(Request request) {
    requireOne("payload", request.payloads());
    requireOne("optimizer", request.optimizers());
    requireOne("objective", request.objectives());
    return combinations(request);
  }

  private void requireOne(String field, List<String> values) {
    if (values.size() > 1) {
      throw new InputException(
          surroundings.caller().field(field),
          "takes one value here, but has "
              + String.join(", ", values)
              + "; a comparison takes several");
    }
  }

  /** A search for each combination that the request names. A null in one stands for the default. */
  public List<SearchRun> combinations(Request request) {
    PlanningCase.GivenPlan plan = plan(request);
    List<SearchRun> runs = new ArrayList<>();
    for (String slot : orDefault(request.slots())) {
      for (String payload : orDefault(request.payloads())) {
        for (String optimizer : orDefault(request.optimizers())) {
          for (String objective : orDefault(request.objectives())) {
            runs.add(
                new SearchRun(
                    new PlanningCase(slot, payload, objective, plan),
                    optimizer,
                    request.budget(),
                    request.seed(),
                    request.threads(),
                    request.checked()));
          }
        }
      }
    }
    return runs;
  }

  private static List<? extends @Nullable String> orDefault(List<String> values) {
    return values.isEmpty() ? Collections.<@Nullable String>singletonList(null) : values;
  }

  private PlanningCase.@Nullable GivenPlan plan(Request request) {
    return request
        .planFile()
        .map(file -> PlanFiles.read(file, files))
        .or(() -> request.plan().map(plan -> new PlanningCase.GivenPlan(plan, "the plan")))
        .orElse(null);
  }

  /** See {@link Simulation#withDefaults}. */
  public Request withDefaults(Request request) {
    RunNames names = names(combinations(request).get(0));
    Request filled = request.payloads().isEmpty() ? request.payload(names.payload()) : request;
    filled = request.optimizers().isEmpty() ? filled.optimizer(names.optimizer()) : filled;
    return request.objectives().isEmpty() ? filled.objective(names.objective()) : filled;
  }

  /** What a search is for, with the defaults filled in. */
  record RunNames(String slot, String payload, String optimizer, String objective) {}

  RunNames names(SearchRun run) {
    PlanningCase target = run.target();
    PlanningCase.GivenPlan given = target.plan();
    return new RunNames(
        Objects.requireNonNullElseGet(
            target.slot(), () -> simulator.scenario().busiestSlot().name()),
        Objects.requireNonNullElse(
            target.payload(),
            given == null ? simulator.defaultId(PluginKind.PAYLOAD) : given.plan().payload()),
        Objects.requireNonNullElse(run.optimizer(), simulator.defaultId(PluginKind.OPTIMIZER)),
        Objects.requireNonNullElse(target.objective(), simulator.defaultId(PluginKind.OBJECTIVE)));
  }

  /** The slots that a comparison or a schedule works through: the request's, or else all. */
  static List<String> slotsOrAll(Request request, Scenario scenario) {
    return request.slots().isEmpty()
        ? scenario.slots().stream().map(Slot::name).toList()
        : request.slots();
  }
}
