package org.beamplan.engine.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Trial;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.internal.Runner;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.TwtaResult;

/**
 * A designer's task, whose trials are paid from a budget.
 *
 * @param runners gives the runner for a wiring
 * @param pattern what the trials have in common
 * @param monitor hears of the progress, and says whether to go on
 */
record BudgetedTask(
    WiringConstraints rules,
    ConnectionMatrix start,
    SearchSpace space,
    List<DesignSlot> slots,
    Function<ConnectionMatrix, Runner> runners,
    Request pattern,
    SharedBudget budget,
    DoublePredicate monitor,
    RandomGenerator random)
    implements DesignTask {

  private record ResultTrial(Result result, Map<String, TwtaResult> twtas) implements Trial {
    @Override
    public double score() {
      return result.score();
    }

    @Override
    public double shortfallMbps() {
      return result.kpi(StandardKpi.FLOOR_SHORTFALL.id());
    }

    @Override
    public double offeredMbps(int beam) {
      return result.beams().get(beam).offeredMbps();
    }

    @Override
    public int chunkCount(int beam) {
      return result.plan().beams().get(beam).chunks().size();
    }

    @Override
    public int point(int beam) {
      return result.amplifier().indexOf(twta(beam).point());
    }

    @Override
    public int chunksInUse(int beam) {
      return twta(beam).chunksInUse();
    }

    private TwtaResult twta(int beam) {
      return Objects.requireNonNull(twtas.get(result.beams().get(beam).twta()));
    }
  }

  @Override
  public Scenario scenario() {
    return rules.scenario;
  }

  @Override
  public boolean allows(int twta, int[] beams) {
    return rules.allows(twta, beams);
  }

  @Override
  public boolean allows(ConnectionMatrix wiring) {
    return rules.allows(wiring);
  }

  @Override
  public Optional<Trial> trial(ConnectionMatrix wiring, int slot, double share) {
    if (!allows(wiring)) {
      throw new IllegalArgumentException("a trial needs a wiring that the task allows");
    }
    if (!(share > 0 && share <= 1)) {
      throw new IllegalArgumentException(
          "a trial's share must be above 0 and at most 1, but is " + share);
    }
    if (!proceed()) {
      return Optional.empty();
    }
    Result result =
        runners
            .apply(wiring)
            .optimize(
                pattern
                    .slot(slots.get(slot).name())
                    .budget(budget.pay(1, share))
                    .cancelWhen(() -> !monitor.test(progress())));
    // A search that was cancelled cannot be compared with whole ones.
    return monitor.test(progress())
        ? Optional.of(
            new ResultTrial(
                result,
                result.twtas().stream().collect(Collectors.toMap(TwtaResult::twta, twta -> twta))))
        : Optional.empty();
  }

  @Override
  public boolean proceed() {
    return monitor.test(progress()) && progress() < 1;
  }

  @Override
  public double progress() {
    return budget.progress();
  }
}
