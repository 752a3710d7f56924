package org.beamplan.benchmarks.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.optimizer.fast.internal.FastMoves;
import org.osgi.service.component.annotations.Component;

/** Timefold Solver's local search, on the one thread that its open edition allows. */
@Component
public final class TimefoldOptimizer extends DeclaredPlugin implements Optimizer {
  private static final Option<Double> TEMPERATURE =
      Option.number("temperature", "Where its annealing starts, in the unit of the score")
          .above(0)
          .byDefault(2e-4);

  public TimefoldOptimizer() {
    super("timefold", "Timefold Solver with the moves of fast, for benchmarks", TEMPERATURE);
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    FastMoves moves = new FastMoves(search);
    if (moves.any()) {
      Solver<Allocation> solver =
          SolverFactory.<Allocation>create(config(search, settings)).buildSolver();
      EvaluatorLink link = new EvaluatorLink(search, moves, solver::terminateEarly);
      solver.solve(new Allocation(link));
      link.settle();
    }
    return search.best();
  }

  private static SolverConfig config(Search search, Settings settings) {
    return new SolverConfig(TimefoldOptimizer.class.getClassLoader())
        .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
        .withRandomSeed(search.random().nextLong())
        .withSolutionClass(Allocation.class)
        .withEntityClasses(Choice.class)
        .withScoreDirectorFactory(
            new ScoreDirectorFactoryConfig()
                .withIncrementalScoreCalculatorClass(EvaluatorScore.class))
        .withPhases(
            new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                    new MoveIteratorFactoryConfig()
                        .withMoveIteratorFactoryClass(ChoiceMove.Factory.class))
                .withAcceptorConfig(acceptor(settings))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)))
        .withTerminationConfig(termination(search.budget()));
  }

  private static LocalSearchAcceptorConfig acceptor(Settings settings) {

    long temperature = Math.max(1, Math.round(settings.get(TEMPERATURE) * EvaluatorScore.UNITS));
    return new LocalSearchAcceptorConfig()
        .withSimulatedAnnealingStartingTemperature(Long.toString(temperature));
  }

  /** Timefold cools by its own limit, which must therefore end a little before the engine's. */
  private static TerminationConfig termination(Budget budget) {
    return budget instanceof Budget.Time time
        ? new TerminationConfig()
            .withSpentLimit(Duration.ofMillis(Math.max(1, time.limit().toMillis() * 97 / 100)))
        : new TerminationConfig().withMoveCountLimit(((Budget.Moves) budget).count() * 4 / 5);
  }
}
