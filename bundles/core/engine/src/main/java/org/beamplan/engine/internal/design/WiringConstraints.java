package org.beamplan.engine.internal.design;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Caller;
import org.beamplan.engine.Problems;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.Wording;
import org.beamplan.run.WiringRules;

/** What a wiring must meet: the rules that always hold, and the user's. */
final class WiringConstraints {
  private static final double EARTH_RADIUS_KM = 6371;
  private static final List<String> COLUMNS = List.of("gateway", "polarisation");

  final Scenario scenario;

  /** By TWTA, the number of its beams. */
  private final int[] sizes;

  private final boolean[] pinned;
  private final int chunks;
  private final Caller caller;

  /** By beam, its centre on the unit sphere. */
  private final double[][] centres;

  private final double maxDistanceKm;
  private final double longestChord;

  /** By column, each beam's value. */
  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  /** Checks the user's rules for unknown beams and columns. */
  WiringConstraints(ScenarioInput input, WiringRules rules, int chunks) {
    scenario = input.scenario();
    caller = input.caller();
    this.chunks = chunks;
    sizes =
        Arrays.stream(ConnectionMatrix.of(scenario).beamsByTwta())
            .mapToInt(beams -> beams.length)
            .toArray();
    centres =
        scenario.beams().stream().map(beam -> onSphere(beam.centre())).toArray(double[][]::new);
    maxDistanceKm = rules.maxDistanceKm();
    longestChord =
        maxDistanceKm >= Math.PI * EARTH_RADIUS_KM
            ? Double.POSITIVE_INFINITY
            : 2 * Math.sin(maxDistanceKm / EARTH_RADIUS_KM / 2);
    pinned = new boolean[centres.length];
    Problems problems = new Problems();
    if (!(maxDistanceKm > 0)) {
      problems.add(distancePlace(), "must be above 0 km, but is " + maxDistanceKm);
    }
    List<String> ids = scenario.beams().stream().map(Beam::id).toList();
    for (String id : rules.pinned()) {
      if (ids.contains(id)) {
        pinned[ids.indexOf(id)] = true;
      } else {
        problems.add(caller.field("pin"), UnknownNames.unknown("beam", id, ids));
      }
    }
    rules
        .sameColumns()
        .forEach(column -> problems.attempt(() -> columns.put(column, values(input, column))));
    problems.throwIfAny();
  }

  /** Each beam's value in a column that the user has named. */
  static List<String> values(ScenarioInput input, String column) {
    Caller caller = input.caller();
    Scenario scenario = input.scenario();
    if (!COLUMNS.contains(column)) {
      throw new InputException(
          caller.field("within"), UnknownNames.unknown("column", column, COLUMNS));
    }
    List<String> values =
        scenario.beams().stream()
            .map(beam -> column.equals("gateway") ? beam.gateway() : beam.polarisation())
            .toList();
    if (values.stream().allMatch(String::isEmpty)) {
      throw new InputException(
          caller.field("within"),
          "the beams have no "
              + column
              + "; give the beam list that column, in a scenario of formatVersion 2");
    }
    return values;
  }

  private static double[] onSphere(Position position) {
    double latitude = Math.toRadians(position.latitudeDeg());
    double longitude = Math.toRadians(position.longitudeDeg());
    return new double[] {
      StrictMath.cos(latitude) * StrictMath.cos(longitude),
      StrictMath.cos(latitude) * StrictMath.sin(longitude),
      StrictMath.sin(latitude)
    };
  }

  boolean isPinned(int beam) {
    return pinned[beam];
  }

  /**
   * The size of the TWTAs that may feed the beam. On another, its conventional power would change.
   */
  int sizeFor(int beam) {
    return sizes[scenario.beams().get(beam).twta()];
  }

  int colour(int beam) {
    return scenario.beams().get(beam).colour();
  }

