package org.beamplan.commands.internal;

import org.beamplan.run.Request;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.Sellable;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code capacity}: the most demand that each payload can carry. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "capacity")
@CommandLine.Command(
    description = {
      "Finds the largest demandScale at which each slot carries nearly all its demand, within the floors.",
      "The default payloads are conventional, power, bandwidth and full. The budget is for each of many searches, and is a number of moves by default."
    })
public final class CapacityCommand implements BuiltInCommand {
  @Mixin ScenarioOptions scenario = new ScenarioOptions();

  @Option(
      names = "--share",
      paramLabel = "SHARE",
      description = "The part of its demand that each slot must carry; by default 0.99.")
  double share = 0.99;

  @Mixin ManyPayloadOptions options = new ManyPayloadOptions();
  @Mixin OutputOptions out = new OutputOptions();

  @Override
  public int run(Invocation invocation) {
    try (CommandRun run = new CommandRun(scenario, invocation)) {
      Request request = options.request(run.simulation.scenario());
      run.reserve(out.directory, ResultFolder.Content.SELLABLE, request);
      Sellable sellable = run.simulation.capacity(run.watched(request, false), share);
      return run.deliver(
          sellable.warnings(),
          sellable,
          () -> FlightText.of(sellable),
          folder -> folder.save(sellable));
    }
  }
}
