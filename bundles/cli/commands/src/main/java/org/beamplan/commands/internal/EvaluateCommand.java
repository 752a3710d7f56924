package org.beamplan.commands.internal;

import org.beamplan.run.Result;
import org.beamplan.run.ResultFolder;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code evaluate}: the KPIs of one plan. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "evaluate")
@CommandLine.Command(description = "Shows the KPIs of a plan, by default the conventional one.")
public final class EvaluateCommand implements BuiltInCommand {
  @Mixin ScenarioOptions scenario = new ScenarioOptions();
  @Mixin CaseOptions options = new CaseOptions();
  @Mixin OutputOptions out = new OutputOptions();

  @Override
  public int run(Invocation invocation) {
    try (CommandRun run = new CommandRun(scenario, invocation)) {
      Result result = run.simulation.evaluate(options.request());
      run.reserve(out.directory, ResultFolder.Content.RESULT, options.request());
      return run.deliver(result);
    }
  }
}
