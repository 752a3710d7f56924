package org.beamplan.commands.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.jspecify.annotations.Nullable;

/** The comma-separated lists that options take. None stands for the default. */
final class CommaLists {
  private CommaLists() {}

  /** The named slots. */
  static String[] slots(List<String> given, Scenario scenario) {
    return names(given, scenario.slots().stream().map(Slot::name).toList());
  }

  /** The names in the lists. One that is known is never split at its own commas. */
  static String[] names(List<String> given, List<String> all) {
    return given.stream()
        .flatMap(list -> all.contains(list) ? Stream.of(list) : split(list))
        .toArray(String[]::new);
  }

  /** The value of an option that takes a single id. */
  static String[] oneOrNone(@Nullable String id) {
    return Stream.ofNullable(id).toArray(String[]::new);
  }

  private static Stream<String> split(String list) {
    return Arrays.stream(list.split(",", -1)).map(String::strip);
  }
}
