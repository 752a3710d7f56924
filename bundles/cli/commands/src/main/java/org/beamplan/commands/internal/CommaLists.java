package org.beamplan.commands.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;

/** The comma-separated lists of {@code compare} and {@code schedule}. */
final class CommaLists {
  private CommaLists() {}

  /** The named slots, or all. A slot's own name may hold a comma. */
  static List<String> slots(List<String> given, Scenario scenario) {
    List<String> all = scenario.slots().stream().map(Slot::name).toList();
    return given.isEmpty()
        ? all
        : given.stream()
            .flatMap(list -> all.contains(list) ? Stream.of(list) : split(list))
            .toList();
  }

  /** The named ids, each once, or the default ones. */
  static List<String> ids(List<String> given, List<String> byDefault) {
    return given.isEmpty()
        ? byDefault
        : given.stream().flatMap(CommaLists::split).distinct().toList();
  }

  private static Stream<String> split(String list) {
    return Arrays.stream(list.split(",", -1)).map(String::strip);
  }
}
