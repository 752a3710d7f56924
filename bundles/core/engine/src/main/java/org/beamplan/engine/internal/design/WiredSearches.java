package org.beamplan.engine.internal.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchMonitor;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.internal.DefaultSimulator;
import org.beamplan.run.Result;
import org.jspecify.annotations.Nullable;

/** Makes the searches of a design, under any wiring of the scenario. */
final class WiredSearches {
  private final ScenarioInput input;
  private final PluginCatalog catalog;
  private final SearchRun pattern;
  private final DefaultSimulator own;
  private final ConnectionMatrix ownWiring;

  /** The other wiring that was last asked for, with its engine. */
  private @Nullable ConnectionMatrix lastWiring;

  private @Nullable DefaultSimulator last;

  /** The searches are like the pattern, apart from their slot and budget. */
  WiredSearches(
      ScenarioInput input, PluginCatalog catalog, DefaultSimulator own, SearchRun pattern) {
    this.input = input;
    this.catalog = catalog;
    this.own = own;
    this.pattern = pattern;
    ownWiring = ConnectionMatrix.of(input.scenario());
  }

  /**
   * The engine for a wiring. Opening one takes a moment, so do it before paying for its searches.
   */
  DefaultSimulator under(ConnectionMatrix wiring) {
    if (wiring.equals(ownWiring)) {
      return own;
    }
    if (last == null || !wiring.equals(lastWiring)) {
      last = null; // Frees its tables before the next are built.
      last =
          new DefaultSimulator(
              new ScenarioInput(
                  rewired(input.scenario(), wiring),
                  input.details(),
                  input.place(),
                  input.settings(),
                  input.inputs(),
                  input.caller()),
              catalog);
      lastWiring = wiring;
    }
    return last;
  }

  PlanningCase target(String slot) {
    return new PlanningCase(slot, pattern.target().payload(), pattern.target().objective(), null);
  }

  Result search(Simulator simulator, String slot, Budget budget, SearchMonitor monitor) {
    return simulator.optimize(
        new SearchRun(
            target(slot),
            pattern.optimizer(),
            budget,
            pattern.seed(),
            pattern.threads(),
            pattern.checked()),
        monitor);
  }

  /**
   * The scenario as it is read back from the new files, with the TWTAs in the order in which the
   * beams name them.
   */
  private static Scenario rewired(Scenario scenario, ConnectionMatrix wiring) {
    Map<String, Integer> twtas = new LinkedHashMap<>();
    List<Beam> beams = new ArrayList<>();
    for (Beam beam : scenario.beams()) {
      int twta =
          twtas.computeIfAbsent(
              scenario.twtas().get(wiring.twtaOf(beams.size())), id -> twtas.size());
      beams.add(
          new Beam(
              beam.id(), twta, beam.colour(), beam.centre(), beam.minChunks(), beam.maxChunks()));
    }
    return new Scenario(
        scenario.name(),
        List.copyOf(twtas.keySet()),
        beams,
        scenario.terminals(),
        scenario.slots(),
        scenario.band(),
        scenario.link(),
        scenario.conventional(),
        scenario.limits());
  }
}
