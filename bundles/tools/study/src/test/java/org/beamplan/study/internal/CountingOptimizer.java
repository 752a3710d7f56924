package org.beamplan.study.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/** A hill climber that counts its runs, and calls a test's hook at the start of each. */
final class CountingOptimizer implements Optimizer {
  static final Option<Path> NOTES = Option.path("notes", "A file that it reads").optional();
  static final Option<Integer> STEPS = Option.integer("steps", "Changes in a move").byDefault(1);

  final AtomicInteger runs = new AtomicInteger();
  volatile IntConsumer hook = run -> {};
  private final String id;

  CountingOptimizer(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return "For tests";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(NOTES, STEPS);
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    hook.accept(runs.incrementAndGet());
    settings.find(NOTES).ifPresent(file -> settings.inputs().lines(file, (line, number) -> {}));
    SearchSpace space = search.space();
    Evaluator plan = search.evaluator();
    RandomGenerator random = search.random();
    while (search.nextMove()) {
      double before = plan.score();
      for (int step = 0; step < settings.get(STEPS); step++) {
        int beam = random.nextInt(space.beams());
        plan.assign(space.twtaOf(beam), random.nextInt(space.chunks()), beam);
        plan.setPoint(space.twtaOf(beam), random.nextInt(space.operatingPoints().size()));
      }
      if (plan.score() > before) {
        plan.keep();
      } else {
        plan.undo();
      }
    }
    return search.best();
  }
}
