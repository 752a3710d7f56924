package org.beamplan.engine.internal.link;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beamplan.api.model.Fade;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.engine.ContextLoader;
import org.jspecify.annotations.Nullable;

/**
 * The terminals that share each beam's time in a snapshot, and how strongly the beams reach them. A
 * terminal is known here by its beam and its position among that beam's terminals. Idle terminals
 * cost nothing.
 */
public final class LinkTables {
  /** Up to this many pairs of beam and terminal are kept (64 MB); more are asked for each time. */
  private static final long MOST_KEPT = 8_000_000;

  /** With more pairs than this, the beams are worked through on all cores. */
  private static final long MOST_ON_ONE_CORE = 4_000_000;

  private static final int BEAMS_PER_BATCH = 16;

  private final LinkModel model;
  private final Snapshot snapshot;
  private final int[][] terminals;

  /**
   * The served terminals in the scenario's order: their indexes, and their positions in their
   * beams.
   */
  private final int[] served;

  private final int[] positions;

  private final double @Nullable [][] demandMbps;
  private final double[] totalWeights;
  private final double[][] perGain;
  private final long pairs;
  private final boolean[] failed;

  /** The strengths by victim, position and source, once {@link #keepStrengths} has stored them. */
  private volatile double @Nullable [][][] kept;

  /** The links at one moment. */
  public LinkTables(LinkModel model, Snapshot snapshot) {
    this.model = model;
    this.snapshot = snapshot;
    TerminalDemand asking = snapshot.slot().byTerminal().orElse(null);
    List<Terminal> all = snapshot.terminals();
    served =
        asking == null
            ? IntStream.range(0, all.size()).toArray()
            : IntStream.range(0, asking.size()).map(asking::terminal).toArray();
    int beams = model.beams();
    int[][] members =
        BeamWiring.members(
            Arrays.stream(served).map(each -> all.get(each).beam()).toArray(), beams);
    terminals =
        Arrays.stream(members)
            .map(row -> Arrays.stream(row).map(index -> served[index]).toArray())
            .toArray(int[][]::new);
    positions = new int[served.length];
    for (int[] row : members) {
      for (int position = 0; position < row.length; position++) {
        positions[row[position]] = position;
      }
    }
    perGain = valuesOf(terminals, terminal -> model.perGain(terminal, fade(terminal)));
    double[][] demand = asking == null ? null : valuesOf(members, asking::mbps);
    demandMbps = demand;
    totalWeights = new double[beams];
    Arrays.setAll(
        totalWeights,
        beam -> demand == null ? members[beam].length : Arrays.stream(demand[beam]).sum());
    pairs = (long) served.length * beams;
    failed = new boolean[beams];
    snapshot.failed().forEach(beam -> failed[beam] = true);
  }

  private double compute(int source, int victim, int terminal, double perUnitGain) {
    return failed[source] ? 0 : model.strength(source, victim, terminal, perUnitGain);
  }

  /** Whether the beam is out of service. */
  public boolean hasFailed(int beam) {
    return failed[beam];
  }

