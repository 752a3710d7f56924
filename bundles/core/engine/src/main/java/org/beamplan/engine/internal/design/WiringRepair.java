package org.beamplan.engine.internal.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.engine.Wording;

/**
 * Finds a wiring that meets the user's rules where the scenario's own does not, or says why there
 * is none.
 */
final class WiringRepair {
  private static final int TRIES_PER_BEAM = 20_000;
  private static final double FIRST_TEMPERATURE = 0.6;
  private static final double LAST_TEMPERATURE = 0.05;

  private final WiringConstraints rules;
  private final int beamCount;

  WiringRepair(WiringConstraints rules) {
    this.rules = rules;
    beamCount = rules.scenario.beams().size();
  }

  /**
   * The scenario's wiring, or else another one that is allowed.
   *
   * @throws InputException with the rule that cannot be met
   */
  ConnectionMatrix start(long seed) {
    ConnectionMatrix given = ConnectionMatrix.of(rules.scenario);
    if (rules.allows(given)) {
      return given;
    }
    rules
        .firstConflict(given, rules::isPinned)
        .ifPresent(
            problem -> {
              throw impossible(
                  problem.place(), problem.cause() + ", and both are pinned to one TWTA");
            });
    rules.columns().forEach(this::checkCounts);
    IntStream.range(0, beamCount).forEach(this::checkPartners);
    ConnectionMatrix best = anneal(given, new SplittableRandom(seed));
    rules
        .firstConflict(best, beam -> true)
        .ifPresent(
            problem -> {
              throw new InputException(
                  problem.place(),
                  "a long search found no wiring that meets this; at its end, "
                      + problem.cause()
                      + ". Relax the rule");
            });
    return best;
  }

  private static InputException impossible(String place, String cause) {
    return new InputException(place, "no wiring meets this: " + cause);
  }

  /** The beams with one value must fill whole TWTAs, with no colour twice on any. */
  private void checkCounts(String column, List<String> values) {
    record Group(String value, int size) {}
    IntStream.range(0, beamCount)
        .boxed()
        .collect(
            Collectors.groupingBy(
                beam -> new Group(values.get(beam), rules.sizeFor(beam)),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (group, beams) -> {
              long ofOneColour =
                  Collections.max(
                      beams.stream()
                          .collect(Collectors.groupingBy(rules::colour, Collectors.counting()))
                          .values());
              String which =
                  Wording.format(
                      "%s of %s '%s'", Wording.count(beams.size(), "beam"), column, group.value());
              if (beams.size() % group.size() != 0) {
                throw impossible(
                    rules.withinPlace(column),
                    "the " + which + " cannot fill TWTAs of " + group.size() + " beams");
              } else if (ofOneColour > beams.size() / group.size()) {
                throw impossible(
                    rules.withinPlace(column),
                    Wording.format(
                        "the %s fill %s, but %s of them have one colour",
                        which, Wording.count(beams.size() / group.size(), "TWTA"), ofOneColour));
              }
            });
  }

  /** A beam needs enough partners of different colours. */
  private void checkPartners(int beam) {
    Map<Integer, Integer> nearestByColour = new TreeMap<>();
    for (int other = 0; other < beamCount; other++) {
      if (rules.colour(other) != rules.colour(beam)
          && rules.sizeFor(other) == rules.sizeFor(beam)) {
        nearestByColour.merge(
            rules.colour(other),
            other,
            (one, next) -> rules.conflict(beam, next) < rules.conflict(beam, one) ? next : one);
      }
    }
    nearestByColour.values().stream()
        .sorted(Comparator.comparingDouble(other -> rules.conflict(beam, other)))
        .limit(rules.sizeFor(beam) - 1L)
        .filter(other -> rules.conflict(beam, other) > 0)
        .findFirst()
        .map(other -> rules.describe(beam, other))
        .ifPresent(
            problem -> {
              throw impossible(
                  problem.place(),
                  Wording.format(
                      "beam '%s' needs %s of other colours, and has too few. At best, %s",
                      rules.scenario.beams().get(beam).id(),
                      Wording.count(rules.sizeFor(beam) - 1L, "partner"),
                      problem.cause()));
            });
  }

  /** Exchanges beams at random, with a falling temperature, until no conflict is left. */
  private ConnectionMatrix anneal(ConnectionMatrix start, RandomGenerator random) {
    int[][] beams = start.beamsByTwta();
    double[] conflicts = Arrays.stream(beams).mapToDouble(rules::conflict).toArray();
    long inConflict = Arrays.stream(conflicts).filter(conflict -> conflict > 0).count();
    long tries = (long) TRIES_PER_BEAM * beamCount;
    for (long step = 0; step < tries && inConflict > 0; step++) {
      int one = random.nextInt(beams.length);
      int other = random.nextInt(beams.length);
      if (one == other || beams[one].length != beams[other].length) {
        continue;
      }
      int place = random.nextInt(beams[one].length);
      int otherPlace = placeOfColour(beams[other], rules.colour(beams[one][place]), random);
      exchange(beams[one], place, beams[other], otherPlace);
      double first = rules.conflict(beams[one]);
      double second = rules.conflict(beams[other]);
      double temperature =
          FIRST_TEMPERATURE + (LAST_TEMPERATURE - FIRST_TEMPERATURE) * step / tries;
      double rise = first + second - conflicts[one] - conflicts[other];
      if (rise <= temperature * random.nextExponential()
          && rules.fitsHardware(one, beams[one])
          && rules.fitsHardware(other, beams[other])) {
        inConflict +=
            (long)
                (Math.signum(first)
                    + Math.signum(second)
                    - Math.signum(conflicts[one])
                    - Math.signum(conflicts[other]));
        conflicts[one] = first;
        conflicts[other] = second;
      } else {
        exchange(beams[one], place, beams[other], otherPlace);
      }
    }
    return ConnectionMatrix.ofBeams(beams);
  }

  private int placeOfColour(int[] beams, int colour, RandomGenerator random) {
    for (int place = 0; place < beams.length; place++) {
      if (rules.colour(beams[place]) == colour) {
        return place;
      }
    }
    return random.nextInt(beams.length);
  }

  private static void exchange(int[] one, int place, int[] other, int otherPlace) {
    int beam = one[place];
    one[place] = other[otherPlace];
    other[otherPlace] = beam;
  }
}
