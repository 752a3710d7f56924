package org.beamplan.commands.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.result.BeamResult;
import org.beamplan.engine.result.Result;
import org.beamplan.files.Json;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code explain}: the link budget of a beam or a terminal under a plan. */
@Component
public final class ExplainCommand implements BuiltInCommand {
  @Override
  public String name() {
    return "explain";
  }

  @Override
  public Action newAction() {
    return new Explain();
  }

  @CommandLine.Command(
      description = "Shows the link budget of a beam or a terminal, and what limits it.")
  static final class Explain implements Action {
    @Mixin ScenarioOptions scenario = new ScenarioOptions();

    @Option(
        names = "--beam",
        paramLabel = "ID",
        description = "The beam; by default the one with the most unmet demand.")
    @Nullable String beam;

    @Option(
        names = "--terminal",
        paramLabel = "ID",
        description = "One terminal, in place of a whole beam.")
    @Nullable String terminal;

    @Mixin CaseOptions options = new CaseOptions();

    @Override
    public int run(Invocation invocation) {
      ScenarioInput input = scenario.read(invocation);
      PlanningCase target = options.target(input);
      List<Integer> chosen = chosenTerminals(input.scenario());
      Simulator simulation = Progress.open(input, invocation);
      simulation.check(List.of(target), List.of());
      Result result = simulation.evaluate(target);
      List<Integer> terminals =
          chosen.isEmpty() ? terminalsOf(input.scenario(), neediest(result)) : chosen;
      Explanation explanation = Explanation.of(result, simulation.explain(target, terminals));
      Warnings.print(List.of(result), invocation);
      invocation
          .out()
          .print(
              invocation.json()
                  ? Json.document(explanation)
                  : new ExplanationText(explanation, terminal == null).toString());
      return 0;
    }

    /** The terminals that the options name, or none. */
    private List<Integer> chosenTerminals(Scenario read) {
      List<String> beams = read.beams().stream().map(Beam::id).toList();
      if (terminal == null) {
        return beam == null ? List.of() : terminalsOf(read, index("beam", beam, beams));
      }
      int index = index("terminal", terminal, read.terminals().stream().map(Terminal::id).toList());
      int serving = read.terminals().get(index).beam();
      if (beam != null && index("beam", beam, beams) != serving) {
        throw new InputException(
            "--beam",
            "terminal '"
                + terminal
                + "' is in beam '"
                + beams.get(serving)
                + "', not in '"
                + beam
                + "'");
      }
      return List.of(index);
    }

    private static int index(String what, String id, List<String> known) {
      int index = known.indexOf(id);
      if (index < 0) {
        throw new InputException("--" + what, UnknownNames.unknown(what, id, known));
      }
      return index;
    }

    private static List<Integer> terminalsOf(Scenario read, int beamIndex) {
      return IntStream.range(0, read.terminals().size())
          .filter(index -> read.terminals().get(index).beam() == beamIndex)
          .boxed()
          .toList();
    }

    private static int neediest(Result result) {
      List<BeamResult> beams = result.beams();
      return IntStream.range(0, beams.size())
          .boxed()
          .max(
              Comparator.comparingDouble(
                  index -> beams.get(index).requestedMbps() - beams.get(index).offeredMbps()))
          .orElseThrow();
    }
  }
}
