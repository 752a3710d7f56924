package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.search.Freedom;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.incremental.WarmingKernel;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.Provenance;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.Warning;

/** Carries out one run: it evaluates a plan, or searches for one. Every result is made here. */
public record Runner(Resolver resolver) {
  /**
   * Scores the given plan, which must be feasible. Without one it scores the payload's own start.
   *
   * @param needsBeta false if only the links matter. The result's SGM, score and β may then mean
   *     nothing.
   */
  public Result evaluate(Request request, boolean needsBeta) {
    ResolvedRequest run = resolver.resolve(request);
    run.links().keepStrengths();
    ScoreFunction scoring = run.scoring(needsBeta);
    return new ResultBuilder(run, run.delivery(scoring), scoring, resolver.choices())
        .result(null, breach(run, ""), uses(run.asked()));
  }

  /** Searches. A payload that may change nothing returns its start at once. */
  public Result optimize(Request request) {
    return optimize(resolver.resolve(request));
  }

  /** The same for a request that is resolved, which may be for any moment. */
  public Result optimize(ResolvedRequest run) {
    Request request = run.request();
    PluginSettings optimizer =
        resolver
            .choices()
            .settings(resolver.choices().plugin(PluginKind.OPTIMIZER, request.optimizers()));
    List<PluginSettings> asked = Stream.concat(run.asked().stream(), Stream.of(optimizer)).toList();
    // This is noted first, because a jar may be removed during the search.
    List<Provenance.PluginUse> uses = uses(asked);
    ScoreFunction scoring;
    Supervisor.Outcome outcome;
    List<Warning> notes = new ArrayList<>();
    if (run.tables().freedom() == Freedom.NONE) {
      scoring = run.scoring(true);
      outcome =
          new Supervisor.Outcome(run.delivery(scoring), 0, 0, 1, null, List.of(), breach(run, ""));
    } else {
      SearchProblem problem = run.problem(WarmingKernel.preferred());
      scoring = problem.scoring();
      outcome =
          new Supervisor(
                  problem,
                  run.request(),
                  optimizer,
                  asked.stream().map(PluginSettings::plugin).toList(),
                  System::nanoTime)
              .search();
      notes.addAll(breach(run, ", so the search started from a repaired one"));
    }
    notes.addAll(outcome.warnings());
    ResultBuilder builder = new ResultBuilder(run, outcome.delivery(), scoring, resolver.choices());
    return builder.result(builder.summary(outcome), notes, uses);
  }

  private static List<Warning> breach(ResolvedRequest run, String consequence) {
    String plan =
        run.plan().equals(run.tables().start())
            ? "the conventional plan"
            : "after the failure, the given plan";
    return run.breach() == null
        ? List.of()
        : List.of(Warning.of(Warning.Kind.BROKEN_LIMIT, plan, consequence, run.breach()));
  }

  /** What is needed to repeat these runs together. */
  public Provenance provenance(List<Request> runs) {
    PluginChoices choices = resolver.choices();
    Stream<PluginSettings> asked =
        runs.stream()
            .flatMap(
                run ->
                    Stream.concat(
                        resolver.resolve(run).asked().stream(),
                        Stream.of(
                            choices.settings(
                                choices.plugin(PluginKind.OPTIMIZER, run.optimizers())))));
    return new Provenance(
        resolver.input().caller().command(),
        Provenance.RANDOM,
        resolver.input().inputs().hashes(),
        asked.map(PluginSettings::use).distinct().toList());
  }

  private List<Provenance.PluginUse> uses(List<PluginSettings> asked) {
    return Stream.concat(
            asked.stream(),
            resolver.choices().catalog().droppedKpis().stream().map(resolver.choices()::settings))
        .map(PluginSettings::use)
        .toList();
  }
}
