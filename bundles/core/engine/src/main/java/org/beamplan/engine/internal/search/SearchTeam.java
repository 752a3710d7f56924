package org.beamplan.engine.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.internal.incremental.BeamCoupling;
import org.beamplan.engine.internal.incremental.RefusalCounts;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;

/** The threads of one search, and what they share. */
final class SearchTeam {
  final SearchProblem problem;
  final Request run;
  final SearchSpace space;
  final ConvergenceLog convergence = new ConvergenceLog();

  private final InstalledPlugin optimizer;
  private final SearchClock clock;
  private final long[] seeds;
  private final AtomicReferenceArray<@Nullable ThreadSearch> workers;
  private final ThreadSearch leader;
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean parallel = new AtomicBoolean();
  private @Nullable BeamCoupling beamCoupling;

  SearchTeam(SearchProblem problem, Request run, InstalledPlugin optimizer, SearchClock clock) {
    this.clock = clock;
    this.problem = problem;
    this.run = run;
    this.optimizer = optimizer;
    space = problem.space();

    seeds = new SplittableRandom(run.seed()).longs(run.threads()).toArray();
    workers = new AtomicReferenceArray<>(run.threads());
    leader = new ThreadSearch(seeds[0], this::sample);
    workers.set(0, leader);
    clock.start();
    leader.counter.begin(0, clock.moveBudget(), 1, 1);
    sample();
  }

  private void sample() {
    long moves = leader.counter.teamMoves();
    if (convergence.due(moves, leader.progress())) {
      convergence.add(moves, clock.seconds(), leader.evaluator.best, leader.progress());
    }
  }

  /** It is built when the first thread needs it. */
  synchronized BeamCoupling beamCoupling() {
    if (beamCoupling == null) {
      beamCoupling = new BeamCoupling(problem.coupling(), problem.tables(), problem.start().plan());
    }
    return beamCoupling;
  }

  Search leader() {
    return leader;
  }

  private Stream<ThreadSearch> started() {
    return IntStream.range(0, workers.length()).mapToObj(workers::get).filter(Objects::nonNull);
  }

  /** The most threads that have searched at once. An optimizer need not use all that it may. */
  int threadsUsed() {
    return (int) started().count();
  }

  /** The moves of all threads; exact once they have ended. */
  long moves() {
    return started().mapToLong(worker -> worker.counter.moves()).sum();
  }

  /** A recent value of {@link #moves}, while the threads run. */
  long publishedMoves() {
    return started().mapToLong(worker -> worker.counter.published()).sum();
  }

  /** The best that any thread has kept. */
  BestPlan best() {
    return started().map(worker -> worker.evaluator.best).max(BestPlan.ORDER).orElseThrow();
  }

  /** The plans that may be better than the optimizer's own where that misses a floor. */
  List<Plan> fallbacks() {
    List<Plan> plans = new ArrayList<>(List.of(problem.start().plan(), problem.start().given()));
    problem.conventional().ifPresent(plans::add);
    for (ThreadSearch worker : started().toList()) {
      plans.add(worker.evaluator.best.plan());
      if (worker.evaluator.floorCheck != null) {
        worker.evaluator.floorCheck.confirmed().ifPresent(plans::add);
      }
    }
    return plans;
  }

  /** The counts of all threads, for the moves that changed an operating point or for the others. */
  RefusalCounts refusals(boolean ofPointMoves) {
    RefusalCounts sum = new RefusalCounts();
    started().forEach(worker -> sum.add(worker.evaluator.refusals(ofPointMoves)));
    return sum;
  }

  /** Starts a task on a thread that does not keep the JVM alive. */
  <T> Future<T> spawn(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    Thread thread = new Thread(future, "beamplan-search-" + optimizer.id());
    thread.setDaemon(true);
    thread.setContextClassLoader(optimizer.plugin().getClass().getClassLoader());
    threads.removeIf(each -> each.getState() == Thread.State.TERMINATED);
    threads.add(thread);
    thread.start();
    return future;
  }

  Collection<Thread> threads() {
    return threads;
  }