  private static double[][] valuesOf(int[][] rows, IntToDoubleFunction value) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).mapToDouble(value).toArray())
        .toArray(double[][]::new);
  }

  /** Stores all strengths if they are few enough. That pays where they are needed several times. */
  public synchronized void keepStrengths() {
    if (kept == null && keepsStrengths()) {
      int[] sources = IntStream.range(0, beams()).toArray();
      double[][][] rows = new double[beams()][][];
      forEachBeam(
          victim -> {
            rows[victim] = new double[terminals[victim].length][];
            Arrays.setAll(
                rows[victim],
                position -> strengths(victim, position, sources, new double[sources.length]));
          });
      kept = rows;
    }
  }

  /** Whether the strengths are few enough to be stored. */
  public boolean keepsStrengths() {
    return pairs <= MOST_KEPT;
  }

  /** The number of pairs of a beam and a served terminal. */
  public long pairs() {
    return pairs;
  }

  /** The model behind these tables. */
  public LinkModel model() {
    return model;
  }

  /** The snapshot for which they were built. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** What the atmosphere does to the terminal with this index in the scenario. */
  public Fade fade(int terminal) {
    return snapshot.fades().get(terminal);
  }

  /** The beam that serves the terminal with this index in the scenario. */
  public int beamOf(int terminal) {
    return snapshot.terminals().get(terminal).beam();
  }

  /** The strengths by beam at any terminal of the scenario, even an idle one. */
  public double[] strengthsAt(int terminal) {
    return strengthsAt(terminal, beamOf(terminal));
  }

  /** The same if it had the polarisation of this beam. */
  public double[] strengthsAt(int terminal, int beam) {
    double perUnitGain = model.perGain(terminal, fade(terminal));
    double[] strengths = new double[beams()];
    Arrays.setAll(strengths, source -> compute(source, beam, terminal, perUnitGain));
    return strengths;
  }

  /** The number of beams. */
  public int beams() {
    return terminals.length;
  }

  /** The scenario's indexes of the beam's terminals, in rising order. The array is not a copy. */
  public int[] terminalsOf(int beam) {
    return terminals[beam];
  }

  /** The number of served terminals. */
  public int servedCount() {
    return served.length;
  }

  /** The scenario's index of the served terminal with this rank, in the scenario's order. */
  public int served(int rank) {
    return served[rank];
  }

  /** The position of that terminal among those of its beam. */
  public int position(int rank) {
    return positions[rank];
  }

  /** What a terminal asks for, given what its whole beam asks for. */
  public double requestedMbps(int beam, int position, double beamMbps) {
    return demandMbps == null ? beamMbps / totalWeight(beam) : demandMbps[beam][position];
  }

  /** The same for all terminals of the beam. The array may be shared. */
  public double[] requestedMbps(int beam, double beamMbps) {
    return demandMbps != null
        ? demandMbps[beam]
        : IntStream.range(0, terminals[beam].length)
            .mapToDouble(position -> beamMbps / totalWeight(beam))
            .toArray();
  }

  /** Whether the terminals' shares of the time follow their own demand. */
  public boolean weighted() {
    return demandMbps != null;
  }

  /** A terminal's claim on its beam's time: its demand, or 1 where all have equal shares. */
  public double weight(int beam, int position) {
    return demandMbps == null ? 1 : demandMbps[beam][position];
  }

  /** The sum of the weights of the beam's terminals, or 1 if it has none. */
  public double totalWeight(int beam) {
    return terminals[beam].length == 0 ? 1 : totalWeights[beam];
  }

  /** The strength of the link from a source to one terminal of the victim. */
  public double strength(int source, int victim, int position) {
    double[][][] rows = kept;
    return rows != null
        ? rows[victim][position][source]
        : compute(source, victim, terminals[victim][position], perGain[victim][position]);
  }

  /**
   * The strengths at one terminal, by beam: a shared array or {@code scratch}. Only the entries of
   * the given sources are sure to be right.
   */
  public double[] strengths(int victim, int position, int[] sources, double[] scratch) {
    double[][][] rows = kept;
    if (rows != null) {
      return rows[victim][position];
    }
    for (int source : sources) {
      scratch[source] =
          compute(source, victim, terminals[victim][position], perGain[victim][position]);
    }
    return scratch;
  }

  /** Runs a task that reads strengths for each beam, on all cores if the slot is large. */
  public void forEachBeam(IntConsumer task) {
    forEachBeam(() -> task);
  }

  /**
   * The same for a task with scratch space. Each batch of beams gets a new task, which only one
   * thread calls.
   */
  public void forEachBeam(Supplier<IntConsumer> newTask) {
    IntStream batches = IntStream.range(0, (beams() + BEAMS_PER_BATCH - 1) / BEAMS_PER_BATCH);
    (pairs > MOST_ON_ONE_CORE ? batches.parallel() : batches)
        .forEach(batch -> runBatch(batch, newTask.get()));
  }

  private void runBatch(int batch, IntConsumer task) {
    int end = Math.min(beams(), (batch + 1) * BEAMS_PER_BATCH);
    ContextLoader loader = model.antennaLoader();
    ClassLoader before = loader.enter();
    try {
      for (int beam = batch * BEAMS_PER_BATCH; beam < end; beam++) {
        task.accept(beam);
      }
    } finally {
      loader.leave(before);
    }
  }
}
