package org.beamplan.shell.internal;

import java.util.List;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** A command with one argument of each sort. */
@CommandLine.Command(description = "Take a sample. It is only a test.")
final class SampleCommand implements BuiltInCommand {
  @Parameters(index = "0", paramLabel = "SCENARIO")
  String scenario;

  @CommandLine.Option(names = "--moves")
  long moves;

  @CommandLine.Option(names = "--objective", split = ",")
  List<String> objectives;

  @CommandLine.Option(names = "--out", paramLabel = "DIR")
  String out;

  @Override
  public int run(Invocation invocation) {
    return 0;
  }
}
