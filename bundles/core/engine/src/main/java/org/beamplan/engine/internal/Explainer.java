package org.beamplan.engine.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.LinkBudgets;
import org.beamplan.engine.internal.plan.CarrierSheet;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Explanation;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.TwtaResult;

/** Explains the beams and terminals of one evaluated plan. */
public final class Explainer {
  private final Delivery delivery;
  private final ScenarioInput input;
  private final Result result;

  /** Evaluates the request's plan. */
  public Explainer(Resolver resolver, Request request) {
    input = resolver.input();
    result = new Runner(resolver).evaluate(request, false);
    delivery = resolver.resolve(request).delivery();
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
    return explain(beam, Arrays.stream(delivery.links().terminalsOf(beam)).boxed().toList());
  }

  /** Explains one terminal. */
  public Explanation terminal(String id) {
    List<Terminal> terminals = input.scenario().terminals();
    int terminal = index("terminal", id, terminals.stream().map(Terminal::id).toList());
    return explain(delivery.links().beamOf(terminal), List.of(terminal));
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
    List<LinkBudget> budgets = terminals.stream().map(new LinkBudgets(delivery)::of).toList();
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
        delivery.links().hasFailed(index)
            ? List.of("The beam gets nothing because it, its TWTA or its gateway has failed.")
            : List.copyOf(diagnosis.findings()),
        budgets,
        twta,
        result.plan().beams().get(index).powerDb(),
        result.warnings(),
        CarrierSheet.of(delivery.tables(), delivery.plan()).stream()
            .filter(carrier -> carrier.beam().equals(beam.beam()))
            .toList());
  }
}
