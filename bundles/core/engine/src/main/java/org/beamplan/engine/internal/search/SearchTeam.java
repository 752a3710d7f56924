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
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.internal.HeapReserve;
import org.beamplan.engine.internal.incremental.BeamCoupling;
import org.beamplan.engine.internal.incremental.RefusalCounts;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.jspecify.annotations.Nullable;

/** The threads of one search, and what they share. */
final class SearchTeam {
  final SearchProblem problem;
  final SearchRun run;
  final SearchSpace space;
  final ConvergenceLog convergence = new ConvergenceLog();

  private final InstalledPlugin optimizer;
  private final long moveBudget;
  private final long budgetNanos;
  private final long[] seeds;
  private final AtomicReferenceArray<@Nullable ThreadSearch> workers;
  private final ThreadSearch leader;
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean parallel = new AtomicBoolean();
  private final LongSupplier clock;
  private final long startNanos;
  private @Nullable BeamCoupling beamCoupling;
  private volatile boolean halted;
  private volatile boolean overran;
  private volatile @Nullable OutOfMemoryError outOfMemory;

  SearchTeam(SearchProblem problem, SearchRun run, InstalledPlugin optimizer, LongSupplier clock) {
    this.clock = clock;
    this.problem = problem;
    this.run = run;
    this.optimizer = optimizer;
    space = problem.space();
    moveBudget = run.budget() instanceof Budget.Moves moves ? moves.count() : Long.MAX_VALUE;
    budgetNanos =
        run.budget() instanceof Budget.Time time
            ? Math.max(1, TimeUnit.NANOSECONDS.convert(time.limit()))
            : 0;
    seeds = new SplittableRandom(run.seed()).longs(run.threads()).toArray();
    workers = new AtomicReferenceArray<>(run.threads());
    leader = new ThreadSearch(this, seeds[0], this::sample);
    workers.set(0, leader);
    startNanos = nanos();
    leader.counter.begin(0, moveBudget, 1, 1);
    sample();
  }

  private void sample() {
    long moves = leader.counter.teamMoves();
    if (convergence.due(moves, leader.progress())) {
      convergence.add(moves, seconds(), leader.best.score(), leader.progress());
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

  boolean timed() {
    return budgetNanos > 0;
  }

  long moveBudget() {
    return moveBudget;
  }

  double timeProgress(long nowNanos) {
    return timed() ? Math.min(1, (double) (nowNanos - startNanos) / budgetNanos) : 0;
  }

  double budgetSeconds() {
    return budgetNanos / 1e9;
  }

  long nanos() {
    return clock.getAsLong();
  }

  double seconds() {
    return (nanos() - startNanos) / 1e9;
  }

  /** Makes every further call of nextMove false. */
  void halt() {
    halted = true;
  }

  boolean halted() {
    return halted;
  }

  /** The error for an optimizer that ignores its budget. Catching it does not help. */
  PluginFault overrun() {
    overran = true;
    halted = true;
    return new PluginFault(
        optimizer,
        "ignored its budget; it must call nextMove() before each move and return once that is"
            + " false");
  }

  boolean overran() {
    return overran;
  }

  private Stream<ThreadSearch> started() {
    return IntStream.range(0, workers.length()).mapToObj(workers::get).filter(Objects::nonNull);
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
    return started().map(worker -> worker.best).max(BestPlan.ORDER).orElseThrow();
  }

  /** The plans that may be better than the optimizer's own where that misses a floor. */
  List<Plan> fallbacks() {
    List<Plan> plans = new ArrayList<>(List.of(problem.start().plan(), problem.start().given()));
    Plan conventional = problem.tables().start();
    if (new FeasibilityRules(problem.tables()).fault(conventional).isEmpty()) {
      plans.add(conventional);
    }
    for (ThreadSearch worker : started().toList()) {
      plans.add(worker.best.plan());
      if (worker.floorCheck != null) {
        worker.floorCheck.confirmed().ifPresent(plans::add);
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
    FutureTask<T> future =
        new FutureTask<>(
            () -> {
              try {
                return task.call();
              } catch (OutOfMemoryError e) {
                noteOutOfMemory(e);
                throw e;
              }
            });
    Thread thread = new Thread(future, "beamplan-search-" + optimizer.id());
    thread.setDaemon(true);
    thread.setContextClassLoader(optimizer.plugin().getClass().getClassLoader());
    threads.removeIf(each -> each.getState() == Thread.State.TERMINATED);
    threads.add(thread);
    thread.start();
    return future;
  }

  /** It allocates nothing. With a full heap, the thread's future may never be completed. */
  private void noteOutOfMemory(OutOfMemoryError error) {
    halted = true;
    outOfMemory = error;
    HeapReserve.release();
  }

  /** Throws if one of the threads ran out of memory. */
  void throwIfOutOfMemory() {
    OutOfMemoryError error = outOfMemory;
    if (error != null) {
      throw blame(error);
    }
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
    long target = timed() || until >= 1 ? moveBudget : (long) Math.ceil(until * moveBudget);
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
    started().forEach(worker -> leader.best.merge(worker.best));
    spent = moves();
    leader.counter.begin(spent, Math.max(0, moveBudget - spent), 1, 1);
    return !halted && spent < moveBudget && timeProgress(nanos()) < 1;
  }

  private Callable<Integer> share(
      int index, int count, long spent, long allowance, double until, ObjIntConsumer<Search> task) {
    return () -> {
      try {
        ThreadSearch worker = workers.get(index);
        if (worker == null) {
          worker = new ThreadSearch(this, seeds[index], () -> {});
          workers.set(index, worker);
        }
        long own = allowance / count + (index < allowance % count ? 1 : 0);
        worker.counter.begin(spent, own, Math.min(until, 1), count);
        task.accept(worker, index);
        return index;
      } catch (Throwable e) {
        halt();
        throw e;
      }
    };
  }

  /** What the optimizer's thread threw, as an error that names the plug-in at fault. */
  RuntimeException blame(Throwable thrown) {
    return thrown instanceof InputException
            || thrown instanceof PluginFault
            || thrown instanceof EvaluatorCheck.Mismatch
        ? (RuntimeException) thrown
        : PluginFault.of(optimizer, thrown);
  }
}
