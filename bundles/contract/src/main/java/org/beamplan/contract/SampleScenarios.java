package org.beamplan.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Drive;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.scenario.TerminalDemand;

/** Small synthetic scenarios, built in code. */
final class SampleScenarios {
  private static final int ANY = Integer.MAX_VALUE;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private static final double[] BUSY_MBPS = {210, 15, 60, 330, 120, 25, 260, 90, 170};

  private SampleScenarios() {}

  /** Nine beams on TWTAs of four, three and two. */
  static Scenario regional() {
    return build("regional", List.of(4, 3, 2), 8, 1, ANY, Limits.NONE, (twta, colour) -> 1);
  }

  /** Three beams and three chunks: 1,344 plans with the sample tube, or 3,456 with dark beams. */
  static Scenario small() {
    return small(1, ANY, Limits.NONE);
  }

  private static Scenario small(int minChunks, int maxChunks, Limits limits) {
    return build("small", List.of(2, 1), 3, minChunks, maxChunks, limits, (twta, colour) -> 1);
  }

  /** TWTAs with these numbers of beams, and six chunks. */
  static Scenario wired(List<Integer> beamsByTwta) {
    return wired(beamsByTwta, (twta, colour) -> 1);
  }

  /** The same with the number of each beam's gateway, from its TWTA and its colour. */
  static Scenario wired(List<Integer> beamsByTwta, IntBinaryOperator gateway) {
    return build("wired", beamsByTwta, 6, 1, ANY, Limits.NONE, gateway);
  }

  static Scenario single() {
    return build("single", List.of(1), 1, 1, ANY, Limits.NONE, (twta, colour) -> 1);
  }

  /** This has 70 chunks, which do not fit into the bits of a long. */
  static Scenario wide() {
    return build("wide", List.of(2, 2), 70, 1, ANY, Limits.NONE, (twta, colour) -> 1);
  }

  /** The small scenario under each kind of limit. The conventional plan breaks those on power. */
  static Map<String, Scenario> limited() {
    Map<String, Scenario> limited = new LinkedHashMap<>();
    limited.put(
        "a DC limit for each TWTA", small(1, ANY, new Limits(50, NO_LIMIT, -NO_LIMIT, NO_LIMIT)));
    limited.put(
        "a DC limit for the payload",
        small(1, ANY, new Limits(NO_LIMIT, 105, -NO_LIMIT, NO_LIMIT)));
    limited.put("a range for the drive", small(1, ANY, new Limits(NO_LIMIT, NO_LIMIT, -12, -6)));
    limited.put("beams that may go dark", small(0, ANY, Limits.NONE));
    limited.put(
        "one chunk a beam and one allowed point",
        small(1, 1, new Limits(42, NO_LIMIT, -NO_LIMIT, NO_LIMIT)));
    return limited;
  }

  /** The small scenario with each feature of today's payloads and traffic. */
  static Map<String, Scenario> modern() {
    Scenario small = small();
    // The first terminals of the three beams have these indexes.
    int[] asking = {0, 2, 5};
    List<Slot> byTerminal =
        small.slots().stream()
            .map(
                slot ->
                    Slot.of(
                        slot.name(),
                        TerminalDemand.of(3, beam -> asking[beam], slot.requestedMbps()::get),
                        small.terminals(),
                        3))
            .toList();
    Map<String, Scenario> modern = new LinkedHashMap<>();
    modern.put("the safeguards", withFloors(small, true, 0));
    modern.put("floors", withFloors(small, false, 0.3));
    modern.put("floors that no plan meets", withFloors(small, false, 1));
    modern.put(
        "one block of chunks for each beam",
        small(
            1,
            ANY,
            new Limits(NO_LIMIT, NO_LIMIT, -NO_LIMIT, NO_LIMIT, 1, ANY, Double.POSITIVE_INFINITY)));
    modern.put(
        "a limit on a gateway's chunks",
        small(
            1,
            ANY,
            new Limits(NO_LIMIT, NO_LIMIT, -NO_LIMIT, NO_LIMIT, ANY, 4, Double.POSITIVE_INFINITY)));
    modern.put("demand by terminal", small.with(small.terminals(), byTerminal));
    return modern;
  }

