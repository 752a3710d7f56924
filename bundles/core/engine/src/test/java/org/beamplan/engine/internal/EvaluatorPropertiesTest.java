package org.beamplan.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.beamplan.api.model.PowerSharing;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.incremental.CouplingMatrix;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.Kernel;
import org.beamplan.engine.internal.incremental.ScalarKernel;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.incremental.WarmingKernel;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.engine.internal.search.EvaluatorCheck;
import org.beamplan.run.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The incremental evaluator against the plain one, over seeded sequences of moves and undos. */
class EvaluatorPropertiesTest {
  /**
   * Later seeds mix safeguards, floors, limits on sums and blocks, polarisations and demand by
   * terminal.
   */
  private static final int PLAIN_SEEDS = 24;

  static SeededSystem varied(int seed) {
    Random random = new Random(seed * 7919L);
    SeededSystem system = new SeededSystem(seed);
    system.twtas = 2 + random.nextInt(6);
    system.colours = 2 + random.nextInt(3);
    system.chunks = seed % 6 == 0 ? 70 : 4 + random.nextInt(9);
    system.mostTerminals = new int[] {1, 12, 40}[seed % 3];
    system.minChunks = random.nextInt(2);
    system.sharing =
        random.nextInt(2) == 0 ? PowerSharing.ACTIVE_CHUNKS : PowerSharing.FIXED_DENSITY;
    if (random.nextBoolean()) {
      system.maxChunks = 3;
      system.limits = new Limits(140, 120 * system.twtas, -10, 0);
    }
    if (seed >= PLAIN_SEEDS) {
      system.details.safeguards = seed % 5 != 0;
      system.details.modern = seed % 4 != 1;
      system.details.floorOfDemand = 0.3 * random.nextInt(2);
      system.details.floorOfConventional = random.nextInt(2);
      system.details.maxBlocks = new int[] {1, 2, Integer.MAX_VALUE}[random.nextInt(3)];
      system.details.gatewayChunks = system.twtas * system.colours * (1 + random.nextInt(2));
    }
    return system.set("objective.dcCostPerKw", "0.01");
  }

  static String payload(int seed) {
    if (seed >= PLAIN_SEEDS) {
      return seed / 2 % 2 == 0 ? "pooled" : "full";
    }
    return seed % 4 == 3 ? (seed % 8 == 3 ? "power" : "bandwidth") : "full";
  }

  /** The room of each group must be its limit less what the space says that its members use. */
  private static void assertRoom(SearchProblem problem, Evaluator evaluator) {
    SearchSpace space = problem.space();
    for (int group = 0; group < space.groups(); group++) {
      double left = problem.tables().groups().limit(group).most();
      for (int index = 0; index < space.memberCount(group); index++) {
        int beam = space.member(group, index);
        left -=
            space.use(group, beam, evaluator.point(space.twtaOf(beam)), evaluator.chunkCount(beam));
      }
      assertEquals(left, evaluator.room(group), 1e-6);
    }
  }

  static IncrementalEvaluator evaluator(SearchProblem problem) {
    return new IncrementalEvaluator(problem);
  }

  private static SearchProblem with(SearchProblem base, CouplingMatrix coupling, Kernel kernel) {
    return new SearchProblem(base.tables(), coupling, kernel, base.scoring(), base.start());
  }

  /** One to six changes, with looks at the score between them; returns the score. */
  static double move(SearchSpace space, Evaluator evaluator, Random random) {
    for (int left = random.nextInt(3) > 0 ? 0 : random.nextInt(6); left >= 0; left--) {
      SeededSystem.change(space, evaluator, random);
      if (random.nextInt(5) == 0) {
        evaluator.estimate();
      } else if (random.nextInt(5) == 0) {
        evaluator.score();
      }
    }
    return evaluator.score();
  }

