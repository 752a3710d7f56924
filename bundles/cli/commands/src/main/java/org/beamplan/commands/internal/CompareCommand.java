package org.beamplan.commands.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamplan.api.InputException;
import org.beamplan.api.search.Freedom;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginException;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.result.Comparison;
import org.beamplan.files.ResultFiles;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code compare}: a run for each combination of slot, payload, optimizer and objective. */
@Component
public final class CompareCommand implements BuiltInCommand {
  private static final List<String> PAPER_PAYLOADS =
      List.of("conventional", "power", "bandwidth", "full");

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public Action newAction() {
    return new Compare();
  }

  @CommandLine.Command(
      description = "Compares payloads, optimizers and objectives in a table for each slot.")
  static final class Compare implements Action {
    @Mixin ScenarioOptions scenario = new ScenarioOptions();

    @Option(
        names = "--slot",
        paramLabel = "SLOT,...",
        description = "The time slots; by default all.")
    List<String> slots = new ArrayList<>();

    @Option(
        names = "--payload",
        paramLabel = "ID,...",
        description = "The payloads; by default conventional, power, bandwidth and full.")
    List<String> payloads = new ArrayList<>();

    @Option(
        names = "--optimizer",
        paramLabel = "ID,...",
        description = "The optimizers; by default the scenario's, else fast.")
    List<String> optimizers = new ArrayList<>();

    @Option(
        names = "--objective",
        paramLabel = "ID,...",
        description = "The objectives; by default the scenario's, else sgm.")
    List<String> objectives = new ArrayList<>();

    @Mixin SearchOptions search = new SearchOptions();
    @Mixin OutputOptions out = new OutputOptions();

    @Override
    public int run(Invocation invocation) throws IOException {

      ScenarioInput input = scenario.read(invocation);
      Simulator simulation = Progress.open(input, invocation);
      List<Batch.Combination> all = combinations(simulation);
      simulation.check(List.of(), all.stream().map(this::search).toList());
      Destination destination = out.destination(invocation, input);
      destination.check(ResultFiles.COMPARISON_NAMES);

      String first = all.get(0).optimizer();
      Set<String> fixed =
          all.stream()
              .map(Batch.Combination::payload)
              .distinct()
              .filter(payload -> changesNothing(simulation, payload))
              .collect(Collectors.toSet());
      List<Batch.Combination> rows =
          all.stream()
              .filter(row -> row.optimizer().equals(first) || !fixed.contains(row.payload()))
              .toList();
      Batch batch = new Batch(simulation, invocation, rows.size());
      rows.forEach(row -> batch.run(row, search(row)));
      Comparison comparison = batch.comparison();
      destination.deliver(
          comparison,
          () -> ResultFiles.json(comparison),
          ComparisonText.of(simulation.scenario(), batch.entries(), fixed),
          List.of());
      return batch.status();
    }

    private List<Batch.Combination> combinations(Simulator simulation) {
      List<Batch.Combination> rows = new ArrayList<>();
      for (String slot : new LinkedHashSet<>(CommaLists.slots(slots, simulation.scenario()))) {
        for (String payload : CommaLists.ids(payloads, PAPER_PAYLOADS)) {
          for (String optimizer :
              CommaLists.ids(optimizers, List.of(simulation.defaultId(PluginKind.OPTIMIZER)))) {
            for (String objective :
                CommaLists.ids(objectives, List.of(simulation.defaultId(PluginKind.OBJECTIVE)))) {
              rows.add(new Batch.Combination(slot, payload, optimizer, objective));
            }
          }
        }
      }
      return rows;
    }

    private SearchRun search(Batch.Combination row) {
      return search.run(
          new PlanningCase(row.slot(), row.payload(), row.objective(), null), row.optimizer());
    }

    private static boolean changesNothing(Simulator simulation, String payload) {
      try {
        return simulation.freedom(payload) == Freedom.NONE;
      } catch (PluginException | InputException e) {
        return false; // Its own rows report the fault.
      }
    }
  }
}
