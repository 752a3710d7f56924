package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.shell.Invocation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario that a command works on. */
final class ScenarioOptions {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A scenario's JSON file or folder, or a built-in name such as europe200.")
  String scenario = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Sets KIND.OPTION, KIND.ID.OPTION or a scenario value such as link.lossDb. Repeatable.")
  List<String> sets = new ArrayList<>();

  /** Reads the scenario and prints the warnings about its files. */
  ScenarioInput read(Invocation invocation) {
    ScenarioInput input = readQuietly(invocation);
    UserFiles.of(input.inputs())
        .warnings()
        .forEach(line -> invocation.err().println("warning: " + line));
    return input;
  }

  ScenarioInput readQuietly(Invocation invocation) {
    return ScenarioFiles.read(
        scenario,
        invocation.directory(),
        invocation.home(),
        sets,
        invocation.words(),
        invocation.catalog());
  }
}
