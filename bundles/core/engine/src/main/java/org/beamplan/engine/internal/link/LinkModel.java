package org.beamplan.engine.internal.link;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.Fade;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Sight;
import org.beamplan.engine.ContextLoader;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The link from any beam to any terminal, as far as the hardware decides it. All snapshots share
 * it. A link is worked out when it is asked for. A link's strength is its signal-to-noise ratio for
 * a carrier of 1 W and 1 MBaud, so it holds for every payload.
 */
public final class LinkModel {
  /** Boltzmann's constant in J/K. */
  private static final double BOLTZMANN = 1.380649e-23;

  private final Scenario scenario;

  private final Antenna.Gains gains;
  private final InstalledPlugin antenna;

  /** By beam, a number that is equal for beams of the same polarisation. */
  private final int[] polarisation;

  private final boolean severalPolarisations;
  private final double leakage;

  /** Empty until it is first needed. Guarded by this object. */
  private List<Peak> peaks = List.of();

  /** By terminal and beam, once {@link #keepGains} has stored them. */
  private volatile double @Nullable [][] kept;

  LinkModel(Scenario scenario, Antenna.Gains gains, InstalledPlugin antenna) {
    this.scenario = scenario;
    this.gains = gains;
    this.antenna = antenna;
    List<String> names = scenario.beams().stream().map(Beam::polarisation).toList();
    polarisation = names.stream().mapToInt(names::indexOf).toArray();
    severalPolarisations = Arrays.stream(polarisation).anyMatch(other -> other != 0);
    leakage = Decibels.ratio(-scenario.link().crossPolarIsolationDb());
  }

  /** The line from the satellite to the terminal. */
  public Sight sight(int terminal) {
    return scenario.link().sight(scenario.terminals().get(terminal).position());
  }

  /** The number of beams. */
  int beams() {
    return polarisation.length;
  }

  /** The free-space loss, (4πd/λ)². */
  public double pathLossDb(int terminal) {
    return 2 * Decibels.of(4 * Math.PI * sight(terminal).rangeM() / scenario.link().wavelengthM());
  }

  /** The terminal's own G/T, or else the scenario's. */
  public double gOverTDbK(int terminal) {
    return scenario
        .terminals()
        .get(terminal)
        .gOverTDbK()
        .orElse(scenario.link().terminalGOverTDbK());
  }

  /** The beam's polarisation, or null if the scenario has only one. */
  public @Nullable String polarisation(int beam) {
    return severalPolarisations ? scenario.beams().get(beam).polarisation() : null;
  }

  /** Whether the two beams have different polarisations. */
  public boolean crossPolar(int beam, int other) {
    return polarisation[beam] != polarisation[other];
  }

  /** The strength of a link to the terminal for an antenna gain of 1. */
  double perGain(int terminal, Fade fade) {
    double lossDb =
        pathLossDb(terminal) + scenario.link().lossDb() + fade.attenuationDb() + fade.noiseRiseDb();
    return Decibels.ratio(gOverTDbK(terminal) - lossDb) / (BOLTZMANN * 1e6);
  }

  /** The strength of the link from a source to a terminal of the victim beam. */
  double strength(int source, int victim, int terminal, double perGain) {
    double strength = gain(source, terminal) * perGain;
    return crossPolar(source, victim) ? strength * leakage : strength;
  }

  /** The loader under which to run a task that asks the antenna for gains. */
  public ContextLoader antennaLoader() {
    return ContextLoader.of(antenna.plugin());
  }

  /**
   * Stores all gains if they take a small part of the heap. That pays where many snapshots have
   * links of their own.
   */
  public synchronized void keepGains() {
    if (kept == null
        && (long) Double.BYTES * beams() * scenario.terminals().size()
            <= Runtime.getRuntime().maxMemory() / 6) {
      kept =
          antennaLoader()
              .call(
                  () ->
                      IntStream.range(0, scenario.terminals().size())
                          .mapToObj(
                              terminal ->
                                  IntStream.range(0, beams())
                                      .mapToDouble(beam -> gain(beam, terminal))
                                      .toArray())
                          .toArray(double[][]::new));
    }
  }

  /** Where a beam is strongest: its gain there, and the distance. */
  public record Peak(double gain, double rangeM) {}

  /** By beam, the highest gain at its centre or at any terminal. */
  public synchronized List<Peak> peaks() {
    if (peaks.isEmpty()) {
      peaks =
          IntStream.range(0, beams())
              .parallel()
              .mapToObj(beam -> PluginFault.ask(antenna, () -> peak(beam)))
              .toList();
    }
    return peaks;
  }

  private Peak peak(int beam) {
    double most = gains.atCentre(beam);
    if (!(most >= 0 && most < Double.POSITIVE_INFINITY)) {
      throw new PluginFault(
          antenna,
          "gave the gain " + most + " at a beam's centre; a gain is a finite ratio of 0 or more");
    }
    Position place = scenario.beams().get(beam).centre();
    for (int terminal = gains.peaksAtCentre() ? -1 : scenario.terminals().size() - 1;
        terminal >= 0;
        terminal--) {
      double gain = gain(beam, terminal);
      if (gain > most) {
        most = gain;
        place = scenario.terminals().get(terminal).position();
      }
    }
    return new Peak(most, scenario.link().sight(place).rangeM());
  }

  /** The antenna's gain as a ratio. */
  public double gain(int beam, int terminal) {
    double[][] rows = kept;
    if (rows != null) {
      return rows[terminal][beam];
    }
    double gain;
    try {
      gain = gains.linear(beam, terminal);
    } catch (Throwable e) {
      throw PluginFault.blame(antenna, e);
    }
    if (!(gain >= 0 && gain < Double.POSITIVE_INFINITY)) {
      throw unsound(gain, beam, terminal);
    }
    return gain;
  }

  private PluginFault unsound(double gain, int beam, int terminal) {
    return new PluginFault(
        antenna,
        Wording.format(
            "gave the gain %s from beam '%s' to terminal '%s'; a gain is a finite ratio of 0 or more",
            gain, scenario.beams().get(beam).id(), scenario.terminals().get(terminal).id()));
  }
}
