package org.beamplan.commands.internal;

import java.io.IOException;
import java.util.List;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ResultFiles;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code evaluate}: the KPIs of one plan. */
@Component
public final class EvaluateCommand implements BuiltInCommand {
  @Override
  public String name() {
    return "evaluate";
  }

  @Override
  public Action newAction() {
    return new Evaluate();
  }

  @CommandLine.Command(description = "Shows the KPIs of a plan, by default the conventional one.")
  static final class Evaluate implements Action {
    @Mixin ScenarioOptions scenario = new ScenarioOptions();
    @Mixin CaseOptions options = new CaseOptions();
    @Mixin OutputOptions out = new OutputOptions();

    @Override
    public int run(Invocation invocation) throws IOException {
      ScenarioInput input = scenario.read(invocation);
      PlanningCase target = options.target(input);
      Simulator simulation = Progress.open(input, invocation);
      simulation.check(List.of(target), List.of());
      Destination destination = out.destination(invocation, input);
      destination.check(ResultFiles.RESULT_NAMES);
      destination.deliver(simulation.evaluate(target));
      return 0;
    }
  }
}
