package org.beamplan.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.run.SavedPlan;

/** Between plans by index and plans by id. */
public final class SavedPlans {
  private final PayloadTables tables;
  private final Scenario scenario;
  private final PlanWording words;

  /** For plans of this payload. */
  public SavedPlans(PayloadTables tables) {
    this.tables = tables;
    this.scenario = tables.scenario();
    this.words = new PlanWording(tables);
  }

  /** The plan by ids. */
  public SavedPlan save(Plan plan) {
    List<SavedPlan.TwtaDrive> twtas = new ArrayList<>();
    for (int twta = 0; twta < plan.twtas(); twta++) {
      OperatingPoint point = tables.points().get(plan.point(twta));
      twtas.add(
          new SavedPlan.TwtaDrive(scenario.twtas().get(twta), point.driveDb(), point.profile()));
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
      beams.add(new SavedPlan.BeamChunks(scenario.beams().get(beam).id(), List.copyOf(chunks)));
    }
    return new SavedPlan(tables.plugin().id(), List.copyOf(twtas), List.copyOf(beams));
  }

  /**
   * The plan by index, still to be held against the {@link FeasibilityRules}.
   *
   * @throws InputException if it does not fit the scenario, or beams of a TWTA share a chunk
   */
  public Plan load(SavedPlan saved, String place) {
    List<String> twtaFaults = new ArrayList<>();
    List<String> beamFaults = new ArrayList<>();
    Plan plan = new Plan(points(saved, twtaFaults), holders(saved, beamFaults));
    Problems problems = new Problems();
    if (!twtaFaults.isEmpty()) {
      problems.add(place + ", twtas", PlanWording.first(twtaFaults));
    }
    if (!beamFaults.isEmpty()) {
      problems.add(place + ", beams", PlanWording.first(beamFaults));
    }
    problems.throwIfAny();
    return plan;
  }

  private int[] points(SavedPlan saved, List<String> faults) {
    Map<Long, Integer> byDrive = new HashMap<>();
    for (OperatingPoint point : tables.points()) {
      byDrive.put(PayloadTables.key(point.driveDb(), point.profile()), byDrive.size());
    }
    int[] points = new int[scenario.twtas().size()];
    match(
        "TWTA",
        scenario.twtas(),
        saved.twtas(),
        SavedPlan.TwtaDrive::twta,
        faults,
        (entry, twta) -> {
          Integer point = byDrive.get(PayloadTables.key(entry.driveDb(), entry.profile()));
          if (point != null) {
            points[twta] = point;
          } else {
            faults.add(unknownPoint(entry, twta));
          }
        });
    return points;
  }

  private String unknownPoint(SavedPlan.TwtaDrive entry, int twta) {
    return "infeasible plan: %s has %s, which is no operating point of the amplifier; its drives are %s and its profiles %s"
        .formatted(
            words.twta(twta),
            PlanWording.drive(entry.driveDb(), entry.profile()),
            values(OperatingPoint::driveDb),
            values(OperatingPoint::profile));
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
    int[][] holders = new int[scenario.twtas().size()][tables.chunks()];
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
                "infeasible plan: %s holds %s %d"
                    .formatted(words.beam(beam), tables.resources().name(), chunk);
            if (chunk < 0 || chunk >= row.length) {
              faults.add(holds + ", but they run from 0 to " + (row.length - 1));
            } else if (row[chunk] == beam) {
              faults.add(holds + " twice");
            } else if (row[chunk] != PlanView.NONE) {
              faults.add(
                  "%s, as does %s; the beams of %s cannot share one"
                      .formatted(holds, words.beam(row[chunk]), words.twta(twta)));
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
        // Only the first fault is shown, and a suggestion is dear.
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
