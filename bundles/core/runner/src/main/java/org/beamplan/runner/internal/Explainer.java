package org.beamplan.runner.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.TerminalDemand;
import org.beamplan.engine.UnknownNames;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Explanation;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.Result;
import org.beamplan.run.TwtaResult;

/** Explains the beams and terminals of one evaluated plan. */
public final class Explainer {
  private final Simulator simulator;
  private final PlanningCase target;
  private final ScenarioInput input;
  private final Result result;

  /** Evaluates the case. */
  public Explainer(Simulator simulator, PlanningCase target, ScenarioInput input) {
    this.simulator = simulator;
    this.target = target;
    this.input = input;
    result = simulator.evaluateLinks(target);
  }

  /** Explains the first beam with the most unmet demand. */
  public Explanation neediestBeam() {
    return beam(
        Collections.max(
                result.beams(),
                Comparator.comparingDouble(beam -> beam.requestedMbps() - beam.offeredMbps()))
            .beam());
  }

  /** Explains a beam by the terminals that share its capacity in the slot. */
  public Explanation beam(String id) {
    int beam = index("beam", id, result.beams().stream().map(BeamResult::beam).toList());
    List<Terminal> terminals = input.scenario().terminals();
    TerminalDemand asking = input.details().terminalDemand().get(result.slot());
    IntStream sharing =
        asking == null
            ? IntStream.range(0, terminals.size())
            : IntStream.range(0, asking.size()).map(asking::terminal);
    return explain(
        beam, sharing.filter(terminal -> terminals.get(terminal).beam() == beam).boxed().toList());
  }

  /** Explains one terminal. */
  public Explanation terminal(String id) {
    List<Terminal> terminals = input.scenario().terminals();
    int terminal = index("terminal", id, terminals.stream().map(Terminal::id).toList());
    return explain(terminals.get(terminal).beam(), List.of(terminal));
  }

  private int index(String what, String id, List<String> known) {
    int index = known.indexOf(id);
    if (index < 0) {
      throw new InputException(input.caller().field(what), UnknownNames.unknown(what, id, known));
    }
    return index;
  }

  private Explanation explain(int index, List<Integer> terminals) {
    BeamResult beam = result.beams().get(index);
    List<LinkBudget> budgets = simulator.explain(target, terminals);
    Diagnosis diagnosis = new Diagnosis(result, beam, budgets);
    TwtaResult twta =
        result.twtas().stream()
            .filter(each -> each.twta().equals(beam.twta()))
            .findFirst()
            .orElseThrow();
    return new Explanation(
        result.scenario(),
        result.slot(),
        result.payload(),
        beam,
        result.resources().name(),
        result.plan().beams().get(index).chunks(),
        diagnosis.limitingTerm().orElse(null),
        List.copyOf(diagnosis.findings()),
        budgets,
        twta,
        result.plan().beams().get(index).powerDb(),
        result.warnings());
  }
}
