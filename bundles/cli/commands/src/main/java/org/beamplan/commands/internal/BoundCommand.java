package org.beamplan.commands.internal;

import java.util.List;
import org.beamplan.run.Bound;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code bound}: what no plan can beat. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "bound")
@CommandLine.Command(
    description = "Proves a ceiling on the score of any plan, and names what no plan can serve.")
public final class BoundCommand implements BuiltInCommand {
  @Mixin ScenarioOptions scenario = new ScenarioOptions();
  @Mixin CaseOptions options = new CaseOptions();

  @Override
  public int run(Invocation invocation) {
    try (CommandRun run = new CommandRun(scenario, invocation)) {
      Bound bound = run.simulation.bound(options.request());
      return run.deliver(List.of(), bound, () -> BoundText.of(bound), folder -> List.of());
    }
  }
}
