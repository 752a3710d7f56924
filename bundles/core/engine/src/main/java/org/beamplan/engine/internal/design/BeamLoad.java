package org.beamplan.engine.internal.design;

import java.util.Arrays;
import java.util.Objects;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.internal.plain.Airtime;
import org.beamplan.engine.internal.plain.Floors;
import org.jspecify.annotations.Nullable;

/**
 * The terminals that ask in one beam in one slot, and what they carry. A free place asks for
 * nothing.
 */
final class BeamLoad {
  private final Scenario scenario;
  private final int beam;

  /** Its weight in the mean over the chosen slots; 0 in another slot. */
  final double weight;

  private TerminalChoices.@Nullable Ask[] members = new TerminalChoices.Ask[0];
  private double[] requestedMbps = {};
  private double[] rateMbps = {};
  private double[] conventionalMbps = {};
  private double[] leastMbps = {};
  private int size;

  /** What the beam may lack of its floor, which is what it lacked at first. */
  private double allowedShortfallMbps = Double.NaN;

  /** These two hold as of the last {@link #grade}. */
  double carriedMbps;

  boolean keepsRules = true;

  /** The same two under the kept assignment. */
  double keptMbps;

  boolean keptRules = true;

  /** Whether it has changed since the last keep or undo, and since it was last graded. */
  boolean touched;

  boolean stale;

  BeamLoad(Scenario scenario, int beam, double weight) {
    this.scenario = scenario;
    this.beam = beam;
    this.weight = weight;
  }

  /** Takes a terminal, for which this beam is the choice with this index. */
  void add(TerminalChoices.Ask ask, int choice) {
    if (size == members.length) {
      int length = size + 2 + size / 16;
      members = Arrays.copyOf(members, length);
      requestedMbps = Arrays.copyOf(requestedMbps, length);
      rateMbps = Arrays.copyOf(rateMbps, length);
      conventionalMbps = Arrays.copyOf(conventionalMbps, length);
      leastMbps = Arrays.copyOf(leastMbps, length);
    }
    put(size++, ask, ask.rateMbps[choice], ask.conventionalMbps[choice]);
  }

  void remove(TerminalChoices.Ask ask) {
    size--;
    put(ask.place, Objects.requireNonNull(members[size]), rateMbps[size], conventionalMbps[size]);
    requestedMbps[size] = 0;
    rateMbps[size] = 0;
  }

  private void put(int place, TerminalChoices.Ask ask, double rate, double conventional) {
    ask.place = place;
    members[place] = ask;
    requestedMbps[place] = ask.requestedMbps;
    leastMbps[place] = ask.leastMbps;
    rateMbps[place] = rate;
    conventionalMbps[place] = conventional;
  }

  void grade() {
    double time = Airtime.timePerMbps(rateMbps, requestedMbps, 1);
    double requested = 0;
    double offered = 0;
    double conventional = 0;
    double sum = 0;
    boolean kept = true;
    for (int place = 0; place < size; place++) {
      double carried = requestedMbps[place] * Airtime.carriedShare(rateMbps[place], time);
      kept &= carried >= leastMbps[place];
      sum += carried;
      requested += requestedMbps[place];
      offered += requestedMbps[place] * rateMbps[place];
      conventional += requestedMbps[place] * conventionalMbps[place];
    }
    double shortfall =
        size == 0
            ? 0
            : StandardKpi.shortfallMbps(
                Floors.mbps(scenario, beam, requested, conventional / requested),
                offered / requested);
    if (Double.isNaN(allowedShortfallMbps)) {
      allowedShortfallMbps = shortfall * (1 + 1e-9);
    }
    carriedMbps = sum;
    keepsRules = kept && shortfall <= allowedShortfallMbps;
    stale = false;
  }
}
