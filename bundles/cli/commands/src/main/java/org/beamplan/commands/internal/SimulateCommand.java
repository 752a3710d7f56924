package org.beamplan.commands.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.files.Durations;
import org.beamplan.run.Flight;
import org.beamplan.run.FlightOptions;
import org.beamplan.run.Request;
import org.beamplan.run.ResultFolder;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simulate}: what plans give over time. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "simulate")
@CommandLine.Command(
    description = {
      "Flies payloads beside the conventional plan, through rain, wrong forecasts and failures.",
      "The default payload is the scenario's, else full. Each search has one thread and by default a budget of moves, so the same seed gives the same result."
    })
public final class SimulateCommand implements BuiltInCommand {
  @Mixin ScenarioOptions scenario = new ScenarioOptions();

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "The length of the run; by default 30, or all slots that have dates.")
  @Nullable Double days;

  @Option(
      names = "--step",
      paramLabel = "TIME",
      description = "The time between two evaluated moments; by default 5m.")
  String step = "5m";

  @Option(
      names = "--spread",
      paramLabel = "SIGMA",
      description =
          "The standard deviation of the logarithm of a beam's demand around its forecast; by default 0.2.")
  double spread = FlightOptions.defaults().spread();

  @Option(
      names = "--plan",
      paramLabel = "FILE|DIR",
      description =
          "A plan to hold, or a schedule's folder to follow; by default each slot is searched once.")
  @Nullable Path plan;

  @Option(
      names = "--replan",
      paramLabel = "TIME",
      description = "Searches again at this interval, for the demand and the fades of that moment.")
  @Nullable String replan;

  @Option(
      names = "--delay",
      paramLabel = "TIME",
      description = "The time until such a plan takes effect; by default 1m.")
  @Nullable String delay;

  @Option(
      names = "--fail",
      paramLabel = "ID@START/DURATION",
      description = "A TWTA, gateway or beam fails for that time, such as GW3@36h/6h. Repeatable.")
  List<String> faults = new ArrayList<>();

  @Mixin ManyPayloadOptions options = new ManyPayloadOptions();
  @Mixin OutputOptions out = new OutputOptions();

  @Override
  public int run(Invocation invocation) {
    FlightOptions how = flightOptions();
    try (CommandRun run = new CommandRun(scenario, invocation)) {
      Request searched = options.request(run.simulation.scenario());
      Request request = plan == null ? searched : searched.plan(plan);
      run.reserve(out.directory, ResultFolder.Content.FLIGHT, request);
      Flight flight = run.simulation.simulate(run.watched(request, false), how);
      return run.deliver(
          flight.warnings(), flight, () -> FlightText.of(flight), folder -> folder.save(flight));
    }
  }

  private FlightOptions flightOptions() {
    FlightOptions how =
        FlightOptions.defaults().step(Durations.parse(step, "--step")).spread(spread);
    how = days == null ? how : how.days(days);
    if (replan != null) {
      how =
          how.replan(
              Durations.parse(replan, "--replan"),
              delay == null ? how.delay() : Durations.parse(delay, "--delay"));
    } else if (delay != null) {
      throw new InputException("--delay", "has no effect without --replan");
    }
    for (String fault : faults) {
      how = Durations.withFault(how, fault, "--fail");
    }
    return how;
  }
}
