package org.beamplan.optimizer.exhaustive.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the ways to share one TWTA's chunks that {@link ChunkSplits} steps through.
 *
 * <p>Each beam's chunks are cut into pieces, and all pieces and free chunks are put in a row.
 * Without a limit on blocks, each chunk is a piece. With one, two pieces of a beam may touch and
 * form one block, so inclusion and exclusion correct for the rows that are counted twice.
 */
final class SplitCount {
  /** A beam's least and most number of chunks. */
  record ChunkRange(int least, int most) {}

  /** So many chunks, in so many pieces. */
  private record Held(int chunks, int pieces) {}

  private final int chunks;
  private final int maxBlocks;

  /** Pascal's triangle. */
  private final BigInteger[][] binomials;

  SplitCount(int chunks, int maxBlocks) {
    this.chunks = chunks;
    this.maxBlocks = maxBlocks;
    binomials = new BigInteger[chunks + 1][];
    for (int n = 0; n <= chunks; n++) {
      binomials[n] = new BigInteger[n + 1];
      Arrays.fill(binomials[n], BigInteger.ONE);
      for (int k = 1; k < n; k++) {
        binomials[n][k] = binomials[n - 1][k - 1].add(binomials[n - 1][k]);
      }
    }
  }

  BigInteger of(List<ChunkRange> beams) {
    Map<Held, BigInteger> rows = Map.of(new Held(0, 0), BigInteger.ONE);
    for (ChunkRange beam : beams) {
      Map<Held, BigInteger> longer = new HashMap<>();
      rows.forEach((held, ways) -> addBeam(beam, held, ways, longer));
      rows = longer;
    }
    BigInteger splits = BigInteger.ZERO;
    for (Map.Entry<Held, BigInteger> row : rows.entrySet()) {
      int free = chunks - row.getKey().chunks();
      splits = splits.add(row.getValue().multiply(binomials[row.getKey().pieces() + free][free]));
    }
    return splits;
  }

  private void addBeam(ChunkRange beam, Held before, BigInteger ways, Map<Held, BigInteger> rows) {
    for (int own = beam.least(); own <= Math.min(beam.most(), chunks - before.chunks()); own++) {
      for (int pieces = own <= maxBlocks ? own : 1; pieces <= Math.min(own, maxBlocks); pieces++) {
        Held after = new Held(before.chunks() + own, before.pieces() + pieces);
        BigInteger orders = ways.multiply(binomials[after.pieces()][pieces]);
        rows.merge(after, orders.multiply(weight(own, pieces)), BigInteger::add);
      }
    }
  }

  /** The ways to cut a beam's chunks into pieces, times the factor of inclusion and exclusion. */
  private BigInteger weight(int own, int pieces) {
    if (own <= maxBlocks) {
      return BigInteger.ONE;
    }
    int spare = maxBlocks - pieces;
    BigInteger weight = binomials[own - 1][pieces - 1].multiply(binomials[own - pieces - 1][spare]);
    return spare % 2 == 0 ? weight : weight.negate();
  }
}
