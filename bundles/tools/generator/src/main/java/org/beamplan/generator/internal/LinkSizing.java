package org.beamplan.generator.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Drive;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;

/** The link budget from which the reflector, the TWTAs and the terminals are sized. */
final class LinkSizing {
  static final double LOSS_DB = 3;
  static final double USUAL_G_OVER_T_DB_K = 17;
  static final double LARGEST_FLOWN_M = 25;
  static final Drive CONVENTIONAL = new Drive(-3, 2);

  /** Neighbouring beams of a 10 dB taper then cross some 2 dB below their peaks. */
  private static final double WAVELENGTHS_PER_SPACING = 0.93;

  /**
   * C/N of the median terminal: about the C/I of four colours, so that both power and band matter.
   */
  private static final double TARGET_CN_DB = 12;

  /**
   * Among uneven beams, all but this share of the terminals get at least {@link #WEAKEST_CN_DB}.
   */
  private static final double WEAKEST_SHARE = 0.01;

  private static final double WEAKEST_CN_DB = 4;

  /** The back-off of a typical tube at the conventional point. */
  private static final double BACK_OFF_DB = 5;

  private static final double LEAST_SATURATION_W = 20;
  private static final double MOST_SATURATION_W = 250;
  private static final double MOST_G_OVER_T_DB_K = 45;
  private static final double BOLTZMANN_DB = 228.6;

  private final double neededDbW;

  /**
   * Finds the power that the conventional plan needs.
   *
   * @param uneven whether the beams differ in size, so that the weakest terminals count too
   */
  LinkSizing(Scenario scenario, Antenna.Gains gains, boolean uneven) {
    double[] channelsDb =
        IntStream.range(0, scenario.terminals().size())
            .mapToDouble(terminal -> channelDb(scenario, gains, terminal))
            .sorted()
            .toArray();
    double medianDb = channelsDb[channelsDb.length / 2];
    double weakDb = channelsDb[(int) (WEAKEST_SHARE * channelsDb.length)];
    double channelDb =
        uneven ? Math.min(medianDb, weakDb + TARGET_CN_DB - WEAKEST_CN_DB) : medianDb;
    double cnPerWattDb =
        channelDb
            + USUAL_G_OVER_T_DB_K
            - LOSS_DB
            + BOLTZMANN_DB
            - db(scenario.band().chunkRateMBaud() * 1e6);
    int chunksPerBeam = scenario.band().chunks() / scenario.colours();
    double carriersPerTwta =
        (double) chunksPerBeam * scenario.beams().size() / scenario.twtas().size();
    neededDbW = TARGET_CN_DB - cnPerWattDb + db(carriersPerTwta) + BACK_OFF_DB;
  }

  /** The budget of tubes and terminals with these figures. */
  LinkSizing(double saturationW, double gOverTDbK) {
    neededDbW = db(saturationW) + gOverTDbK - USUAL_G_OVER_T_DB_K;
  }

  /** The gain less the path loss, and what the terminal's own G/T has over the usual one. */
  private static double channelDb(Scenario draft, Antenna.Gains gains, int index) {
    Link link = draft.link();
    Terminal terminal = draft.terminals().get(index);
    double pathLossDb =
        2 * db(4 * Math.PI * link.sight(terminal.position()).rangeM() / link.wavelengthM());
    double gOverTDbK = terminal.gOverTDbK().orElse(USUAL_G_OVER_T_DB_K);
    return db(gains.linear(terminal.beam(), index))
        - pathLossDb
        + (gOverTDbK - USUAL_G_OVER_T_DB_K);
  }

  static double diameterM(Link link, double spacing) {
    return digits(WAVELENGTHS_PER_SPACING * link.wavelengthM() / spacing, 3);
  }

  /** The power that the link needs, within what tubes deliver. */
  double saturationW() {
    return digits(
        Math.max(
            LEAST_SATURATION_W, Math.min(MOST_SATURATION_W, StrictMath.pow(10, neededDbW / 10))),
        2);
  }

  /** Larger terminals make up for what the tube lacks. */
  double gOverTDbK(double saturationW) {
    double lackingDb = Math.max(0, Math.rint(2 * (neededDbW - db(saturationW))) / 2);
    return Math.min(MOST_G_OVER_T_DB_K, USUAL_G_OVER_T_DB_K + lackingDb);
  }

  /** The value to so many significant digits. */
  static double digits(double value, int count) {
    return new BigDecimal(value).round(new MathContext(count)).doubleValue();
  }

  private static double db(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }
}
