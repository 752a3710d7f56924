package org.beamplan.commands.internal;

import org.beamplan.run.Request;
import org.beamplan.run.ResultFolder;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code optimize}: one search. */
@Component
public final class OptimizeCommand implements BuiltInCommand {
  @Override
  public String name() {
    return "optimize";
  }

  @Override
  public Action newAction() {
    return new Optimize();
  }

  @CommandLine.Command(description = "Searches for the best plan for one time slot.")
  static final class Optimize implements Action {
    @Mixin ScenarioOptions scenario = new ScenarioOptions();
    @Mixin CaseOptions options = new CaseOptions();

    @Option(
        names = "--optimizer",
        paramLabel = "ID",
        description = "The optimizer; by default the scenario's, else fast.")
    @Nullable String optimizer;

    @Mixin SearchOptions search = new SearchOptions();
    @Mixin OutputOptions out = new OutputOptions();

    @Override
    public int run(Invocation invocation) {
      Request request = search.apply(options.request().optimizer(CommaLists.oneOrNone(optimizer)));
      try (CommandRun run = new CommandRun(scenario, invocation)) {
        run.reserve(out.directory, ResultFolder.Content.RESULT, request);
        run.deliver(run.simulation.optimize(run.watched(request, false)));
      }
      return 0;
    }
  }
}
