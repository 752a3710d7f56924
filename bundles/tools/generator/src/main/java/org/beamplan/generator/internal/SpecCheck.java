package org.beamplan.generator.internal;

import org.beamplan.engine.Problems;
import org.beamplan.files.SizeLimits;
import org.jspecify.annotations.Nullable;

/** Finds the values of a {@link ScenarioSpec} that are out of range or contradict each other. */
public final class SpecCheck {
  private final Problems problems;

  private SpecCheck(Problems problems) {
    this.problems = problems;
  }

  /** Notes every problem that shows without reading a file. */
  public static void check(ScenarioSpec spec, Problems problems) {
    SpecCheck check = new SpecCheck(problems);
    check.ranges(spec);
    check.sources(spec);
  }

  private void ranges(ScenarioSpec spec) {
    ScenarioSpec.Radio radio = spec.radio();
    within("--beams", radio.beams(), 1, SizeLimits.BEAMS);
    within("--colours", radio.colours(), 1, SizeLimits.CHUNKS);
    within("--polarisations", radio.polarisations(), 1, 2);
    within("--beams-per-twta", radio.beamsPerTwta(), 1, SizeLimits.CHUNKS);
    within("--chunks", radio.chunks(), 1, SizeLimits.CHUNKS);
    within("--slots", spec.demand().slots(), 1, SizeLimits.SLOTS);
    within("--band-mhz", radio.bandMHz(), 1, 10_000);
    within("--frequency-ghz", radio.frequencyGHz(), 1, 100);
    within("--min-elevation", spec.view().minElevationDeg(), 1, 89);
    within("--load", spec.demand().load(), 0.001, 1000);
    String name = spec.name();
    if (name != null && (name.isBlank() || name.length() > SizeLimits.ID_CHARACTERS)) {
      problems.add("--name", "must have from 1 to " + SizeLimits.ID_CHARACTERS + " characters");
    }
  }

  private void sources(ScenarioSpec spec) {
    ScenarioSpec.Area area = spec.area();
    boolean beamList = spec.lists().beams() != null;
    boolean terminalList = !spec.lists().terminals().isEmpty();
    boolean counted = spec.radio().beams() != null;
    if (!area.given() && !beamList && !terminalList) {
      problems.add(
          "init",
          "say where: --country, --latitude and --longitude, --region, --beam-list or --terminal-list");
    }
    if (!counted && !beamList && (area.given() || !terminalList)) {
      problems.add("--beams", "is missing; give the number of beams, or a --beam-list");
    }
    exclusive(
        "--region",
        "a box",
        area.file() != null && area.box() != null && area.countries().isEmpty());
    exclusive("--beams", "--beam-list", counted && beamList);
    exclusive(
        "--terminals-per-beam",
        "--terminal-list",
        spec.demand().terminalsPerBeam() != null && terminalList);
    exclusive(
        "--terminal-list",
        "both --beam-list and a region",
        terminalList && beamList && area.given());
    if (!spec.lists().demandColumns().isEmpty() && !terminalList && !beamList) {
      problems.add("--demand-columns", "needs a --terminal-list or a --beam-list");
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
