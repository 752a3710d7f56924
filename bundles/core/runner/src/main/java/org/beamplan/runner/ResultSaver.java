package org.beamplan.runner;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.Simulator;
import org.beamplan.files.FlightFiles;
import org.beamplan.files.OutputFolder;
import org.beamplan.files.Outputs;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ReportWriter;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.ScenarioCopy;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Flight;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.Schedule;
import org.beamplan.run.Sellable;

/**
 * Saves a simulation's outcomes. It knows which files each kind has, and its {@link OutputFolder}
 * guards them.
 */
final class ResultSaver implements ResultFolder {
  private static final String TERMINAL_TABLE = "terminal-capacity.csv";

  private static final String CARRIERS = "carriers.csv";
  private static final List<String> PARTS = List.of("plans/", "terminals/", "carriers/");
  private static final String MOVES = "moves.csv";

  private final Path directory;
  private final OpenSimulation simulation;
  private final Function<Scenario, ScenarioCopy> copies;
  private final ReportWriter reports;
  private final OutputFolder folder;
  private final Set<Integer> savedParts = new HashSet<>();

  /** Takes the target folder. Relative paths start at the directory. */
  ResultSaver(
      Path directory,
      Path target,
      OpenSimulation simulation,
      UserFiles inputs,
      Function<Scenario, ScenarioCopy> copies,
      ReportWriter reports) {
    this.simulation = simulation;
    this.copies = copies;
    this.reports = reports;
    this.directory = directory;
    folder =
        new OutputFolder(
            directory.resolve(target), Outputs.protecting(inputs), List.of(ReportWriter.FILE));
    if (folder.holds("manifest.json")) {
      folder.without(List.of("runs.csv"), ", so it holds a study, and a folder holds one run");
    }
  }

  @Override
  public void check(Content content, Request request) {
    List<String> slots =
        request.slots().isEmpty()
            ? simulation.scenario().slots().stream().map(Slot::name).toList()
            : request.slots();
    Stream<String> names =
        switch (content) {
          case RESULT ->
              Stream.concat(ResultFiles.RESULT_NAMES.stream(), Stream.of(TERMINAL_TABLE, CARRIERS));
          case COMPARISON -> ResultFiles.COMPARISON_NAMES.stream();
          case SCHEDULE ->
              Stream.concat(
                  ResultFiles.COMPARISON_NAMES.stream(),
                  IntStream.range(0, slots.size())
                      .mapToObj(
                          index -> ResultFiles.planFile(slots.get(index), index, slots.size())));
          case FLIGHT -> FlightFiles.FLIGHT_NAMES.stream();
          case SELLABLE -> Stream.of(FlightFiles.SELLABLE);
          case DESIGN ->
              Stream.concat(
                  checkedCopy(simulation.scenario()).names().stream(),
                  Stream.of(ResultFiles.DESIGN, MOVES));
        };
    folder.check(names.toList());
    if (request
        .planFile()
        .map(directory::resolve)
        .filter(plans -> Outputs.protecting(List.of(plans)).isInput(folder.directory()))
        .isPresent()) {
      throw new InputException(
          folder.directory().toString(),
          "holds the plans that are to be flown, and a folder holds one run; choose another folder");
    }
  }

  /** A design may replace the scenario of an earlier design, but no other. */
  private ScenarioCopy checkedCopy(Scenario designed) {
    ScenarioCopy copy = copies.apply(designed);
    folder.check(copy.names());
    if (!folder.holds(ResultFiles.DESIGN)) {
      folder.without(copy.names(), ", which would be overwritten");
    }
    return copy;
  }

  private Outputs.Content terminals(Result result) {
    return ResultFiles.terminals(simulation.terminals(result));
  }

  private Outputs.Content carriers(Result result) {
    return ResultFiles.carriers(simulation.carriers(result));
  }

  @Override
  public synchronized List<String> save(Result result) {
    Map<String, Outputs.Content> contents = new LinkedHashMap<>();
    ResultFiles.texts(result).forEach((name, text) -> contents.put(name, Outputs.Content.of(text)));
    contents.put(TERMINAL_TABLE, terminals(result));
    contents.put(CARRIERS, carriers(result));
    return finish(contents, List.of());
  }

  @Override
  public synchronized List<String> save(Comparison comparison) {
    List<RunOutcome> runs = comparison.runs();
    for (int index = 0; index < runs.size(); index++) {
      if (runs.get(index) instanceof Result result) {
        String name =
            ResultFiles.stem(result.slot(), index, runs.size()) + "_" + result.payload() + ".csv";
        folder.add(
            Map.of("terminals/" + name, terminals(result), "carriers/" + name, carriers(result)));
      }
    }
    return finish(
        ResultFiles.contents(comparison),
        comparison.results().isEmpty() ? List.of() : List.of("terminals/", "carriers/"));
  }

