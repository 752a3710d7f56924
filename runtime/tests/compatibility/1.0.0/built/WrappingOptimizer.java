package plugin.optimizer.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.osgi.service.component.annotations.Component;

/**
 * Runs the scaffold's hill climber through wrappers of three provider types. Because it implements
 * them, its jar imports their packages at version 1.0 only.
 */
@Component
public final class WrappingOptimizer implements Optimizer {
  private final Optimizer climber = new OldOptimizer();

  @Override
  public String id() {
    return "wrapping";
  }

  @Override
  public String description() {
    return "A hill climber behind wrappers of Search, Evaluator and Settings";
  }

  @Override
  public List<Option<?>> options() {
    return climber.options();
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    return climber.optimize(new WrappedSearch(search), new WrappedSettings(settings));
  }

  private record WrappedSettings(Settings inner) implements Settings {
    public <T> T get(Option<T> option) {
      return inner.get(option);
    }

    public <T> Optional<T> find(Option<T> option) {
      return inner.find(option);
    }

    public InputException error(Option<?> option, String cause) {
      return inner.error(option, cause);
    }

    public Inputs inputs() {
      return inner.inputs();
    }
  }

  private record WrappedSearch(Search inner) implements Search {
    public SearchSpace space() {
      return inner.space();
    }

    public Evaluator evaluator() {
      return new WrappedEvaluator(inner.evaluator());
    }

    public RandomGenerator random() {
      return inner.random();
    }

    public boolean nextMove() {
      return inner.nextMove();
    }

    public double progress() {
      return inner.progress();
    }

    public Budget budget() {
      return inner.budget();
    }

    public Plan best() {
      return inner.best();
    }

    public double bestScore() {
      return inner.bestScore();
    }

    public int threads() {
      return inner.threads();
    }

    public boolean inParallel(double until, ObjIntConsumer<Search> task) {
      return inner.inParallel(until, (own, thread) -> task.accept(new WrappedSearch(own), thread));
    }
  }

  private record WrappedEvaluator(Evaluator inner) implements Evaluator {
    public int holder(int twta, int chunk) {
      return inner.holder(twta, chunk);
    }

    public int point(int twta) {
      return inner.point(twta);
    }

    public void assign(int twta, int chunk, int beam) {
      inner.assign(twta, chunk, beam);
    }

    public void setPoint(int twta, int point) {
      inner.setPoint(twta, point);
    }

    public void load(PlanView plan) {
      inner.load(plan);
    }

    public double score() {
      return inner.score();
    }

    public double estimate() {
      return inner.estimate();
    }

    public void keep() {
      inner.keep();
    }

    public void undo() {
      inner.undo();
    }

    public int chunkCount(int beam) {
      return inner.chunkCount(beam);
    }

    public double offeredMbps(int beam) {
      return inner.offeredMbps(beam);
    }

    public Plan plan() {
      return inner.plan();
    }
  }
}
