package org.beamplan.engine.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.incremental.RefusalCounts;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.SearchSummary;
import org.beamplan.run.Warning;
import org.jspecify.annotations.Nullable;

/** Runs an optimizer on threads of its own, and watches it from the caller's. */
public final class Supervisor {
  private static final long TICK_MS = 50;

  /** How long an optimizer may take to return, once it should. */
  private static final double GRACE_SECONDS = 3;

  /** How long it may go without a move when only moves would end it. */
  private static final double SILENCE_SECONDS = 60;

  /** A search is warned of if this share of at least so many moves of one kind was refused. */
  private static final double NEARLY_ALL = 0.99;

  private static final int LEAST_MOVES = 20;

  private final SearchClock clock;
  private final SearchTeam team;
  private final PluginSettings optimizer;
  private final List<InstalledPlugin> inUse;

  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable String stoppedEarly;

  /** A finished search. The convergence lacks its last sample, which the plain evaluator gives. */
  public record Outcome(
      Delivery delivery,
      long moves,
      double seconds,
      int threads,
      @Nullable String stoppedEarly,
      List<SearchSummary.Sample> convergence,
      List<Warning> warnings) {}

  /**
   * A search that stops if any of the plug-ins in use goes away. Its time starts now.
   *
   * @param run names its slot and its plug-ins
   * @param nanos gives nanoseconds, as {@link System#nanoTime} does
   */
  public Supervisor(
      SearchProblem problem,
      Request run,
      PluginSettings optimizer,
      List<InstalledPlugin> inUse,
      LongSupplier nanos) {
    this.optimizer = optimizer;
    this.inUse = inUse;

    clock = new SearchClock(run.budget(), optimizer.plugin(), nanos);
    team = new SearchTeam(problem, run, optimizer.plugin(), clock);
  }

  /** Searches, and returns a feasible plan. */
  public Outcome search() {
    Optimizer method = (Optimizer) optimizer.plugin().plugin();
    Plan plan;

    try {
      poll(0);
      plan = await(team.spawn(() -> method.optimize(team.leader(), optimizer)));

    } finally {
      clock.halt();
    }
    double seconds = clock.seconds();
    long moves = team.moves();
    if (stoppedEarly == null
        && (clock.overran() || moves - MoveCounter.GRACE > clock.moveBudget())) {
      throw clock.overrun();
    }
    Optional<String> fault = new FeasibilityRules(team.problem.tables()).fault(plan);
    if (fault.isPresent()) {
      throw new PluginFault(optimizer.plugin(), "returned an infeasible plan: " + fault.get());
    }
    Delivery chosen = FloorCheck.choose(team.problem, plan, team::fallbacks);
    warnIfNoGain(chosen, moves);
    boolean spent = clock.timed() ? seconds >= clock.budgetSeconds() : moves >= clock.moveBudget();
    if (IntStream.range(0, team.space.operatingPoints().size())
            .filter(team.space::allowsPoint)
            .count()
        > 1) {
      warnOfRefusals(true, spent);
    }
    warnOfRefusals(false, spent);
    return new Outcome(
        chosen,
        moves,
        seconds,
        team.threadsUsed(),
        stoppedEarly,
        team.convergence.samples(),
        warnings);
  }

  private void warnIfNoGain(Delivery chosen, long moves) {
    boolean start =
        chosen.plan().equals(team.problem.start().plan())
            || chosen.plan().equals(team.problem.start().given());
    boolean conventional = chosen.plan().equals(team.problem.tables().start());
    // Nothing can be gained where nobody asks. Where changes cost something, a kept plan is wanted.
    if ((start || conventional)
        && chosen.slot().totalMbps() > 0
        && team.problem.scoring().changeCost() == 0) {
      warnings.add(
          Warning.of(
              Warning.Kind.NO_GAIN,
              Wording.count(moves, "move"),
              start
                  ? "its start" + (conventional ? ", the conventional plan" : "")
                  : "the conventional plan, which keeps more of the floors than its start"));
    }
  }

