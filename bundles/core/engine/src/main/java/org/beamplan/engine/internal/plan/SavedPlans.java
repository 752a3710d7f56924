package org.beamplan.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import org.beamplan.api.InputException;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.ModelAnswers;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.run.SavedPlan;

/** Converts between plans by index and plans by id. */
public final class SavedPlans {
  private final PayloadTables tables;
  private final Scenario scenario;
  private final PlanWording words;
  private final boolean powerByBeam;

  /** For plans of this payload. */
  public SavedPlans(PayloadTables tables) {
    this.tables = tables;
    this.scenario = tables.scenario();
    this.words = new PlanWording(tables);
    this.powerByBeam = tables.wiring().powerByBeam();
  }

  /** The plan by ids. */
  public SavedPlan save(Plan plan) {
    List<SavedPlan.TwtaDrive> twtas = new ArrayList<>();
    for (int twta = 0; !powerByBeam && twta < plan.twtas(); twta++) {
      OperatingPoint point = tables.points().get(plan.point(twta));
      twtas.add(
          new SavedPlan.TwtaDrive(
              tables.wiring().ids().get(twta), point.driveDb(), point.profile()));
    }
    List<SavedPlan.BeamChunks> beams = new ArrayList<>();
    for (int beam = 0; beam < scenario.beams().size(); beam++) {
      int twta = tables.wiring().twtaOf(beam);
      List<Integer> chunks = new ArrayList<>();
      for (int chunk = 0; chunk < plan.chunks(); chunk++) {
        if (plan.holder(twta, chunk) == beam) {
          chunks.add(chunk);
        }
      }
      Double powerDb =
          powerByBeam ? Double.valueOf(tables.points().get(plan.point(twta)).driveDb()) : null;
      beams.add(new SavedPlan.BeamChunks(scenario.beams().get(beam).id(), chunks, powerDb));
    }
    return new SavedPlan(tables.plugin().id(), List.copyOf(twtas), List.copyOf(beams));
  }

  /**
   * The plan by index, still to be checked by the {@link FeasibilityRules}.
   *
   * @throws InputException if it does not fit the scenario, or beams of a TWTA share a chunk
   */
  public Plan load(SavedPlan saved, String place) {
    checkForm(saved, place);
    List<String> twtaFaults = new ArrayList<>();
    List<String> beamFaults = new ArrayList<>();
    int[][] holders = holders(saved, beamFaults);
    int[] points = points(saved, powerByBeam ? beamFaults : twtaFaults);
    Problems problems = new Problems();
    if (!twtaFaults.isEmpty()) {
      problems.add(place + ", twtas", PlanWording.first(twtaFaults));
    }
    if (!beamFaults.isEmpty()) {
      problems.add(place + ", beams", PlanWording.first(beamFaults));
    }
    problems.throwIfAny();
    return new Plan(points, holders);
  }

  /** A plan gives its power either by TWTA or by beam, as its payload does. */
  private void checkForm(SavedPlan saved, String place) {
    if (powerByBeam && !saved.twtas().isEmpty()) {
      throw new InputException(
          place + ", twtas",
          tables.plugin()
              + " sets the power by beam, so its plans have powerDb in each beam and no twtas");
    }
    if (!powerByBeam && saved.beams().stream().anyMatch(beam -> beam.powerDb() != null)) {
      throw new InputException(
          place + ", beams",
          tables.plugin() + " sets the power by TWTA, so its plans have twtas and no powerDb");
    }
  }

  /** Where each beam has its own feed, its power is that feed's drive. */
  private int[] points(SavedPlan saved, List<String> faults) {
    List<Long> known =
        tables.points().stream()
            .map(point -> ModelAnswers.key(point.driveDb(), point.profile()))
            .toList();
    List<SavedPlan.TwtaDrive> drives =
        powerByBeam ? saved.beams().stream().map(SavedPlans::feed).toList() : saved.twtas();
    int[] points = new int[tables.wiring().twtas()];
    // Faults in the beams' ids are left to holders(), which reads the same entries.
    match(
        "TWTA",
        tables.wiring().ids(),
        drives,
        SavedPlan.TwtaDrive::twta,
        powerByBeam ? new ArrayList<>() : faults,
        (entry, twta) -> {
          points[twta] = known.indexOf(ModelAnswers.key(entry.driveDb(), entry.profile()));
          if (points[twta] < 0) {
            faults.add("infeasible plan: " + words.twta(twta) + " has " + unknownPoint(entry));
          }
        });
    return points;
  }

