package org.beamplan.report.internal;

import java.nio.file.Path;
import java.util.Map;
import org.beamplan.engine.Wording;
import org.beamplan.files.ReportWriter;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;

/** The {@code report} command. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "report")
@CommandLine.Command(
    description =
        "Writes report.html from the saved results in a folder. It needs neither the scenario"
            + " nor the plug-ins.")
public final class ReportCommand implements BuiltInCommand {
  @CommandLine.Parameters(
      paramLabel = "DIR",
      description = "The --out folder of a command that saves results.")
  Path directory = Path.of("");

  @Override
  public int run(Invocation invocation) {
    Path report = invocation.beamplan().report(directory);
    invocation.print(
        Map.of("report", report),
        () -> Wording.format("Wrote %s%n", directory.resolve(ReportWriter.FILE)));
    return 0;
  }
}
