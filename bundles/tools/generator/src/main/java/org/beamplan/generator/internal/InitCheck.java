package org.beamplan.generator.internal;

import java.util.List;
import org.beamplan.engine.Problems;
import org.beamplan.files.SizeLimits;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values of the options of {@code init} that are out of range or contradict each other.
 */
final class InitCheck {
  private final Problems problems = new Problems();

  private InitCheck() {}

  /** Throws with every problem that shows without reading a file. */
  static void check(InitOptions options) {
    InitCheck check = new InitCheck();
    List.<Runnable>of(
            options::view,
            options::box,
            options::terminalCounts,
            options::columnChoices,
            options::sampling)
        .forEach(check.problems::attempt);
    check.ranges(options);
    check.sources(options);
    check.problems.throwIfAny();
  }

  private void ranges(InitOptions options) {
    within("--beams", options.beams, 1, SizeLimits.BEAMS);
    within("--colours", options.colours, 1, SizeLimits.CHUNKS);
    within("--polarisations", options.polarisations, 1, 2);
    within("--beams-per-twta", options.beamsPerTwta, 1, SizeLimits.CHUNKS);
    within("--chunks", options.chunks, 1, SizeLimits.CHUNKS);
    within("--slots", options.slots, 1, SizeLimits.SLOTS);
    within("--band-mhz", options.bandMHz, 1, 10_000);
    within("--frequency-ghz", options.frequencyGHz, 1, 100);
    within("--min-elevation", options.minElevationDeg, 1, 89);
    within("--availability", options.availabilityPercent, 50, 99.999);
    within("--load", options.load, 0.001, 1000);
    String name = options.name;
    if (name != null && (name.isBlank() || name.length() > SizeLimits.ID_CHARACTERS)) {
      problems.add("--name", "must have from 1 to " + SizeLimits.ID_CHARACTERS + " characters");
    }
  }

  private void sources(InitOptions options) {
    boolean beamList = options.beamList != null;
    boolean pattern = !options.patterns.isEmpty();
    boolean terminalList = !options.terminalLists.isEmpty();
    boolean counted = options.beams != null;
    if (!options.hasArea() && !beamList && !terminalList && !pattern) {
      problems.add(
          "init",
          "say where: --country, --latitude and --longitude, --region, --pattern, --beam-list or --terminal-list");
    }
    if (!counted && !beamList && !pattern && (options.hasArea() || !terminalList)) {
      problems.add("--beams", "is missing; give the number of beams, or a --beam-list");
    }
    exclusive(
        "--region",
        "a box",
        options.region != null && options.hasBox() && options.countries.isEmpty());
    exclusive("--beams", "--beam-list", counted && beamList);
    exclusive("--beams", "--pattern", counted && pattern);
    exclusive(
        "--terminal-list",
        "both --pattern and a region",
        terminalList && pattern && options.hasArea());
    exclusive(
        "--pattern",
        "--set antenna.files",
        pattern
            && options.sets.stream()
                .anyMatch(set -> set.matches("(?s)antenna\\.(.*\\.)?files=.*")));
    exclusive(
        "--terminals-per-beam",
        "--terminal-list",
        options.terminalsPerBeam != null && terminalList);
    exclusive(
        "--terminal-list",
        "both --beam-list and a region",
        terminalList && beamList && options.hasArea());
    if ((options.skipRows || !options.demandColumns.isEmpty()) && !terminalList && !beamList) {
      problems.add(
          options.skipRows ? "--skip-rows" : "--demand-columns",
          "needs a --terminal-list or a --beam-list");
    }
  }

  private void exclusive(String option, String other, boolean bothGiven) {
    if (bothGiven) {
      problems.add(option, "cannot be used with " + other);
    }
  }

  private void within(String option, @Nullable Number value, Number least, Number most) {
    if (value != null
        && !(value.doubleValue() >= least.doubleValue()
            && value.doubleValue() <= most.doubleValue())) {
      problems.add(option, "must be from " + least + " to " + most + ", but is " + value);
    }
  }
}
