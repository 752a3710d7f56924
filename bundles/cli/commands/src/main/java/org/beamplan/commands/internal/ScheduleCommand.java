package org.beamplan.commands.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.files.Json;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Request;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.Schedule;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code schedule}: the slots of a day in order, each searched from the plan before it. */
@Component
public final class ScheduleCommand implements BuiltInCommand {

  @Override
  public String name() {
    return "schedule";
  }

  @Override
  public Action newAction() {
    return new ScheduleAction();
  }

  @CommandLine.Command(description = "Plans all time slots in order, each from the plan before it.")
  static final class ScheduleAction implements Action {
    @Mixin ScenarioOptions scenario = new ScenarioOptions();

    @Option(
        names = "--slot",
        paramLabel = "SLOT,...",
        description = "The time slots, in order; by default all, as in the demand file.")
    List<String> slotLists = new ArrayList<>();

    @Mixin PlanOptions plan = new PlanOptions();

    @Option(
        names = "--optimizer",
        paramLabel = "ID",
        description = "The optimizer; by default the scenario's, else fast.")
    @Nullable String optimizer;

    @Option(
        names = "--change-cost",
        paramLabel = "COST",
        description =
            "Taken off the score for each chunk or operating point that changes; short for --set objective.changeCost=COST.")
    @Nullable String changeCost;

    @Mixin SearchOptions search = new SearchOptions();
    @Mixin OutputOptions out = new OutputOptions();

    @Override
    public int run(Invocation invocation) {

      if (changeCost != null) {
        scenario.sets.add(
            "objective.changeCost="
                + ObjectiveOptions.CHANGE_COST.parse(changeCost, "--change-cost"));
      }
      Request first = search.apply(plan.request().optimizer(CommaLists.oneOrNone(optimizer)));
      try (CommandRun run = new CommandRun(scenario, invocation)) {
        Scenario read = run.simulation.scenario();
        Request request = first.slot(CommaLists.slots(slotLists, read));
        run.reserve(out.directory, ResultFolder.Content.SCHEDULE, request);
        Schedule day = run.simulation.schedule(run.watched(request, true));
        return run.deliver(
            day.comparison(),
            () -> document(day),
            () -> ScheduleText.of(read, day),
            folder -> folder.save(day));
      }
    }

    private static JsonObject document(Schedule day) {
      JsonObject document = ResultFiles.json(day.comparison());
      document.addProperty("changes", day.changes());
      document.add("totals", Json.tree(day.totals()));
      return document;
    }
  }
}