  /** Whether a wiring has this scenario's beams and TWTAs, and meets every rule. */
  boolean allows(ConnectionMatrix wiring) {
    if (wiring.beams() != pinned.length
        || IntStream.range(0, pinned.length)
            .map(wiring::twtaOf)
            .anyMatch(twta -> twta < 0 || twta >= sizes.length)) {
      return false;
    }
    int[][] beams = wiring.beamsByTwta();
    return beams.length == sizes.length
        && IntStream.range(0, sizes.length).allMatch(twta -> allows(twta, beams[twta]));
  }

  boolean allows(int twta, int[] beams) {
    return fitsHardware(twta, beams) && conflict(beams) == 0;
  }

  /**
   * The rules that the scenario's own wiring always meets: sizes, colours, pins and the least
   * chunks.
   */
  boolean fitsHardware(int twta, int[] beams) {
    long leastChunks = 0;
    for (int index = 0; index < beams.length; index++) {
      Beam beam = scenario.beams().get(beams[index]);
      leastChunks += beam.minChunks();
      if (sizes[beam.twta()] != sizes[twta] || (pinned[beams[index]] && beam.twta() != twta)) {
        return false;
      }
      for (int earlier = 0; earlier < index; earlier++) {
        if (colour(beams[earlier]) == beam.colour()) {
          return false;
        }
      }
    }
    return beams.length == sizes[twta] && leastChunks <= chunks;
  }

  /** How far these beams are from being allowed on one TWTA by the user's rules; 0 if they are. */
  double conflict(int[] beams) {
    double sum = 0;
    for (int index = 1; index < beams.length; index++) {
      for (int earlier = 0; earlier < index; earlier++) {
        sum += conflict(beams[index], beams[earlier]);
      }
    }
    return sum;
  }

  /**
   * The same for two beams. A distance counts by its excess, which leads a search to nearer beams.
   */
  double conflict(int beam, int other) {
    double chord = chord(beam, other);
    double sum = chord > longestChord ? chord / longestChord - 0.5 : 0;
    for (List<String> values : columns.values()) {
      sum += values.get(beam).equals(values.get(other)) ? 0 : 1;
    }
    return sum;
  }

  private double chord(int beam, int other) {
    double x = centres[beam][0] - centres[other][0];
    double y = centres[beam][1] - centres[other][1];
    double z = centres[beam][2] - centres[other][2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The rule that two beams in conflict break, and how. */
  Problem describe(int beam, int other) {
    String both =
        Wording.format(
            "beams '%s' and '%s'",
            scenario.beams().get(beam).id(), scenario.beams().get(other).id());
    for (Map.Entry<String, List<String>> column : columns.entrySet()) {
      List<String> values = column.getValue();
      if (!values.get(beam).equals(values.get(other))) {
        return new Problem(
            withinPlace(column.getKey()),
            Wording.format(
                "%s have the %ss '%s' and '%s'",
                both, column.getKey(), values.get(beam), values.get(other)));
      }
    }
    double km = 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord(beam, other) / 2));
    return new Problem(
        distancePlace(),
        Wording.format(
            "%s are %,.0f km apart, above the limit of %,.0f km",
            both, Math.ceil(km), maxDistanceKm));
  }

  /** The first pair of beams on one TWTA that is in conflict. */
  Optional<Problem> firstConflict(ConnectionMatrix wiring, IntPredicate counted) {
    for (int[] beams : wiring.beamsByTwta()) {
      for (int beam : beams) {
        for (int other : beams) {
          if (beam < other
              && counted.test(beam)
              && counted.test(other)
              && conflict(beam, other) > 0) {
            return Optional.of(describe(beam, other));
          }
        }
      }
    }
    return Optional.empty();
  }

  Map<String, List<String>> columns() {
    return columns;
  }

  String withinPlace(String column) {
    return caller.field("within") + " " + column;
  }

  private String distancePlace() {
    return caller.field("max-distance");
  }
}
