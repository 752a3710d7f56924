package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.TerminalLayout.WIDTH;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.LinkTables;

/**
 * The load that each beam puts on the terminals of other TWTAs, for a power density of 1. It is
 * built for one wiring and one set of served terminals, and shared by their searches.
 *
 * <p>In a large scenario each beam keeps only its strongest interferers terminal by terminal. The
 * far ones count with their mean strength over its terminals. A beam that has no capacity or margin
 * to spare cannot bear that error, so it keeps all its interferers.
 */
public final class CouplingMatrix {
  /** The interferers that a beam keeps exactly. Up to twice as many beams, it keeps all. */
  public static final int NEAR_BEAMS = 256;

  /** This is 256 MB. Further tight beams are approximated like the others. */
  private static final long MOST_FLOATS_FOR_TIGHT_BEAMS = 1 << 26;

  private static final int NEIGHBOURS = 24;

  /** Keeps products of loads clear of a float's overflow and of its slow subnormal range. */
  private static final double EXTREME = 1e20;

  final TerminalLayout layout;

  private final LinkTables links;

  /** Whether every row covers all terminals, in the places that they have in a row of loads. */
  final boolean dense;

  /** The loads from noise alone; infinite where a terminal's own beam does not reach it. */
  final float[] noise;

  /** By source beam, whole blocks, of which the first is zero. */
  final float[][] rows;

  /** By source and block of its row, the place in a row of loads. */
  final int[][] blockAt;

  /** By source and victim beam, the place of the victim in the source's row; 0 if it is far. */
  final int[][] offsets;

  /** By source and victim, the mean strength of a far source; no rows if {@link #dense}. */
  final float[][] far;

  /** By source, a bit for each victim to which it is near; no rows if {@link #dense}. */
  final long[][] nearVictims;

  /** By source, its greatest mean strength at another beam. */
  final float[] peak;

  /** By beam, the summed mean strength of the sources that are not among its neighbours. */
  final float[] beyondNeighbours;

  private final int[][] neighbours;

  /** By beam, whether it keeps all its interferers. */
  private final boolean[] exact;

  /**
   * The coupling through the links, with so many near interferers for each beam.
   *
   * @param tight the beams that should keep all their interferers
   */
  public CouplingMatrix(LinkTables links, BeamWiring wiring, int nearBeams, IntPredicate tight) {
    this.links = links;
    int beams = wiring.beams();
    layout = new TerminalLayout(wiring, links);
    dense = beams <= 2 * nearBeams;
    exact = new boolean[beams];
    long spareFloats = MOST_FLOATS_FOR_TIGHT_BEAMS;
    for (int beam = 0; beam < beams; beam++) {
      exact[beam] = dense || (spareFloats > 0 && tight.test(beam));
      spareFloats -=
          exact[beam] ? (long) beams * WIDTH * TerminalLayout.blocks(layout.size[beam]) : 0;
    }
    noise = new float[layout.length];
    rows = new float[beams][];
    blockAt = new int[beams][];
    offsets = new int[beams][];
    peak = new float[beams];
    neighbours = new int[beams][];
    beyondNeighbours = new float[beams];
    float[][] means = new float[beams][];
    int[][] near = new int[beams][];
    int[] everyBeam = IntStream.range(0, beams).toArray();
    links.forEachBeam(
        () -> {
          double[] scratch = new double[beams];
          double[] sums = new double[beams];
          return victim -> {
            means[victim] = meanStrengths(wiring, victim, everyBeam, scratch, sums);
            near[victim] = Strongest.of(means[victim], exact[victim] ? beams : nearBeams);
            neighbours[victim] = Strongest.ranked(means[victim], near[victim], NEIGHBOURS);
            beyondNeighbours[victim] = sumWithout(means[victim], neighbours[victim]);
          };
        });
    for (int victim = 0; victim < beams; victim++) {
      takePeaks(means[victim], near[victim]);
    }
    far = dense ? new float[0][] : transposed(means);
    nearVictims = new long[dense ? 0 : beams][(beams + Long.SIZE - 1) / Long.SIZE];
    if (dense) {
      placeAll();
    } else {
      placeNear(near);
    }
    links.forEachBeam(victim -> fill(victim, near[victim]));
  }

  /** By source; 0 for the beams of the victim's own TWTA, which never share a chunk with it. */
  private float[] meanStrengths(
      BeamWiring wiring, int victim, int[] everyBeam, double[] scratch, double[] sums) {
    int terminals = links.terminalsOf(victim).length;
    Arrays.fill(sums, 0);
    for (int position = 0; position < terminals; position++) {
      add(sums, links.strengths(victim, position, everyBeam, scratch));
    }
    for (int beam : wiring.beamsOf(wiring.twtaOf(victim))) {
      sums[beam] = 0;
    }
    return clampedQuotients(sums, Math.max(1, terminals));
  }

