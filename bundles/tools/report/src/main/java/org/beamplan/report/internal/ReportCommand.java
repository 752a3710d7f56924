package org.beamplan.report.internal;

import java.nio.file.Path;
import java.util.Map;
import org.beamplan.files.Json;
import org.beamplan.report.Reports;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** The {@code report} command. */
@Component
public final class ReportCommand implements BuiltInCommand {
  @Override
  public String name() {
    return "report";
  }

  @Override
  public Action newAction() {
    return new Write();
  }

  @CommandLine.Command(
      description =
          "Writes report.html from the saved results in a folder. It needs neither the scenario"
              + " nor the plug-ins.")
  private static final class Write implements Action {
    @CommandLine.Parameters(
        paramLabel = "DIR",
        description = "The --out folder of evaluate, optimize, compare, schedule, design or study.")
    Path directory = Path.of("");

    @Override
    public int run(Invocation invocation) {
      Path report = Reports.write(invocation.directory().resolve(directory));
      if (invocation.json()) {
        invocation.out().print(Json.document(Map.of("report", report)));
      } else {
        invocation.out().println("Wrote " + directory.resolve(Reports.FILE));
      }
      return 0;
    }
  }
}
