package org.beamplan.generator.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.ScenarioDetails;
import org.beamplan.engine.TerminalDemand;
import org.beamplan.files.ExtraColumns;
import org.beamplan.generator.internal.lists.ListedBeams;

/**
 * A scenario while it is being made. Each step of the generation returns a changed copy.
 *
 * @param diametersM by the index of a beam, for those that use their own part of the reflector
 */
record ScenarioDraft(Scenario scenario, ScenarioDetails details, Map<Integer, Double> diametersM) {
  /** The terminals' own G/T goes by their index. */
  ScenarioDraft withTerminals(List<Terminal> terminals, Map<Integer, Double> gOverTDbK) {
    return new ScenarioDraft(
        copy(terminals, scenario.slots(), scenario.link()),
        copy(gOverTDbK, details.terminalDemand()),
        diametersM);
  }

  /** The terminals of this draft keep their indexes. */
  ScenarioDraft withTerminals(List<Terminal> terminals) {
    return withTerminals(terminals, details.terminalGOverTDbK());
  }

  ScenarioDraft withDemand(List<Slot> slots, Map<String, TerminalDemand> byTerminal) {
    return new ScenarioDraft(
        copy(scenario.terminals(), slots, scenario.link()),
        copy(details.terminalGOverTDbK(), byTerminal),
        diametersM);
  }

  ScenarioDraft withLink(Link link) {
    return new ScenarioDraft(
        copy(scenario.terminals(), scenario.slots(), link), details, diametersM);
  }

  ScenarioDraft withDiameters(Map<Integer, Double> others) {
    return new ScenarioDraft(scenario, details, others);
  }

  /** The further columns of the beam list. */
  ExtraColumns beamColumns() {
    if (diametersM.isEmpty()) {
      return ExtraColumns.NONE;
    }
    return new ExtraColumns(
        List.of(ListedBeams.DIAMETER.name()),
        IntStream.range(0, scenario.beams().size())
            .mapToObj(beam -> List.of(Objects.toString(diametersM.get(beam), "")))
            .toList());
  }

  private Scenario copy(List<Terminal> terminals, List<Slot> slots, Link link) {
    return new Scenario(
        scenario.name(),
        scenario.twtas(),
        scenario.beams(),
        terminals,
        slots,
        scenario.band(),
        link,
        scenario.conventional(),
        scenario.limits());
  }

  private ScenarioDetails copy(
      Map<Integer, Double> gOverTDbK, Map<String, TerminalDemand> byTerminal) {
    return new ScenarioDetails(
        details.floors(),
        details.maxBlocks(),
        details.gatewayChunks(),
        details.crossPolarIsolationDb(),
        details.beams(),
        gOverTDbK,
        byTerminal);
  }
}
