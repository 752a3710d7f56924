package org.beamplan.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.beamplan.api.search.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What to evaluate or search. It is immutable: each method returns a changed copy. Whatever is not
 * set takes the scenario's default.
 *
 * <pre>{@code
 * Request request = Request.defaults().slot("19:00").objective("unmet").moves(100_000).seed(7).threads(1);
 * }</pre>
 *
 * <p>Only a comparison takes several payloads, optimizers or objectives, and only a comparison or a
 * schedule several slots.
 *
 * @since 1.1
 */
public final class Request {
  /** The most threads of one search. Each has an evaluator of its own. */
  public static final int MOST_THREADS = 1024;

  private static final Duration DEFAULT_TIME = Duration.ofSeconds(5);

  private final Values values;

  /** Written only before the request that holds it is constructed. */
  private static final class Values implements Cloneable {
    List<String> slots = List.of();
    List<String> payloads = List.of();
    List<String> optimizers = List.of();
    List<String> objectives = List.of();
    @Nullable String designer;
    @Nullable SavedPlan plan;
    String planName = "";
    @Nullable Path planFile;
    @Nullable Budget budget;
    long seed = 1;
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    boolean checked;
    RunListener listener = new RunListener() {};
    BooleanSupplier cancelled = () -> false;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private Request(Values values) {
    this.values = values;
  }

  /** The busiest slot, the scenario's plug-ins, 5 s, seed 1 and a thread for each core. */
  public static Request defaults() {
    return new Request(new Values());
  }

  private Request with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new Request(copy);
  }

  /** Chooses the slots of the demand by name; none for the default. */
  public Request slot(String... names) {
    return with(copy -> copy.slots = List.of(names));
  }

  /** Chooses the payloads. The default is the plan's, else the scenario's, else full. */
  public Request payload(String... ids) {
    return with(copy -> copy.payloads = List.of(ids));
  }

  /** Chooses the optimizers. The default is the scenario's, else fast. */
  public Request optimizer(String... ids) {
    return with(copy -> copy.optimizers = List.of(ids));
  }

  /** Chooses the objectives. The default is the scenario's, else sgm. */
  public Request objective(String... ids) {
    return with(copy -> copy.objectives = List.of(ids));
  }

  /**
   * Chooses the method of {@link Simulation#design}. The default is the scenario's, else measured.
   */
  public Request designer(String id) {
    return with(copy -> copy.designer = Objects.requireNonNull(id));
  }

  /** The chosen method of design. */
  public Optional<String> designer() {
    return Optional.ofNullable(values.designer);
  }

  /** Gives the plan to evaluate or to start from, in place of the conventional one. */
  public Request plan(SavedPlan plan) {
    return plan(plan, "the plan");
  }

  /**
   * The same, with the name by which errors call the plan.
   *
   * @since 1.2
   */
  public Request plan(SavedPlan plan, String name) {
    return with(
        copy -> {
          copy.plan = Objects.requireNonNull(plan);
          copy.planName = name;
          copy.planFile = null;
        });
  }

  /** Gives that plan as a file: a plan.json or a result.json. */
  public Request plan(Path file) {
    return with(
        copy -> {
          copy.plan = null;
          copy.planFile = Objects.requireNonNull(file);
        });
  }

  /**
   * Takes back the plan.
   *
   * @since 1.2
   */
  public Request withoutPlan() {
    return with(
        copy -> {
          copy.plan = null;
          copy.planFile = null;
        });
  }

  /** The plan, if one was given as an object. */
  public Optional<SavedPlan> plan() {
    return Optional.ofNullable(values.plan);
  }

  /**
   * The name of that plan in errors.
   *
   * @since 1.2
   */
  public String planName() {
    return values.planName;
  }

  /** Limits each search to so many proposals over all threads, which makes it repeatable. */
  public Request moves(long count) {
    return budget(new Budget.Moves(count));
  }

  /** Limits each search to a span of wall-clock time. */
  public Request time(Duration limit) {
    return budget(new Budget.Time(limit));
  }

  /** Sets either kind of budget. */
  public Request budget(Budget budget) {
    return with(copy -> copy.budget = Objects.requireNonNull(budget));
  }

  /** The budget of each search. */
  public Budget budget() {
    return chosenBudget().orElse(new Budget.Time(DEFAULT_TIME));
  }

  /**
   * The budget, if one was set. Calls that make many searches have a default of their own.
   *
   * @since 1.2
   */
  public Optional<Budget> chosenBudget() {
    return Optional.ofNullable(values.budget);
  }

  /** Sets the seed. The same seed, moves and threads give the same plan. */
  public Request seed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** The seed of the random numbers. */
  public long seed() {
    return values.seed;
  }

  /** Sets the number of threads of each search. */
  public Request threads(int count) {
    return with(copy -> copy.threads = count);
  }

  /** The number of threads of each search. */
  public int threads() {
    return values.threads;
  }

  /** Compares every kept move with the plain evaluator. This is slow, and meant for tests. */
  public Request checked(boolean checked) {
    return with(copy -> copy.checked = checked);
  }

  /** Whether every kept move is compared with the plain evaluator. */
  public boolean checked() {
    return values.checked;
  }

  /** Reports progress and finished runs to the listener. */
  public Request listener(RunListener listener) {
    return with(copy -> copy.listener = Objects.requireNonNull(listener));
  }

  /** The listener, which by default does nothing. */
  public RunListener listener() {
    return values.listener;
  }

  /**
   * Stops the work once the condition is true. It is asked about twenty times a second, on the
   * thread that made the call.
   */
  public Request cancelWhen(BooleanSupplier condition) {
    return with(copy -> copy.cancelled = Objects.requireNonNull(condition));
  }

  /** Whether the work should stop now: the condition is true, or this thread is interrupted. */
  public boolean cancelled() {
    return values.cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  /** The chosen slots; empty for the default. */
  public List<String> slots() {
    return values.slots;
  }

  /** The chosen payloads; empty for the default. */
  public List<String> payloads() {
    return values.payloads;
  }

  /** The chosen optimizers; empty for the default. */
  public List<String> optimizers() {
    return values.optimizers;
  }

  /** The chosen objectives; empty for the default. */
  public List<String> objectives() {
    return values.objectives;
  }

  /** The plan's file, if one was given. */
  public Optional<Path> planFile() {
    return Optional.ofNullable(values.planFile);
  }
}
