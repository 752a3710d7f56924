package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.run.Request;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.Schedule;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code schedule}: the slots of a day in order, each searched from the plan before it. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "schedule")
@CommandLine.Command(description = "Plans all time slots in order, each from the plan before it.")
public final class ScheduleCommand implements BuiltInCommand {
  @Mixin ScenarioOptions scenario = new ScenarioOptions();

  @Option(
      names = "--slot",
      paramLabel = "SLOT,...",
      description = "The time slots, in order; by default all, as in the demand file.")
  List<String> slotLists = new ArrayList<>();

  @Mixin PlanOptions plan = new PlanOptions();

  @Option(
      names = "--change-cost",
      paramLabel = "COST",
      description =
          "Taken off the score for each chunk or operating point that changes; short for --set objective.changeCost=COST.")
  @Nullable String changeCost;

  @Mixin OptimizerOptions search = new OptimizerOptions();
  @Mixin OutputOptions out = new OutputOptions();

  @Override
  public int run(Invocation invocation) {

    if (changeCost != null) {
      scenario.sets.add(
          "objective.changeCost="
              + ObjectiveOptions.CHANGE_COST.parse(changeCost, "--change-cost"));
    }
    Request first = search.apply(plan.request());
    try (CommandRun run = new CommandRun(scenario, invocation)) {
      Scenario read = run.simulation.scenario();
      Request request = first.slot(CommaLists.slots(slotLists, read));
      run.reserve(out.directory, ResultFolder.Content.SCHEDULE, request);
      Schedule day = run.simulation.schedule(run.watched(request, true));
      return run.deliver(
          day.comparison(), day, () -> ScheduleText.of(read, day), folder -> folder.save(day));
    }
  }
}