  private static Scenario withFloors(Scenario plain, boolean safeguards, double ofDemand) {
    return new Scenario(
        plain.name(),
        plain.twtas(),
        plain.beams(),
        plain.terminals(),
        plain.slots(),
        plain.band(),
        plain.link(),
        plain.conventional(),
        plain.limits(),
        new FloorRules(
            safeguards,
            ofDemand,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            false));
  }

  static double[] requested(Slot slot) {
    return slot.requestedMbps().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Capacities by beam: none, the demand, far too much, and random ones with some dark beams. */
  static List<double[]> capacities(Slot slot) {
    int beams = slot.requestedMbps().size();
    List<double[]> capacities = new ArrayList<>();
    capacities.add(new double[beams]);
    capacities.add(requested(slot));
    capacities.add(DoubleStream.generate(() -> 1e6).limit(beams).toArray());
    RandomGenerator random = new SplittableRandom(1);
    for (int sample = 0; sample < 50; sample++) {
      capacities.add(random.doubles(beams, -100, 500).map(mbps -> Math.max(0, mbps)).toArray());
    }
    return capacities;
  }

  static String describe(Slot slot, double[] offeredMbps) {
    return slot.requestedMbps() + " is requested and " + Arrays.toString(offeredMbps) + " offered";
  }

  private static Scenario build(
      String name,
      List<Integer> beamsByTwta,
      int chunks,
      int minChunks,
      int maxChunks,
      Limits limits,
      IntBinaryOperator gateway) {
    List<String> twtas = new ArrayList<>();
    List<Beam> beams = new ArrayList<>();
    List<Terminal> terminals = new ArrayList<>();
    for (int twta = 0; twta < beamsByTwta.size(); twta++) {
      twtas.add("T" + (twta + 1));
      for (int colour = 0; colour < beamsByTwta.get(twta); colour++) {
        int index = beams.size();
        Position centre = new Position(44 + 3.0 * twta, 6 + 3.0 * colour + 1.5 * (twta % 2));
        beams.add(
            new Beam(
                "B" + (index + 1),
                twta,
                colour,
                centre,
                minChunks,
                maxChunks,
                0,
                "",
                "G" + gateway.applyAsInt(twta, colour),
                "",
                OptionalDouble.empty()));
        // The first terminal is exactly at the centre, where many patterns divide by zero.
        for (int k = 0; k < 2 + index % 3; k++) {
          Position position =
              new Position(
                  centre.latitudeDeg() + 0.25 * k,
                  centre.longitudeDeg() + (k % 2 == 0 ? 0.3 : -0.3) * k);
          terminals.add(new Terminal("U" + (terminals.size() + 1), index, position));
        }
      }
    }
    List<Slot> slots =
        List.of(
            slot("busy", beams.size(), beam -> busyMbps(beam)),
            slot("quiet", beams.size(), beam -> beam % 3 == 1 ? 0 : busyMbps(beam) / 4),
            slot("idle", beams.size(), beam -> 0));
    return new Scenario(
        name,
        twtas,
        beams,
        terminals,
        slots,
        new Band(chunks, 31.25, 0.2),
        new Link(13, 19.95, 17, 4, Link.USUAL_ISOLATION_DB),
        new Drive(-3, 2),
        limits,
        FloorRules.NONE);
  }

  private static double busyMbps(int beam) {
    return BUSY_MBPS[beam % BUSY_MBPS.length];
  }

  private static Slot slot(String name, int beams, IntToDoubleFunction requestedMbps) {
    return new Slot(name, IntStream.range(0, beams).mapToDouble(requestedMbps).boxed().toList());
  }
}
