package org.beamplan.commands.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Wording;
import org.beamplan.files.Json;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.TableColumns;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.runner.Library;
import org.beamplan.runner.OpenSimulation;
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
  record Validation(
      boolean valid,
      List<Problem> problems,
      List<String> warnings,
      @Nullable Size size,
      List<TableColumns> columns) {}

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
      Library library = invocation.beamplan();
      Optional<ScenarioFiles.Opened> input =
          attempt(() -> library.read(scenario.scenario, scenario.sets));
      // A plan's file is checked even where the scenario cannot be read.
      UserFiles files =
          input
              .map(ScenarioFiles.Opened::files)
              .orElseGet(() -> new UserFiles(invocation.directory()));
      boolean planReadable =
          Optional.ofNullable(plan.file)
              .map(file -> attempt(() -> PlanFiles.read(file, files)).isPresent())
              .orElse(true);
      Request request = planReadable ? plan.request() : plan.requestWithoutPlan();
      List<String> ofPlan =
          input
              .flatMap(read -> attempt(() -> library.open(read)))
              .map(simulation -> examine(simulation, request))
              .orElse(List.of());
      List<String> warnings = Stream.concat(files.warnings().stream(), ofPlan.stream()).toList();
      Validation verdict =
          new Validation(
              problems.isEmpty(),
              List.copyOf(problems),
              warnings,
              input.map(read -> Size.of(read.input().scenario())).orElse(null),
              files.columns());
      print(verdict, invocation);
      return verdict.valid() ? 0 : 2;
    }

    /** Checks what {@code evaluate} and {@code optimize} would, and returns the warnings. */
    private List<String> examine(OpenSimulation simulation, Request request) {
      attempt(
          () -> {
            simulation.check(request);
            return request;
          });
      // The settings have been checked for a search, so those for an optimizer are no fault here.
      return attempt(() -> simulation.evaluateUnchecked(request))
          .map(Result::warnings)
          .orElse(List.of());
    }

    private <T> Optional<T> attempt(Supplier<T> step) {
      try {
        return Optional.of(step.get());
      } catch (InputException e) {
        problems.addAll(e.problems());
        return Optional.empty();
      }
    }

    private void print(Validation verdict, Invocation invocation) {
      verdict.warnings().forEach(warning -> invocation.err().println("warning: " + warning));
      verdict.problems().forEach(problem -> invocation.err().println("error: " + problem));
      invocation.err().flush();
      Size size = verdict.size();
      if (invocation.json()) {
        invocation.out().print(Json.document(verdict));
      } else if (verdict.valid() && size != null) {
        invocation.out().println(size.scenario() + " is valid: " + size.words());
        verdict.columns().forEach(table -> invocation.out().println("  " + table.text()));
        if (plan.file != null) {
          invocation.out().println(plan.file + " is a feasible plan for it");
        }
      } else {
        invocation.out().println(Wording.count(verdict.problems().size(), "problem") + " found");
      }
    }
  }
}
