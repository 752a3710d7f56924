package org.beamplan.runner.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.search.Freedom;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.SearchRun;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Failure;
import org.beamplan.run.PluginException;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.Schedule;
import org.beamplan.run.Simulation;
import org.beamplan.run.WiringRules;

/**
 * Carries out searches: a single one, those of a comparison or a schedule, or one of a study. Among
 * several, one that fails does not stop the rest.
 */
public record BatchRunner(RequestedRuns runs, Request request) {
  private static final List<String> PAPER_PAYLOADS =
      List.of("conventional", "power", "bandwidth", "full");

  /** See {@link Simulation#optimize}. */
  public Result optimize() {
    SearchRun run = runs.single(request);
    runs.checked(List.of(run));
    return search(run, 0, 1);
  }

  /** See {@link Simulation#compare}. */
  public Comparison compare() {
    Request all =
        request
            .slot(distinct(RequestedRuns.slotsOrAll(request, runs.simulator().scenario())))
            .payload(distinct(request.payloads().isEmpty() ? PAPER_PAYLOADS : request.payloads()))
            .optimizer(distinct(request.optimizers()))
            .objective(distinct(request.objectives()));
    List<SearchRun> named = runs.checked(runs.combinations(all));
    String first = named.get(0).optimizer();
    // A payload that can change nothing gives the same result with every optimizer.
    List<SearchRun> rows =
        named.stream()
            .filter(run -> Objects.equals(run.optimizer(), first) || !changesNothing(run))
            .toList();
    return new Comparison(inTurn(rows, false));
  }

  /** See {@link Simulation#schedule}. */
  public Schedule schedule() {
    Request all =
        request.slot(
            RequestedRuns.slotsOrAll(request, runs.simulator().scenario()).toArray(String[]::new));
    return new Schedule(inTurn(runs.checked(runs.slots(all)), true));
  }

  /** See {@link Simulation#design}. */
  public Design design(WiringRules rules) {
    List<String> slots = RequestedRuns.slotsOrAll(request, runs.simulator().scenario());
    List<SearchRun> named = runs.checkedForDesign(request.slot(distinct(slots)));

    RequestedRuns.RunNames names = runs.names(named.get(0));
    return runs.simulator()
        .design(
            named.get(0),
            slots,
            request.designer().orElse(null),
            rules,
            (fraction, score) -> {
              request
                  .listener()
                  .progress(
                      new Progress(
                          0,
                          1,
                          names.slot(),
                          names.payload(),
                          names.optimizer(),
                          names.objective(),
                          fraction,
                          score));
              return !request.cancelled();
            });
  }

  private static String[] distinct(List<String> values) {
    return values.stream().distinct().toArray(String[]::new);
  }

  private boolean changesNothing(SearchRun run) {
    try {
      return runs.simulator().freedom(runs.names(run).payload()) == Freedom.NONE;
    } catch (PluginException | InputException e) {
      return false; // Its own rows report the fault.
    }
  }

  /** If {@code chained}, each search starts from the last plan that was found. */
  private List<RunOutcome> inTurn(List<SearchRun> rows, boolean chained) {

    List<RunOutcome> outcomes = new ArrayList<>();
    Result last = null;
    for (SearchRun row : rows) {
      RunOutcome outcome =
          attempt(
              chained && last != null ? startingFrom(last, row) : row,
              outcomes.size(),
              rows.size());
      last = outcome instanceof Result result ? result : last;
      request.listener().ended(outcome, outcomes.size(), rows.size());
      outcomes.add(outcome);
    }
    return outcomes;
  }

  private static SearchRun startingFrom(Result before, SearchRun run) {
    PlanningCase target = run.target();
    PlanningCase.GivenPlan plan =
        new PlanningCase.GivenPlan(before.plan(), "the plan for " + before.slot());
    return new SearchRun(
        new PlanningCase(target.slot(), target.payload(), target.objective(), plan),
        run.optimizer(),
        run.budget(),
        run.seed(),
        run.threads(),
        run.checked());
  }

  /** Makes one search, unless the call has been cancelled. */
  public RunOutcome attempt(SearchRun run, int index, int count) {
    if (request.cancelled()) {
      return failure(run, "not run, because the command was cancelled", Failure.Reason.CANCELLED);
    }
    try {
      return search(run, index, count);
    } catch (PluginException e) {
      return failure(run, String.valueOf(e.getMessage()), Failure.Reason.PLUGIN);
    } catch (InputException e) {
      return failure(
          run,
          e.problems().stream().map(Problem::toString).collect(Collectors.joining("; ")),
          Failure.Reason.INPUT);
    }
  }

  private Failure failure(SearchRun run, String cause, Failure.Reason reason) {
    RequestedRuns.RunNames names = runs.names(run);
    return new Failure(
        names.slot(), names.payload(), names.optimizer(), names.objective(), cause, reason);
  }

  private Result search(SearchRun run, int index, int count) {
    RequestedRuns.RunNames names = runs.names(run);
    Result result =
        runs.simulator()
            .optimize(
                run,
                (fraction, bestScore) -> {
                  request
                      .listener()
                      .progress(
                          new Progress(
                              index,
                              count,
                              names.slot(),
                              names.payload(),
                              names.optimizer(),
                              names.objective(),
                              fraction,
                              bestScore));
                  return !request.cancelled();
                });
    return runs.surroundings().caller().command().isEmpty()
        ? VectorAdvice.addedOnce(result)
        : result;
  }
}
