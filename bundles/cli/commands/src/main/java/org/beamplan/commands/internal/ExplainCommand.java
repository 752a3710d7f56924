package org.beamplan.commands.internal;

import org.beamplan.api.InputException;
import org.beamplan.engine.Wording;
import org.beamplan.run.Explanation;
import org.beamplan.run.Request;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.Simulation;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code explain}: the link budget of a beam or a terminal under a plan. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "explain")
@CommandLine.Command(
    description = "Shows the link budget of a beam or a terminal, and what limits it.")
public final class ExplainCommand implements BuiltInCommand {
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

  @Mixin OutputOptions out = new OutputOptions();

  @Override
  public int run(Invocation invocation) {
    Request request = options.request();
    try (CommandRun run = new CommandRun(scenario, invocation)) {
      Explanation explanation = explain(run.simulation, request);
      run.reserve(out.directory, ResultFolder.Content.RESULT, request);

      return run.deliver(
          explanation.warnings(),
          explanation,
          () -> new ExplanationText(explanation, terminal == null).toString(),
          folder -> folder.save(run.simulation.evaluate(request)));
    }
  }

  private Explanation explain(Simulation simulation, Request request) {
    if (terminal == null) {
      return beam == null ? simulation.explain(request) : simulation.explainBeam(request, beam);
    }
    Explanation explanation = simulation.explainTerminal(request, terminal);
    if (beam != null && !beam.equals(explanation.beam().beam())) {
      throw new InputException(
          "--beam",
          Wording.format(
              "terminal '%s' is in beam '%s', not in '%s'",
              terminal, explanation.beam().beam(), beam));
    }
    return explanation;
  }
}
