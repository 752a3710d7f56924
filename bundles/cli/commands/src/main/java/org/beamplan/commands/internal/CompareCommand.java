package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.run.Comparison;
import org.beamplan.run.Request;
import org.beamplan.run.ResultFolder;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code compare}: a run for each combination of slot, payload, optimizer and objective. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "compare")
@CommandLine.Command(
    description = "Compares payloads, optimizers and objectives in a table for each slot.")
public final class CompareCommand implements BuiltInCommand {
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
  public int run(Invocation invocation) {
    Request ids =
        search
            .apply(Request.defaults())
            .payload(CommaLists.names(payloads, List.of()))
            .optimizer(CommaLists.names(optimizers, List.of()))
            .objective(CommaLists.names(objectives, List.of()));
    try (CommandRun run = new CommandRun(scenario, invocation)) {
      Scenario read = run.simulation.scenario();
      Request request = ids.slot(CommaLists.slots(slots, read));
      run.reserve(out.directory, ResultFolder.Content.COMPARISON, request);
      Comparison comparison = run.simulation.compare(run.watched(request, false));
      return run.deliver(
          comparison,
          comparison,
          () -> ComparisonText.of(read, comparison),
          folder -> folder.save(comparison));
    }
  }
}