  private static SavedPlan.TwtaDrive feed(SavedPlan.BeamChunks beam) {
    return new SavedPlan.TwtaDrive(
        beam.beam(), Objects.requireNonNullElse(beam.powerDb(), Double.NaN), 0);
  }

  private String unknownPoint(SavedPlan.TwtaDrive entry) {
    String given = PlanWording.number(entry.driveDb());
    String drives = values(OperatingPoint::driveDb);
    if (powerByBeam) {
      String power = Double.isNaN(entry.driveDb()) ? "no powerDb" : "the powerDb " + given;
      return power + ", but " + tables.plugin() + " needs one of " + drives;
    }
    return Wording.format(
        "drive %s dB and profile %d, which is no operating point of the amplifier; its drives are %s and its profiles %s",
        given, entry.profile(), drives, values(OperatingPoint::profile));
  }

  private String values(ToDoubleFunction<OperatingPoint> part) {
    List<String> values =
        tables.points().stream()
            .mapToDouble(part)
            .distinct()
            .sorted()
            .mapToObj(PlanWording::number)
            .toList();
    return values.size() <= 8
        ? String.join(", ", values)
        : String.join(", ", values.subList(0, 3)) + " ... " + values.get(values.size() - 1);
  }

  private int[][] holders(SavedPlan saved, List<String> faults) {
    int[][] holders = new int[tables.wiring().twtas()][tables.chunks()];
    Arrays.stream(holders).forEach(row -> Arrays.fill(row, PlanView.NONE));
    match(
        "beam",
        scenario.beams().stream().map(Beam::id).toList(),
        saved.beams(),
        SavedPlan.BeamChunks::beam,
        faults,
        (entry, beam) -> {
          int twta = tables.wiring().twtaOf(beam);
          int[] row = holders[twta];
          for (int chunk : entry.chunks()) {
            String holds =
                Wording.format(
                    "infeasible plan: %s holds %s %d",
                    words.beam(beam), tables.resources().name(), chunk);
            if (chunk < 0 || chunk >= row.length) {
              faults.add(holds + ", but they run from 0 to " + (row.length - 1));
            } else if (row[chunk] == beam) {
              faults.add(holds + " twice");
            } else if (row[chunk] != PlanView.NONE) {
              faults.add(
                  Wording.format(
                      "%s, as does %s; the beams of %s cannot share one",
                      holds, words.beam(row[chunk]), words.twta(twta)));
            } else {
              row[chunk] = beam;
            }
          }
        });
    return holders;
  }

  /** Hands over each entry with the index of its id, which must occur exactly once. */
  private static <T> void match(
      String what,
      List<String> ids,
      List<T> entries,
      Function<T, String> idOf,
      List<String> faults,
      ObjIntConsumer<T> reader) {
    Map<String, Integer> indexes = new HashMap<>();
    ids.forEach(id -> indexes.put(id, indexes.size()));
    boolean[] seen = new boolean[ids.size()];
    for (T entry : entries) {
      String id = idOf.apply(entry);
      Integer index = indexes.get(id);
      if (index == null) {
        // Finding a similar id is slow, and only the first fault is shown.
        faults.add(faults.isEmpty() ? UnknownNames.unknown(what, id, ids) : id);
      } else if (seen[index]) {
        faults.add(what + " '" + id + "' is listed twice");
      } else {
        seen[index] = true;
        reader.accept(entry, index);
      }
    }
    for (int index = 0; index < seen.length; index++) {
      if (!seen[index]) {
        faults.add(what + " '" + ids.get(index) + "' of the scenario is missing");
      }
    }
  }
}
