package org.beamplan.commands.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Budget;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Request;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.WiringRules;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code design}: a scenario with a better wiring, or with terminals in better beams. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "design")
@CommandLine.Command(
    description = {
      "Finds which beams should share a TWTA, or which should serve each terminal, and writes the new scenario.",
      "The budget is for the whole design, and is 30s by default."
    })
public final class DesignCommand implements BuiltInCommand {
  private static final Budget DEFAULT_BUDGET = new Budget.Time(Duration.ofSeconds(30));
  @Mixin ScenarioOptions scenario = new ScenarioOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the new scenario, design.json and report.html.")
  Path directory = Path.of("");

  @Option(
      names = "--slot",
      paramLabel = "SLOT,...",
      description = "The slots to design for; by default all. The others are scored too.")
  List<String> slots = new ArrayList<>();

  @Option(
      names = "--designer",
      paramLabel = "ID",
      description = "The method; by default the scenario's, else measured.")
  @Nullable String designer;

  @Option(
      names = "--pin",
      paramLabel = "BEAM,...",
      description = "Keeps these beams on their TWTAs.")
  List<String> pinned = new ArrayList<>();

  @Option(
      names = "--max-distance",
      paramLabel = "KM",
      description = "The greatest distance on the ground between two beams of a TWTA, in km.")
  double maxDistanceKm = Double.POSITIVE_INFINITY;

  @Option(
      names = "--within",
      paramLabel = "gateway|polarisation",
      description =
          "Keeps each TWTA and each terminal within one gateway or one polarisation. Repeatable.")
  List<String> within = new ArrayList<>();

  @Option(
      names = "--change",
      paramLabel = "wiring,terminals",
      description = "What may change; by default wiring. With terminals, they move to other beams.")
  List<String> changes = new ArrayList<>();

  @Option(names = "--max-moved", paramLabel = "N", description = "The most terminals that move.")
  int maxMoved = Integer.MAX_VALUE;

  @Option(
      names = "--least-share",
      paramLabel = "SHARE",
      description = "The share of its former traffic that each terminal keeps; by default 1.")
  double leastShare = 1;

  @Mixin GoalOptions goal = new GoalOptions();

  @Mixin OptimizerOptions search = new OptimizerOptions();

  @Override
  public int run(Invocation invocation) {
    Request ids = search.apply(goal.request().budget(DEFAULT_BUDGET));
    try (CommandRun run = new CommandRun(scenario, invocation)) {
      Scenario read = run.simulation.scenario();
      Request request =
          (designer == null ? ids : ids.designer(designer)).slot(CommaLists.slots(slots, read));
      WiringRules rules =
          WiringRules.none()
              .pin(CommaLists.names(pinned, read.beams().stream().map(Beam::id).toList()))
              .maxDistanceKm(maxDistanceKm)
              .change(CommaLists.names(changes.isEmpty() ? List.of("wiring") : changes, List.of()))
              .maxMoved(maxMoved)
              .leastShare(leastShare)
              .within(CommaLists.names(within, List.of()));
      run.reserve(directory, ResultFolder.Content.DESIGN, request);
      Design design = run.simulation.design(run.watched(request, false), rules);
      List<String> ofPlans =
          new Comparison(design.slots().stream().<RunOutcome>map(Design.SlotGain::after).toList())
              .warnings();
      return run.deliver(
          Stream.concat(design.warnings().stream(), ofPlans.stream()).toList(),
          design,
          () -> DesignText.of(design),
          folder -> folder.save(design));
    }
  }
}
