package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.result.BeamResult;
import org.beamplan.engine.result.Result;
import org.beamplan.files.Json;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code validate}: everything that another command would refuse, at once. */
@Component
public final class ValidateCommand implements BuiltInCommand {
  @Override
  public String name() {
    return "validate";
  }

  @Override
  public Action newAction() {
    return new Validate();
  }

  /** What {@code --json} prints; the size is null where the files could not be read. */
  record Verdict(
      boolean valid, List<Problem> problems, List<String> warnings, @Nullable Size size) {}

  record Size(
      String scenario, int beams, int twtas, int terminals, int chunks, int colours, int slots) {
    static Size of(Scenario scenario) {
      return new Size(
          scenario.name(),
          scenario.beams().size(),
          scenario.twtas().size(),
          scenario.terminals().size(),
          scenario.band().chunks(),
          scenario.colours(),
          scenario.slots().size());
    }

    String words() {
      return String.join(
          ", ",
          Wording.count(beams, "beam"),
          Wording.count(twtas, "TWTA"),
          Wording.count(terminals, "terminal"),
          Wording.count(chunks, "chunk"),
          Wording.count(colours, "colour"),
          Wording.count(slots, "time slot"));
    }
  }

  @CommandLine.Command(
      description = "Reports all problems of a scenario's files, models and limits, and of a plan.")
  static final class Validate implements Action {
    @Mixin ScenarioOptions scenario = new ScenarioOptions();
    @Mixin PlanOptions plan = new PlanOptions();

    private final Set<Problem> problems = new LinkedHashSet<>();

    @Override
    public int run(Invocation invocation) {
      Optional<ScenarioInput> input = attempt(() -> scenario.readQuietly(invocation));
      RecordedInputs files =
          input.map(ScenarioInput::inputs).orElseGet(() -> new UserFiles(invocation.directory()));
      PlanningCase.GivenPlan given =
          Optional.ofNullable(plan.file)
              .flatMap(file -> attempt(() -> PlanFiles.read(file, files)))
              .orElse(null);
      List<String> warnings = new ArrayList<>(UserFiles.of(files).warnings());
      input
          .flatMap(read -> attempt(() -> Progress.open(read, invocation)))
          .map(
              simulation ->
                  examine(simulation, new PlanningCase(null, plan.payload, plan.objective, given)))
          .ifPresent(warnings::addAll);
      Verdict verdict =
          new Verdict(
              problems.isEmpty(),
              List.copyOf(problems),
              warnings,
              input.map(read -> Size.of(read.scenario())).orElse(null));
      print(verdict, invocation);
      return verdict.valid() ? 0 : 2;
    }

    /** Checks what {@code evaluate} and {@code optimize} would, and returns the warnings. */
    private List<String> examine(Simulator simulation, PlanningCase target) {
      attempt(
          () -> {
            simulation.check(
                List.of(target),
                List.of(new SearchRun(target, null, SearchRun.DEFAULT_BUDGET, 1, 1, false)));
            return target;
          });
      return attempt(() -> simulation.evaluate(target)).map(Validate::warnings).orElse(List.of());
    }

    private static List<String> warnings(Result result) {
      List<String> warnings = new ArrayList<>(result.warnings());
      List<BeamResult> starved =
          result.beams().stream()
              .filter(beam -> beam.offeredMbps() == 0 && beam.requestedMbps() > 0)
              .toList();
      if (!starved.isEmpty()) {
        warnings.add(
            Wording.format(
                "at %s the plan offers nothing to %s with demand, such as '%s'; explain --beam shows why",
                result.slot(), Wording.count(starved.size(), "beam"), starved.get(0).beam()));
      }
      return warnings;
    }

    private <T> Optional<T> attempt(Supplier<T> step) {
      try {
        return Optional.of(step.get());
      } catch (InputException e) {
        problems.addAll(e.problems());
        return Optional.empty();
      }
    }

    private void print(Verdict verdict, Invocation invocation) {
      verdict.warnings().forEach(warning -> invocation.err().println("warning: " + warning));
      verdict.problems().forEach(problem -> invocation.err().println("error: " + problem));
      invocation.err().flush();
      Size size = verdict.size();
      if (invocation.json()) {
        invocation.out().print(Json.document(verdict));
      } else if (verdict.valid() && size != null) {
        invocation.out().println(size.scenario() + " is valid: " + size.words());
        if (plan.file != null) {
          invocation.out().println(plan.file + " is a feasible plan for it");
        }
      } else {
        invocation.out().println(Wording.count(verdict.problems().size(), "problem") + " found");
      }
    }
  }
}
