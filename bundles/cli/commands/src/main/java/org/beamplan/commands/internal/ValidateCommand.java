package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.engine.Wording;
import org.beamplan.run.Preview;
import org.beamplan.run.Validation;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code validate}: everything that another command would refuse, at once. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "validate")
@CommandLine.Command(
    description = "Reports all problems of a scenario's files, models and limits, and of a plan.")
public final class ValidateCommand implements BuiltInCommand {
  @Mixin ScenarioOptions scenario = new ScenarioOptions();
  @Mixin PlanOptions plan = new PlanOptions();

  @Override
  public int run(Invocation invocation) {
    Validation verdict =
        invocation.beamplan().validate(scenario.scenario, scenario.sets, plan.request());
    invocation.warn(verdict.warnings());
    verdict.problems().forEach(problem -> invocation.err().println("error: " + problem));
    invocation.print(
        verdict,
        () -> String.join(System.lineSeparator(), lines(verdict)) + System.lineSeparator());
    return verdict.valid() ? 0 : 2;
  }

  private List<String> lines(Validation verdict) {
    Validation.Size size = verdict.size();
    Preview preview = verdict.preview();
    if (!verdict.valid() || size == null || preview == null) {
      return List.of(Wording.count(verdict.problems().size(), "problem") + " found");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        size.scenario()
            + " is valid: "
            + String.join(
                ", ",
                Wording.count(size.beams(), "beam"),
                Wording.count(size.twtas(), "TWTA"),
                Wording.count(size.terminals(), "terminal"),
                Wording.count(size.chunks(), "chunk"),
                Wording.count(size.colours(), "colour"),
                Wording.count(size.slots(), "time slot")));
    verdict.columns().forEach(table -> lines.add("  " + table.text()));
    preview.lines().forEach(line -> lines.add("  " + line));
    if (plan.file != null) {
      lines.add(plan.file + " is a feasible plan for it");
    }
    return lines;
  }
}
