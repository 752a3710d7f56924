package org.beamplan.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Drive;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.search.Demand;
import org.beamplan.engine.FloorRules;
import org.beamplan.engine.ScenarioDetails;
import org.beamplan.engine.ScenarioDetails.BeamDetails;
import org.beamplan.engine.TerminalDemand;

/** Small synthetic scenarios, built in code. */
final class SampleScenarios {
  private static final int ANY = Integer.MAX_VALUE;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final double BETA_MBPS = 100;
  private static final double[] BUSY_MBPS = {210, 15, 60, 330, 120, 25, 260, 90, 170};

  private SampleScenarios() {}

  /** Nine beams on TWTAs of four, three and two. */
  static Scenario regional() {
    return build("regional", List.of(4, 3, 2), 8, 1, ANY, Limits.NONE);
  }

  /** Three beams and three chunks: 1,344 plans with the sample tube, or 3,456 with dark beams. */
  static Scenario small() {
    return small(1, ANY, Limits.NONE);
  }

  private static Scenario small(int minChunks, int maxChunks, Limits limits) {
    return build("small", List.of(2, 1), 3, minChunks, maxChunks, limits);
  }

  /** TWTAs with these numbers of beams, and six chunks. */
  static Scenario wired(List<Integer> beamsByTwta) {
    return build("wired", beamsByTwta, 6, 1, ANY, Limits.NONE);
  }

  /** Details that give each beam the gateway with this number, and set no limit. */
  static ScenarioDetails gateways(Scenario scenario, ToIntFunction<Beam> gateway) {
    List<BeamDetails> beams =
        scenario.beams().stream()
            .map(beam -> new BeamDetails(0, "", "G" + gateway.applyAsInt(beam), ""))
            .toList();
    return new ScenarioDetails(
        FloorRules.NONE, ANY, ANY, ScenarioDetails.DEFAULT_ISOLATION_DB, beams, Map.of(), Map.of());
  }

  static Scenario single() {
    return build("single", List.of(1), 1, 1, ANY, Limits.NONE);
  }

  /** This has 70 chunks, which do not fit into the bits of a long. */
  static Scenario wide() {
    return build("wide", List.of(2, 2), 70, 1, ANY, Limits.NONE);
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

  /** Details for the small scenario, each with one feature that a {@link Scenario} cannot hold. */
  static Map<String, ScenarioDetails> detailsOfSmall() {
    // The first terminals of the three beams have these indexes.
    int[] asking = {0, 2, 5};
    Map<String, TerminalDemand> byTerminal = new LinkedHashMap<>();
    for (Slot slot : small().slots()) {
      double[] mbps = requested(slot);
      int[] beams = IntStream.range(0, mbps.length).filter(beam -> mbps[beam] > 0).toArray();
      byTerminal.put(
          slot.name(),
          new TerminalDemand(
              Arrays.stream(beams).map(beam -> asking[beam]).toArray(),
              Arrays.stream(beams).mapToDouble(beam -> mbps[beam]).toArray()));
    }
    Map<String, ScenarioDetails> details = new LinkedHashMap<>();
    details.put("the safeguards", ScenarioDetails.of(small(), FloorRules.DEFAULT));
    details.put("floors", details(0.3, ANY, ANY, Map.of()));
    details.put("floors that no plan meets", details(1, ANY, ANY, Map.of()));
    details.put("one block of chunks for each beam", details(0, 1, ANY, Map.of()));
    details.put("a limit on a gateway's chunks", details(0, ANY, 4, Map.of()));
    details.put("demand by terminal", details(0, ANY, ANY, byTerminal));
    return details;
  }

  private static ScenarioDetails details(
      double floorOfDemand,
      int maxBlocks,
      int gatewayChunks,
      Map<String, TerminalDemand> byTerminal) {
    List<BeamDetails> beams =
        Collections.nCopies(small().beams().size(), new BeamDetails(0, "", "G1", ""));
    return new ScenarioDetails(
        new FloorRules(false, floorOfDemand, OptionalDouble.empty(), OptionalDouble.empty(), false),
        maxBlocks,
        gatewayChunks,
        ScenarioDetails.DEFAULT_ISOLATION_DB,
        beams,
        Map.of(),
        byTerminal);
  }

  static double[] requested(Slot slot) {
    return slot.requestedMbps().stream().mapToDouble(Double::doubleValue).toArray();
  }

  static Demand demand(Slot slot) {
    return new Demand(requested(slot), BETA_MBPS);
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
      Limits limits) {
    List<String> twtas = new ArrayList<>();
    List<Beam> beams = new ArrayList<>();
    List<Terminal> terminals = new ArrayList<>();
    for (int twta = 0; twta < beamsByTwta.size(); twta++) {
      twtas.add("T" + (twta + 1));
      for (int colour = 0; colour < beamsByTwta.get(twta); colour++) {
        int index = beams.size();
        Position centre = new Position(44 + 3.0 * twta, 6 + 3.0 * colour + 1.5 * (twta % 2));
        beams.add(new Beam("B" + (index + 1), twta, colour, centre, minChunks, maxChunks));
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
        new Link(13, 19.95, 17, 4),
        new Drive(-3, 2),
        limits);
  }

  private static double busyMbps(int beam) {
    return BUSY_MBPS[beam % BUSY_MBPS.length];
  }

  private static Slot slot(String name, int beams, IntToDoubleFunction requestedMbps) {
    return new Slot(name, IntStream.range(0, beams).mapToDouble(requestedMbps).boxed().toList());
  }
}
