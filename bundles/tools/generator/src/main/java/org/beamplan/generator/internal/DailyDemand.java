package org.beamplan.generator.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.engine.Wording;
import org.beamplan.files.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The demand of a day, before it is scaled. It comes from sites, which are terminals or whole
 * beams. A slot's figures by site are made only when they are needed, since they can be many.
 */
final class DailyDemand {
  private static final int MINUTES = 24 * 60;

  /** Enough to keep a sum as listed, and to drop the noise of adding doubles. */
  private static final int DIGITS = 12;

  private final List<String> slots;
  private final IntFunction<TerminalDemand> bySite;
  private final Sites sites;
  private final List<double[]> byBeam = new ArrayList<>();

  /** Where the demand arises: the position and the beam of each site. */
  @SuppressWarnings("ArrayRecordComponent")
  record Sites(List<Position> positions, int[] beams, int beamCount) {
    static Sites terminalsOf(Scenario scenario) {
      return new Sites(
          scenario.terminals().stream().map(Terminal::position).toList(),
          scenario.terminals().stream().mapToInt(Terminal::beam).toArray(),
          scenario.beams().size());
    }

    static Sites beamsOf(Scenario scenario) {
      int count = scenario.beams().size();
      return new Sites(
          scenario.beams().stream().map(Beam::centre).toList(),
          IntStream.range(0, count).toArray(),
          count);
    }
  }

  DailyDemand(List<String> slots, IntFunction<TerminalDemand> bySite, Sites sites) {
    this.slots = slots;
    this.bySite = bySite;
    this.sites = sites;
    for (int slot = 0; slot < slots.size(); slot++) {
      byBeam.add(bySite.apply(slot).sums(site -> sites.beams()[site], sites.beamCount()));
    }
  }

  /** A day in equal steps, as the traffic model has it. */
  static DailyDemand modelled(Traffic.Profile profile, int slots, Sites sites) {
    int count = sites.positions().size();
    return new DailyDemand(
        times(slots),
        slot ->
            TerminalDemand.of(count, site -> site, site -> profile.weight(site, hour(slot, slots))),
        sites);
  }

  /** A day whose busiest slot holds the listed demand. The model gives only the rise and fall. */
  static DailyDemand shaped(
      TerminalDemand listed, Traffic.Profile profile, int slots, Sites sites) {
    double[] peaks = new double[listed.size()];
    for (int slot = 0; slot < slots; slot++) {
      double hour = hour(slot, slots);
      Arrays.setAll(peaks, i -> Math.max(peaks[i], profile.weight(listed.terminal(i), hour)));
    }
    Level level =
        (i, slot) ->
            peaks[i] == 0 ? 1 : profile.weight(listed.terminal(i), hour(slot, slots)) / peaks[i];
    int busiest = atLevel(listed, level, slots, sites).busiest();
    Level ofBusiest =
        (i, slot) -> {
          double now = level.of(i, slot);
          double then = level.of(i, busiest);
          return now >= then ? 1 : now / then;
        };
    return atLevel(listed, ofBusiest, slots, sites);
  }

  /** The share of its listed demand that the site at a position asks for in a slot. */
  private interface Level {
    double of(int position, int slot);
  }

  private static DailyDemand atLevel(TerminalDemand listed, Level level, int slots, Sites sites) {
    return new DailyDemand(
        times(slots),
        slot ->
            TerminalDemand.of(
                listed.size(), listed::terminal, i -> listed.mbps(i) * level.of(i, slot)),
        sites);
  }

  private static List<String> times(int slots) {
    return IntStream.range(0, slots)
        .map(slot -> slot * MINUTES / slots)
        .mapToObj(minute -> Wording.format("%02d:%02d", minute / 60, minute % 60))
        .toList();
  }

  private static double hour(int slot, int slots) {
    int minute = slot * MINUTES / slots;
    return minute / 60.0;
  }

  /** The same demand, with each beam's shared equally among its terminals. */
  DailyDemand sharedAmong(Sites terminals) {
    int[] beams = terminals.beams();
    int[] counts = new int[terminals.beamCount()];
    Arrays.stream(beams).forEach(beam -> counts[beam]++);
    return new DailyDemand(
        slots,
        slot ->
            TerminalDemand.of(
                beams.length, i -> i, i -> byBeam.get(slot)[beams[i]] / counts[beams[i]]),
        terminals);
  }

  private int busiest() {
    return IntStream.range(0, slots.size())
        .boxed()
        .max(Comparator.comparingDouble(this::total))
        .orElseThrow();
  }

  private double total(int slot) {
    return Arrays.stream(byBeam.get(slot)).sum();
  }

  /** The total of the busiest slot. */
  double peak() {
    return total(busiest());
  }

  /** The busiest slot alone. */
  DailyDemand busiestOnly() {
    int busiest = busiest();
    return new DailyDemand(List.of(slots.get(busiest)), slot -> bySite.apply(busiest), sites);
  }

  /**
   * The draft with this demand.
   *
   * @param peakMbps what the busiest slot is to ask for; null to leave the figures as they are
   */
  Scenario putInto(Scenario draft, InitOptions.DemandBy by, @Nullable Double peakMbps) {
    double peak = peak();
    // Scaled figures are rounded to 1 kbit/s for a beam, and to 1 bit/s for a terminal.
    double steps = by == InitOptions.DemandBy.BEAM ? 1e3 : 1e6;
    DoubleUnaryOperator scaled =
        mbps -> peakMbps == null ? mbps : Math.rint(mbps / peak * peakMbps * steps) / steps;
    List<Slot> sums = new ArrayList<>();
    for (String name : slots) {
      if (by == InitOptions.DemandBy.BEAM) {
        sums.add(
            new Slot(
                name,
                Arrays.stream(byBeam.get(sums.size()))
                    .map(scaled)
                    .map(sum -> LinkSizing.digits(sum, DIGITS))
                    .boxed()
                    .toList()));
      } else {
        TerminalDemand given = bySite.apply(sums.size());
        TerminalDemand own =
            peakMbps == null
                ? given
                : TerminalDemand.of(
                    given.size(), given::terminal, i -> scaled.applyAsDouble(given.mbps(i)));
        sums.add(Slot.of(name, own, draft.terminals(), sites.beamCount()));
      }
    }
    return draft.with(draft.terminals(), Timeline.withTimes(sums, true));
  }
}
