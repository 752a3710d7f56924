package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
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
}