  static IntStream seeds() {
    return IntStream.range(0, 64);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithThePlainEvaluatorAfterAnyMovesAndUndos(int seed) {
    String payload = payload(seed);
    SeededSystem system = varied(seed);
    if (!payload.equals("full") && !payload.equals("pooled")) {
      system.limits = Limits.NONE;
      system.maxChunks = Integer.MAX_VALUE;
    }
    Request target = Request.defaults().payload(payload).objective(seed % 2 == 0 ? "sgm" : "least");
    SearchProblem problem = system.problem(target, new ScalarKernel());
    IncrementalEvaluator evaluator = evaluator(problem);
    FeasibilityRules rules = new FeasibilityRules(problem.tables());
    Random random = new Random(seed);
    int kept = 0;
    for (int step = 0; step < 250; step++) {
      Plan before = evaluator.plan();
      double scoreBefore = evaluator.score();
      boolean feasible = move(problem.space(), evaluator, random) != Evaluator.INFEASIBLE;
      boolean safe =
          IntStream.range(0, before.twtas())
              .map(evaluator::point)
              .allMatch(
                  point -> problem.start().mayOverdrive() || !problem.tables().overdrives(point));
      assertEquals(safe && rules.fault(evaluator.plan()).isEmpty(), feasible);
      assertRoom(problem, evaluator);
      if (feasible) {
        EvaluatorCheck.check(problem, evaluator, step);
      }
      if (feasible && random.nextBoolean()) {
        evaluator.keep();
        kept++;
      } else {
        evaluator.undo();
        assertEquals(before, evaluator.plan());
        assertEquals(scoreBefore, evaluator.score());
      }
    }
    assertTrue(kept > 5, "kept " + kept);
    evaluator.load(problem.start().plan());
    evaluator.keep();
    assertEquals(problem.start().plan(), evaluator.plan());
    EvaluatorCheck.check(problem, evaluator, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e5, 1e9})
  void doesNotDriftEvenWhereInterferenceDwarfsTheNoise(double peakGain) {
    SeededSystem system = new SeededSystem(3);
    system.peakGain = peakGain;
    system.minChunks = 0;
    SearchProblem problem = system.problem(SeededSystem.DEFAULT, new ScalarKernel());
    IncrementalEvaluator evaluator = evaluator(problem);
    Random random = new Random(1);
    for (int step = 1; step <= 40_000; step++) {
      SeededSystem.change(problem.space(), evaluator, random);
      evaluator.keep();
      if (step % 500 == 0) {
        EvaluatorCheck.check(problem, evaluator, step);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5, 26, 28, 32, 35})
  void vectorAndScalarLoopsGiveTheSameBits(int seed) {
    SearchProblem base =
        varied(seed).problem(Request.defaults().payload(payload(seed)), new ScalarKernel());
    CouplingMatrix coupling =
        seed % 24 < 3 || seed == 32
            ? base.coupling()
            : new CouplingMatrix(base.coupling().links(), base.tables().wiring(), 1, beam -> false);
    Evaluator scalar = evaluator(with(base, coupling, new ScalarKernel()));
    Evaluator vector = evaluator(with(base, coupling, WarmingKernel.vector().orElseThrow()));
    Evaluator mixed = evaluator(with(base, coupling, changingKernel(new Random(seed))));
    Random one = new Random(seed);
    Random other = new Random(seed);
    Random third = new Random(seed);
    for (int step = 0; step < 1500; step++) {
      double score = move(base.space(), scalar, one);
      assertEquals(score, move(base.space(), vector, other));
      assertEquals(score, move(base.space(), mixed, third));
      assertEquals(scalar.estimate(), vector.estimate());
      if (score != Evaluator.INFEASIBLE && step % 3 > 0) {
        scalar.keep();
        vector.keep();
        mixed.keep();
      }
      scalar.undo();
      vector.undo();
      mixed.undo();
    }
  }

  /** Either kind of loop at each call, since a search may change over at any moment. */
  private static Kernel changingKernel(Random random) {
    Kernel[] kernels = {new ScalarKernel(), WarmingKernel.vector().orElseThrow()};
    return (Kernel)
        Proxy.newProxyInstance(
            Kernel.class.getClassLoader(),
            new Class<?>[] {Kernel.class},
            (proxy, method, arguments) -> method.invoke(kernels[random.nextInt(2)], arguments));
  }

  @Test
  void farInterferersAreApproximatedWithinTheStatedTolerance() {
    SeededSystem system = new SeededSystem(5);
    system.twtas = 70;
    system.colours = 4;
    system.chunks = 8;
    SearchProblem exact = system.problem(SeededSystem.DEFAULT, new ScalarKernel());
    CouplingMatrix coupling =
        new CouplingMatrix(exact.coupling().links(), exact.tables().wiring(), 80, beam -> false);
    assertTrue(coupling.approximate());
    SearchProblem rough = with(exact, coupling, new ScalarKernel());
    IncrementalEvaluator evaluator = evaluator(rough);
    Random random = new Random(1);
    for (int step = 1; step <= 12_000; step++) {
      double before = evaluator.score();
      if (move(rough.space(), evaluator, random) >= before - 1e-4) {
        evaluator.keep();
      }
      evaluator.undo();
      if (step % 1000 == 0) {
        EvaluatorCheck.check(rough, evaluator, step);
      }
    }
  }

  @Test
  void theEstimateIsExactAtTheTouchedTwta() {
    SeededSystem system = new SeededSystem(8);
    system.objective("own", demand -> (BeamSum) (beam, offered) -> beam % 6 == 2 ? offered : 0);
    SearchProblem problem = system.problem(Request.defaults().objective("own"), new ScalarKernel());
    IncrementalEvaluator evaluator = evaluator(problem);
    double start = evaluator.score();
    evaluator.assign(2, 6, 8);
    evaluator.assign(3, 6, 9);
    assertNotEquals(start, evaluator.estimate());
    assertEquals(evaluator.estimate(), evaluator.score());
  }

  @Test
  void theCheckNoticesAScorerThatIsNotPure() {
    SeededSystem system = new SeededSystem(1);
    AtomicInteger calls = new AtomicInteger();
    system.objective("moody", demand -> (offered, dc) -> calls.incrementAndGet());
    Request run = Request.defaults().objective("moody").moves(50).threads(1).checked(true);
    var error = assertThrows(EvaluatorCheck.Mismatch.class, () -> system.open().optimize(run));
    assertTrue(error.getMessage().contains("objective 'moody'"), error.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"full", "pooled"})
  void aMoveAllocatesNothing(String payload) {
    SeededSystem system = new SeededSystem(2);
    if (payload.equals("pooled")) {
      system.details.modern = true;
      system.details.safeguards = true;
      system.details.floorOfDemand = 0.5;
      system.details.maxBlocks = 2;
    }
    SearchProblem problem = system.problem(Request.defaults().payload(payload), new ScalarKernel());
    IncrementalEvaluator evaluator = evaluator(problem);
    SearchSpace space = problem.space();
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    Random random = new Random(1);
    long before = 0;
    for (int step = -1000; step < 20_000; step++) {
      before = step == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
      SeededSystem.change(space, evaluator, random);
      if (evaluator.score() != Evaluator.INFEASIBLE && step % 2 == 0) {
        evaluator.keep();
      }
      evaluator.undo();
    }
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(bytes < 20_000, bytes + " bytes for 20,000 moves");
  }
}
