package org.beamplan.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.beamplan.api.scenario.Scenario;

/**
 * What a scenario holds beyond the record {@link Scenario}, which is released and cannot grow.
 *
 * <p>With two polarisations, each beam's colour in the scenario is its sub-band: the rank of the
 * user's colour among those of its polarisation.
 *
 * @param maxBlocks the most runs of adjacent chunks in a beam, or {@link #NO_LIMIT}
 * @param gatewayChunks the most chunks of one gateway's beams together, or {@link #NO_LIMIT}
 * @param beams one for each beam
 * @param terminalGOverTDbK by the index of a terminal; only for those that have their own
 * @param terminalDemand by the name of a slot; empty if the demand is given by beam. The scenario's
 *     slots then hold each beam's sum.
 */
public record ScenarioDetails(
    FloorRules floors,
    int maxBlocks,
    int gatewayChunks,
    double crossPolarIsolationDb,
    List<BeamDetails> beams,
    Map<Integer, Double> terminalGOverTDbK,
    Map<String, TerminalDemand> terminalDemand) {

  /** The value of a limit that the scenario does not set. */
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  /** An assumption that covers the satellite and the terminal together. */
  public static final double DEFAULT_ISOLATION_DB = 25;

  /**
   * The optional columns of a beam list. A text is "" where the list gives none.
   *
   * @param minMbps the committed rate
   */
  public record BeamDetails(double minMbps, String polarisation, String gateway, String pool) {
    /** A beam without any of these columns. */
    public static final BeamDetails NONE = new BeamDetails(0, "", "", "");
  }

  /** The details of a scenario that has only these rules for its floors. */
  public static ScenarioDetails of(Scenario scenario, FloorRules floors) {
    return new ScenarioDetails(
        floors,
        NO_LIMIT,
        NO_LIMIT,
        DEFAULT_ISOLATION_DB,
        Collections.nCopies(scenario.beams().size(), BeamDetails.NONE),
        Map.of(),
        Map.of());
  }

  /** Whether each terminal has its own demand. */
  public boolean demandByTerminal() {
    return !terminalDemand.isEmpty();
  }
}
