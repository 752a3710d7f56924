package org.beamplan.antenna.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.beamplan.api.scenario.Scenario;

/** Names terminals in a message, which stays short however many they are. */
final class TerminalIds {
  private static final int MOST_NAMED = 10;

  private TerminalIds() {}

  static String of(Scenario scenario, int[] terminals) {
    return Arrays.stream(terminals)
            .limit(MOST_NAMED)
            .mapToObj(terminal -> "'" + scenario.terminals().get(terminal).id() + "'")
            .collect(Collectors.joining(", "))
        + (terminals.length > MOST_NAMED
            ? " and " + (terminals.length - MOST_NAMED) + " more"
            : "");
  }
}