  // Each long loop has a method of its own, which the JVM compiles after a few calls.

  private static void add(double[] sums, double[] values) {
    for (int index = 0; index < sums.length; index++) {
      sums[index] += values[index];
    }
  }

  private static float[] clampedQuotients(double[] values, int divisor) {
    float[] quotients = new float[values.length];
    for (int index = 0; index < values.length; index++) {
      quotients[index] = clamped(values[index] / divisor);
    }
    return quotients;
  }

  /** Notes the near sources in {@link #peak}, and leaves only the far ones among the means. */
  private void takePeaks(float[] means, int[] near) {
    for (int source : near) {
      peak[source] = Math.max(peak[source], means[source]);
      means[source] = 0;
    }
  }

  /** Transposes a square matrix in place. */
  private static float[][] transposed(float[][] matrix) {
    for (int row = 0; row < matrix.length; row++) {
      mirror(matrix, row);
    }
    return matrix;
  }

  private static void mirror(float[][] matrix, int row) {
    for (int column = 0; column < row; column++) {
      float value = matrix[row][column];
      matrix[row][column] = matrix[column][row];
      matrix[column][row] = value;
    }
  }

  private static float sumWithout(float[] values, int[] excluded) {
    boolean[] skipped = new boolean[values.length];
    for (int index : excluded) {
      skipped[index] = true;
    }
    double sum = 0;
    for (int index = 0; index < values.length; index++) {
      sum += skipped[index] ? 0 : values[index];
    }
    return clamped(sum);
  }

  private static float clamped(double value) {
    return value < 1 / EXTREME ? 0 : (float) Math.min(value, EXTREME);
  }

  private void placeAll() {
    Arrays.setAll(rows, source -> new float[layout.length]);
    Arrays.fill(offsets, layout.start);
    Arrays.fill(
        blockAt, IntStream.range(0, layout.length / WIDTH).map(block -> block * WIDTH).toArray());
  }

  private void placeNear(int[][] near) {
    int[] blocks = new int[rows.length];
    Arrays.fill(blocks, 1);
    Arrays.setAll(offsets, source -> new int[rows.length]);
    for (int victim : layout.order) {
      for (int source : near[victim]) {
        nearVictims[source][victim / Long.SIZE] |= 1L << victim;
        offsets[source][victim] = blocks[source] * WIDTH;
        blocks[source] += TerminalLayout.blocks(layout.size[victim]);
      }
    }
    links.forEachBeam(source -> allocateRow(source, blocks[source]));
  }

  private void allocateRow(int source, int blocks) {
    rows[source] = new float[blocks * WIDTH];
    blockAt[source] = new int[blocks];
    for (int victim = 0; victim < rows.length; victim++) {
      int offset = offsets[source][victim];
      for (int skipped = 0; offset > 0 && skipped < layout.size[victim]; skipped += WIDTH) {
        blockAt[source][(offset + skipped) / WIDTH] = layout.start[victim] + skipped;
      }
    }
  }

  private void fill(int victim, int[] sources) {
    double[] own = new double[links.terminalsOf(victim).length];
    for (int index = 0; index < own.length; index++) {
      own[index] = links.strength(victim, victim, index);
      noise[layout.start[victim] + index] =
          own[index] < 1 / EXTREME
              ? Float.POSITIVE_INFINITY
              : (float) Math.max(1 / own[index], 1 / EXTREME);
    }
    for (int source : sources) {
      fill(source, victim, own);
    }
  }

  /** Fills one source's loads, given the strength of the victim's own beam at each terminal. */
  private void fill(int source, int victim, double[] own) {
    float[] row = rows[source];
    int offset = offsets[source][victim];
    for (int index = 0; index < own.length; index++) {
      if (own[index] >= 1 / EXTREME) {
        row[offset + index] = clamped(links.strength(source, victim, index) / own[index]);
      }
    }
  }

  /** The floats in a row, in the mean. Summing a carrier into the loads costs in proportion. */
  public double meanRowLength() {
    return Arrays.stream(rows).mapToInt(row -> row.length).average().orElse(0);
  }

  /** The links from which it was built. */
  public LinkTables links() {
    return links;
  }

  /** Whether far interferers are approximated. */
  public boolean approximate() {
    return !dense;
  }

  /** Whether the beam keeps all its interferers terminal by terminal. */
  boolean isExact(int beam) {
    return exact[beam];
  }

  /** The beams of other TWTAs that interfere most with this one, the strongest first. */
  public int[] neighbours(int beam) {
    return neighbours[beam];
  }
}
