package org.beamplan.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.Request;
import org.beamplan.run.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * JMH benchmarks of a move that gives one chunk to another beam, on a plan that has been searched.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 3, jvmArgsAppend = "-Djmh.shutdownTimeout=0")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class EvaluatorBenchmarks {
  /** Enough that the moves do not sit in a cache or in the branch predictor. */
  private static final int MOVES = 1 << 16;

  @Param({"europe200", "large"})
  public String scenario;

  @Param({"vector", "scalar"})
  public String kernel;

  private Plan plan;
  private PlanEvaluator evaluator;
  private final int[] moves = new int[3 * MOVES];
  private int next;

  static void run() {
    try {
      new Runner(new OptionsBuilder().addProfiler(GCProfiler.class).build()).run();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Searches for a plan, and draws feasible moves from it. */
  @Setup
  public void prepare() {
    // So that the compiler sees one kernel only, as in a real run.
    System.setProperty("beamplan.vector", String.valueOf(kernel.equals("vector")));
    Simulation simulation = Scenarios.open(scenario);
    Request search =
        Request.defaults().moves(500L * simulation.scenario().beams().size()).threads(1);
    evaluator = simulation.evaluator(search.plan(simulation.optimize(search).plan()));
    plan = evaluator.plan();
    SearchSpace space = evaluator.space();
    Random random = new Random(1);
    for (int at = 0; at < moves.length; ) {
      int beam = random.nextInt(space.beams());
      int chunk = random.nextInt(space.chunks());
      int from = evaluator.holder(space.twtaOf(beam), chunk);
      if (from != PlanView.NONE && from != beam && evaluator.chunkCount(from) > 1) {
        moves[at++] = space.twtaOf(beam);
        moves[at++] = chunk;
        moves[at++] = beam;
      }
    }
  }

  private void propose() {
    next = next + 3 == moves.length ? 0 : next + 3;
    evaluator.assign(moves[next], moves[next + 1], moves[next + 2]);
  }

  /** A move that is scored in full and taken back. */
  @Benchmark
  public double move() {
    propose();
    double score = evaluator.score();
    evaluator.undo();
    return score;
  }

  /** A move that is only estimated. */
  @Benchmark
  public double estimate() {
    propose();
    double score = evaluator.estimate();
    evaluator.undo();
    return score;
  }

  /** Two kept moves, there and back. */
  @Benchmark
  @OperationsPerInvocation(2)
  public double keep() {
    propose();
    evaluator.keep();
    int twta = moves[next];
    int chunk = moves[next + 1];
    evaluator.assign(twta, chunk, plan.holder(twta, chunk));
    evaluator.keep();
    return evaluator.score();
  }
}