  @Override
  public synchronized List<String> save(Schedule schedule) {
    List<RunOutcome> runs = schedule.runs();
    for (int index = 0; index < runs.size(); index++) {
      if (runs.get(index) instanceof Result result && !savedParts.contains(index)) {
        savePart(result, index, runs.size());
      }
    }
    return finish(
        ResultFiles.contents(schedule.comparison()), savedParts.isEmpty() ? List.of() : PARTS);
  }

  @Override
  public synchronized List<String> save(Design design) {
    if (!design.beams().stream()
            .map(Design.BeamWiring::beam)
            .toList()
            .equals(simulation.scenario().beams().stream().map(Beam::id).toList())
        || !List.of(0, simulation.scenario().terminals().size())
            .contains(design.terminals().size())) {
      throw new InputException("the design", "is for another scenario, " + design.scenario());
    }
    Scenario designed = design.applyTo(simulation.scenario());
    ScenarioCopy copy = checkedCopy(designed);
    folder.add(copy.contents(folder.directory()));
    Map<String, Outputs.Content> contents = new LinkedHashMap<>();
    for (int index = 0; index < design.slots().size(); index++) {
      Design.SlotGain slot = design.slots().get(index);
      String stem = ResultFiles.stem(slot.slot(), index, design.slots().size());
      folder.add(Map.of("terminals/" + stem + "_before.csv", terminals(slot.before())));
      Request after = OpenSimulation.request(slot.after());
      addPlan(stem, "_after", after, engine -> engine.with(designed));
    }
    if (!design.terminals().isEmpty()) {
      contents.put(MOVES, ResultFiles.moves(design));
    }
    contents.put(ResultFiles.DESIGN, out -> ResultFiles.write(design, out));
    return finish(contents, Stream.concat(copy.names().stream(), PARTS.stream()).toList());
  }

  @Override
  public synchronized List<String> save(Flight flight) {
    return finish(FlightFiles.contents(flight), List.of());
  }

  @Override
  public synchronized List<String> save(Sellable sellable) {
    for (Sellable.Load load : sellable.results()) {
      List<String> slots = List.copyOf(load.plans().keySet());
      Scenario given = simulation.scenario();
      double scale = load.demandScale() > 0 ? load.demandScale() / given.demandScale() : 1;
      load.plans()
          .forEach(
              (slot, plan) ->
                  addPlan(
                      ResultFiles.stem(slot, slots.indexOf(slot), slots.size())
                          + "_"
                          + load.payload(),
                      "",
                      Request.defaults().slot(slot).plan(plan),
                      engine ->
                          engine.with(
                              given.with(
                                  given.terminals(),
                                  given.slots().stream()
                                      .filter(each -> each.name().equals(slot))
                                      .map(each -> each.scaled(beam -> scale, given.terminals()))
                                      .toList()))));
    }
    return finish(Map.of(FlightFiles.SELLABLE, out -> ResultFiles.write(sellable, out)), PARTS);
  }

  @Override
  public synchronized void savePart(Result result, int index, int count) {
    addPlan(
        ResultFiles.stem(result.slot(), index, count),
        "",
        OpenSimulation.request(result),
        engine -> engine);
    savedParts.add(index);
  }

  /** Adds a plan, its carriers, and the terminals' table with this ending to its name. */
  private void addPlan(
      String stem, String ending, Request plan, UnaryOperator<Simulator> engineFor) {
    folder.add(
        simulation.call(
            plan,
            (own, request) -> {
              Simulator engine = engineFor.apply(own);
              return Map.of(
                  "plans/" + stem + ".json",
                  Outputs.Content.of(PlanFiles.text(request.plan().orElseThrow())),
                  "carriers/" + stem + ".csv",
                  ResultFiles.carriers(engine.carriers(request)),
                  "terminals/" + stem + ending + ".csv",
                  ResultFiles.terminals(engine.terminals(request)));
            }));
  }

  /**
   * Adds the last files and the report, and lets the new run replace the one before.
   *
   * @param savedBefore folders of results, or the files of a scenario. A scenario is the user's
   *     from now on, so no later run removes it.
   */
  private List<String> finish(Map<String, Outputs.Content> contents, List<String> savedBefore) {
    reports.write(folder.add(contents));
    folder.finish(savedBefore);
    savedParts.clear();
    return Stream.of(savedBefore, contents.keySet(), List.of(ReportWriter.FILE))
        .flatMap(Collection::stream)
        .toList();
  }

  @Override
  public synchronized List<String> warnings() {
    return folder.warnings();
  }

  @Override
  public void close() {
    folder.close();
  }
}
