package org.beamplan.commands.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.result.Comparison;
import org.beamplan.engine.result.Result;
import org.beamplan.files.ResultFiles;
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
  private static final String PLANS = "plans";
  private static final int LONGEST_NAME = 40;

  @Override
  public String name() {
    return "schedule";
  }

  @Override
  public Action newAction() {
    return new Schedule();
  }

  /** Such as 20_19-00.json. The number keeps the order, and alike names apart. */
  static String planFile(int index, List<String> slots) {
    String name = slots.get(index).replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    int digits = Math.max(2, Integer.toString(slots.size()).length());
    return Wording.format(
        "%0" + digits + "d%s%s.json",
        index + 1,
        name.isEmpty() ? "" : "_",
        name.substring(0, Math.min(name.length(), LONGEST_NAME)));
  }

  @CommandLine.Command(description = "Plans all time slots in order, each from the plan before it.")
  static final class Schedule implements Action {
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
    public int run(Invocation invocation) throws IOException {

      if (changeCost != null) {
        scenario.sets.add(
            "objective.changeCost="
                + ObjectiveOptions.CHANGE_COST.parse(changeCost, "--change-cost"));
      }
      ScenarioInput input = scenario.read(invocation);
      PlanningCase start = plan.target(null, input);
      Simulator simulation = Progress.open(input, invocation);
      List<String> slots = CommaLists.slots(slotLists, simulation.scenario());
      simulation.check(
          List.of(), slots.stream().map(slot -> search(slot, start, start.plan())).toList());
      List<String> files =
          IntStream.range(0, slots.size()).mapToObj(index -> planFile(index, slots)).toList();
      Destination destination = out.destination(invocation, input);
      destination.check(ResultFiles.COMPARISON_NAMES);
      destination.checkFolder(PLANS, files);

      Batch batch = new Batch(simulation, invocation, slots.size());
      PlanningCase.GivenPlan before = start.plan();
      for (int index = 0; index < slots.size(); index++) {
        String slot = slots.get(index);
        Optional<Result> result =
            batch.run(combination(slot, start, simulation), search(slot, start, before));
        if (result.isPresent()) {
          destination.save(PLANS, files.get(index), result.get().plan());
          before = new PlanningCase.GivenPlan(result.get().plan(), "the plan for " + slot);
        } else {
          destination.warnIfLeftOver(PLANS, files.get(index));
        }
      }
      Comparison comparison = batch.comparison();
      destination.deliver(
          comparison,
          () -> document(comparison),
          ScheduleText.of(simulation.scenario(), batch),
          comparison.results().isEmpty() ? List.of() : List.of(PLANS + "/"));
      return batch.status();
    }

    private SearchRun search(
        String slot, PlanningCase start, PlanningCase.@Nullable GivenPlan before) {
      return search.run(
          new PlanningCase(slot, start.payload(), start.objective(), before), optimizer);
    }

    private Batch.Combination combination(String slot, PlanningCase start, Simulator simulation) {
      PlanningCase.GivenPlan given = start.plan();
      return new Batch.Combination(
          slot,
          Objects.requireNonNullElse(
              start.payload(),
              given == null ? simulation.defaultId(PluginKind.PAYLOAD) : given.plan().payload()),
          Objects.requireNonNullElse(optimizer, simulation.defaultId(PluginKind.OPTIMIZER)),
          Objects.requireNonNullElse(
              start.objective(), simulation.defaultId(PluginKind.OBJECTIVE)));
    }

    private static JsonObject document(Comparison comparison) {
      JsonObject document = ResultFiles.json(comparison);
      document.addProperty("changes", ScheduleText.changes(comparison));
      return document;
    }
  }
}
