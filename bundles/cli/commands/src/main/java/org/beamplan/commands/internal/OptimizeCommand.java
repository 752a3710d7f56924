package org.beamplan.commands.internal;

import java.io.IOException;
import java.util.List;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ResultFiles;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code optimize}: one search. */
@Component
public final class OptimizeCommand implements BuiltInCommand {
  @Override
  public String name() {
    return "optimize";
  }

  @Override
  public Action newAction() {
    return new Optimize();
  }

  @CommandLine.Command(description = "Searches for the best plan for one time slot.")
  static final class Optimize implements Action {
    @Mixin ScenarioOptions scenario = new ScenarioOptions();
    @Mixin CaseOptions options = new CaseOptions();

    @Option(
        names = "--optimizer",
        paramLabel = "ID",
        description = "The optimizer; by default the scenario's, else fast.")
    @Nullable String optimizer;

    @Mixin SearchOptions search = new SearchOptions();
    @Mixin OutputOptions out = new OutputOptions();

    @Override
    public int run(Invocation invocation) throws IOException {

      ScenarioInput input = scenario.read(invocation);
      SearchRun run = search.run(options.target(input), optimizer);
      Simulator simulation = Progress.open(input, invocation);
      simulation.check(List.of(), List.of(run));
      Destination destination = out.destination(invocation, input);
      destination.check(ResultFiles.RESULT_NAMES);
      String label = optimizer == null ? simulation.defaultId(PluginKind.OPTIMIZER) : optimizer;
      destination.deliver(Progress.optimize(simulation, run, label, invocation));
      return 0;
    }
  }
}
