package org.beamplan.contract;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;

/**
 * Stands between the engine and an optimizer, and fails one that works without asking for moves or
 * goes on when told to stop. It counts calls and measures no time, so the outcome is the same on
 * any machine.
 */
final class BudgetWatcher extends DeclaredPlugin implements Optimizer {
  /**
   * A move may need several calls of keep or undo, for example to repeat the best of its trials.
   */
  private static final int STEPS_PER_MOVE = 4;

  private static final int FREE_STEPS = 1000;

  private final Optimizer optimizer;
  private final AtomicLong moves = new AtomicLong();

  BudgetWatcher(Optimizer optimizer) {
    super(optimizer.id(), optimizer.description(), optimizer.options());
    this.optimizer = optimizer;
  }

  /** The moves granted so far, in all runs. */
  long moves() {
    return moves.get();
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    try {
      return optimizer.optimize(new Watch().over(search), settings);
    } catch (RuntimeException e) {
      throw blamed(e);
    }
  }

  /** Names the optimizer. The engine would name this class instead. */
  private RuntimeException blamed(RuntimeException thrown) {
    return PluginFault.blame(InstalledPlugin.of(optimizer), thrown);
  }

  /** Counts the moves and steps of one run. */
  private final class Watch {
    private final AtomicLong credit = new AtomicLong(FREE_STEPS);
    private final Map<Search, Search> watched = new ConcurrentHashMap<>();

    Search over(Search search) {
      return watched.computeIfAbsent(search, this::wrap);
    }

    private Search wrap(Search search) {
      Evaluator evaluator =
          proxy(
              Evaluator.class,
              (self, method, arguments) -> {
                if (method.getName().equals("keep") || method.getName().equals("undo")) {
                  charge();
                }
                return call(search.evaluator(), method, arguments);
              });
      return proxy(
          Search.class,
          (self, method, arguments) ->
              switch (method.getName()) {
                case "evaluator" -> evaluator;
                case "nextMove" -> grant(search.nextMove());
                case "inParallel" -> {
                  int task = arguments.length - 1;
                  arguments[task] = watching(arguments[task]);
                  yield call(search, method, arguments);
                }
                default -> call(search, method, arguments);
              });
    }

    @SuppressWarnings("unchecked") // It is the task of Search.inParallel.
    private ObjIntConsumer<Search> watching(Object task) {
      return (share, thread) -> {
        try {
          ((ObjIntConsumer<Search>) task).accept(over(share), thread);
        } catch (RuntimeException e) {
          throw blamed(e);
        }
      };
    }

    private boolean grant(boolean granted) {
      if (granted) {
        moves.incrementAndGet();
        credit.addAndGet(STEPS_PER_MOVE);
      } else {
        charge();
      }
      return granted;
    }

    private void charge() {
      if (credit.decrementAndGet() < 0) {
        throw new IllegalStateException(
            "the budget is ignored; call nextMove() before each proposal, and stop once it is false");
      }
    }
  }

  static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  static Object call(Object target, Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }
}