  /** An optimizer that ends early may have tried every plan, so a few feasible moves excuse it. */
  private void warnOfRefusals(boolean ofPointMoves, boolean budgetSpent) {
    RefusalCounts counts = team.refusals(ofPointMoves);
    if (counts.moves() >= LEAST_MOVES
        && counts.refused() >= (budgetSpent ? NEARLY_ALL : 1) * counts.moves()) {
      PayloadTables tables = team.problem.tables();
      warnings.add(
          Warning.of(
              Warning.Kind.REFUSED_MOVES,
              Wording.format("%,d", counts.refused()),
              Wording.format("%,d", counts.moves()),
              optimizer.plugin().toString(),
              ofPointMoves ? "an operating point" : "only " + tables.resources().name() + "s",
              counts.rule()));
    }
  }

  private Plan await(Future<Plan> future) {
    double dueAt = Double.POSITIVE_INFINITY;
    double lastMoveAt = 0;
    long lastMoves = 0;
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return nonNull(future.get(TICK_MS, TimeUnit.MILLISECONDS));
        } catch (ExecutionException e) {
          return recover(team.blame(Objects.requireNonNullElse(e.getCause(), e)));
        } catch (InterruptedException e) {
          interrupted = true;
          stop("cancelled");
        } catch (TimeoutException e) {

          double now = clock.seconds();
          long moves = team.publishedMoves();
          lastMoveAt = moves == lastMoves ? lastMoveAt : now;
          lastMoves = moves;
          poll(moves);
          if (clock.halted()) {
            dueAt = Math.min(dueAt, now + GRACE_SECONDS + clock.budgetSeconds() / 10);
          }
          if (now > dueAt) {
            return abandon(clock.overrun());
          }
          if (!clock.timed() && now - lastMoveAt > SILENCE_SECONDS) {
            return abandon(silence());
          }
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Plan nonNull(@Nullable Plan plan) {
    if (plan == null) {
      throw new PluginFault(optimizer.plugin(), "returned no plan");
    }
    return plan;
  }

  private PluginFault silence() {
    return new PluginFault(
        optimizer.plugin(),
        Wording.format(
                "made no move for %.0f s, so it would never spend its budget; if it needs that long, give it",
                SILENCE_SECONDS)
            + " a budget of time");
  }

  private void poll(long moves) {
    double progress =
        clock.timed()
            ? clock.timeProgress(clock.nanos())
            : Math.min(1, (double) moves / clock.moveBudget());
    if (progress >= 1) {
      clock.halt();
    }
    noteDeparture();
    report(team.run, progress, team.best().score());
    if (team.run.cancelled()) {
      stop("cancelled");
    }
  }

  private boolean noteDeparture() {
    Optional<InstalledPlugin> gone =
        inUse.stream().filter(plugin -> !plugin.present().getAsBoolean()).findFirst();
    gone.ifPresent(plugin -> stop(plugin + " went away"));
    return gone.isPresent();
  }

  private void stop(String reason) {
    if (stoppedEarly == null && !clock.halted()) {
      stoppedEarly = reason;
    }
    clock.halt();
  }

  /** A search that was stopped keeps its best plan if a plug-in has gone or will not end. */
  private Plan recover(RuntimeException failure) {
    // The classes of a bundle that has gone may fail to load.
    boolean excused = noteDeparture() || clock.overran();
    if (!excused || stoppedEarly == null) {
      throw failure;
    }
    warnings.add(
        Warning.of(
            Warning.Kind.PLUGIN,
            optimizer.plugin() + " did not end in good order; this is its best plan so far"));
    return team.best().plan();
  }

  /**
   * Ends the threads of a plug-in that does not return. They share nothing that changes with other
   * runs, so it is safe to stop them where Java still can (up to 19); otherwise they are left.
   */
  @SuppressWarnings({"deprecation", "removal"})
  private Plan abandon(PluginFault failure) {
    clock.halt();
    try {
      return recover(failure);
    } finally {
      for (Thread thread : team.threads()) {
        thread.interrupt();
        try {
          thread.stop();
        } catch (UnsupportedOperationException | NoSuchMethodError e) {
          warnings.add(
              Warning.of(
                  Warning.Kind.PLUGIN,
                  "a thread of " + optimizer.plugin() + " may still be running"));
        }
      }
    }
  }

  /** Tells the request's listener how far its only search has come. */
  public static void report(Request run, double fraction, double bestScore) {
    String slot = run.slots().get(0);
    String payload = run.payloads().get(0);
    String optimizer = run.optimizers().get(0);
    String objective = run.objectives().get(0);
    run.listener()
        .progress(new Progress(0, 1, slot, payload, optimizer, objective, fraction, bestScore));
  }
}