  /** See {@link Search#inParallel}. */
  boolean inParallel(double until, int count, ObjIntConsumer<Search> task) {
    if (count < 1 || count > workers.length()) {
      throw new IllegalArgumentException(
          "inParallel needs from 1 to " + workers.length() + " threads, but was given " + count);
    }
    if (parallel.getAndSet(true)) {
      throw new IllegalStateException("inParallel cannot be called from one of its tasks");
    }
    long spent = moves();
    long target =
        clock.timed() || until >= 1
            ? clock.moveBudget()
            : (long) Math.ceil(until * clock.moveBudget());
    long allowance = Math.max(0, target - spent);
    List<Future<?>> futures = new ArrayList<>();
    FutureTask<Integer> own = new FutureTask<>(share(0, count, spent, allowance, until, task));
    futures.add(own);
    for (int index = 1; index < count; index++) {
      futures.add(spawn(share(index, count, spent, allowance, until, task)));
    }
    own.run();
    Throwable failure = null;
    for (Future<?> future : futures) {
      try {
        future.get();
      } catch (ExecutionException | InterruptedException e) {
        failure = failure != null ? failure : Objects.requireNonNullElse(e.getCause(), e);
      }
    }
    parallel.set(false);
    if (failure != null) {
      throw blame(failure);
    }
    started().forEach(worker -> leader.evaluator.best.merge(worker.evaluator.best));
    spent = moves();
    leader.counter.begin(spent, Math.max(0, clock.moveBudget() - spent), 1, 1);
    return !clock.halted() && spent < clock.moveBudget() && clock.timeProgress(clock.nanos()) < 1;
  }

  private Callable<Integer> share(
      int index, int count, long spent, long allowance, double until, ObjIntConsumer<Search> task) {
    return () -> {
      try {
        ThreadSearch worker = workers.get(index);
        if (worker == null) {
          worker = new ThreadSearch(seeds[index], () -> {});
          workers.set(index, worker);
        }
        long own = allowance / count + (index < allowance % count ? 1 : 0);
        worker.counter.begin(spent, own, Math.min(until, 1), count);
        task.accept(worker, index);
        return index;
      } catch (Throwable e) {
        clock.halt();
        throw e;
      }
    };
  }

  /** What the optimizer's thread threw, as an error that names the plug-in at fault. */
  RuntimeException blame(Throwable thrown) {
    return thrown instanceof EvaluatorCheck.Mismatch mismatch
        ? mismatch
        : PluginFault.blame(optimizer, thrown);
  }

  /** One thread's share of the search. */
  private final class ThreadSearch implements Search {
    private final MoveCounter counter;
    private final RecordingEvaluator evaluator;
    private final PenaltySchedule penalty = new PenaltySchedule();
    private final RandomGenerator random;

    ThreadSearch(long seed, Runnable onLook) {
      counter = new MoveCounter(clock, onLook);
      random = new SplittableRandom(seed);
      evaluator =
          new RecordingEvaluator(problem, counter, SearchTeam.this::beamCoupling, run.checked());
    }

    @Override
    public SearchSpace space() {
      return space;
    }

    @Override
    public Evaluator evaluator() {
      return evaluator;
    }

    @Override
    public RandomGenerator random() {
      return random;
    }

    @Override
    public boolean nextMove() {
      return counter.next();
    }

    @Override
    public double progress() {
      return counter.progress();
    }

    @Override
    public Budget budget() {
      return run.budget();
    }

    @Override
    public Plan best() {
      return evaluator.best.plan();
    }

    @Override
    public double bestScore() {
      return evaluator.best.penalisedScore();
    }

    @Override
    public void adaptFloorPenalty() {
      if (evaluator.floorCheck != null) {
        penalty.step(
            evaluator, evaluator.best, progress(), (double) counter.teamMoves() / space.beams());
      }
    }

    @Override
    public boolean setCoarse(boolean coarse) {
      return evaluator.setCoarse(coarse);
    }

    @Override
    public int threads() {
      return run.threads();
    }

    @Override
    public boolean inParallel(double until, ObjIntConsumer<Search> task) {
      return inParallel(until, threads(), task);
    }

    @Override
    public boolean inParallel(double until, int count, ObjIntConsumer<Search> task) {
      return SearchTeam.this.inParallel(until, count, task);
    }
  }
}
