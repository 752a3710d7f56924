package org.beamplan.commands.internal;

import org.beamplan.run.Request;
import org.beamplan.run.ResultFolder;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code optimize}: one search. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "optimize")
@CommandLine.Command(description = "Searches for the best plan for one time slot.")
public final class OptimizeCommand implements BuiltInCommand {
  @Mixin ScenarioOptions scenario = new ScenarioOptions();
  @Mixin CaseOptions options = new CaseOptions();

  @Mixin OptimizerOptions search = new OptimizerOptions();
  @Mixin OutputOptions out = new OutputOptions();

  @Override
  public int run(Invocation invocation) {
    Request request = search.apply(options.request());
    try (CommandRun run = new CommandRun(scenario, invocation)) {
      run.reserve(out.directory, ResultFolder.Content.RESULT, request);
      return run.deliver(run.simulation.optimize(run.watched(request, false)));
    }
  }
}
