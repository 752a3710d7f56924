package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.TerminalLayout.WIDTH;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops on the Vector API. They avoid masks and conversions, which Java 17 compiles
 * poorly, and fused multiply-adds, which would round differently from the scalar loops.
 *
 * <p>A vector that a loop carries from turn to turn is only ever an argument, as in {@code
 * gap.max(below)}. Java 17 cannot tell its class, so a call on it may be compiled to slow code that
 * allocates, and stay so.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  /** From index {@code WIDTH - size}: all ones in the first {@code size} lanes, then zeros. */
  private static final int[] TAIL =
      IntStream.range(0, 2 * WIDTH).map(lane -> lane < WIDTH ? -1 : 0).toArray();

  VectorKernel() {
    if (LANES < 4 || LANES > WIDTH || INTS.length() != LANES) {
      throw new UnsupportedOperationException("vectors of " + LANES + " lanes");
    }
  }

  @Override
  public void spread(float[] loads, float[] row, int[] at, float weight) {
    for (int block = 0; block < at.length; block++) {
      int to = at[block];
      for (int lane = 0; lane < WIDTH; lane += LANES) {
        FloatVector.fromArray(FLOATS, row, block * WIDTH + lane)
            .mul(weight)
            .add(FloatVector.fromArray(FLOATS, loads, to + lane))
            .intoArray(loads, to + lane);
      }
    }
  }

  @Override
  public void mix(float[] out, float[] loads, int loadAt, float[] row, int rowAt, float weight) {
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      FloatVector.fromArray(FLOATS, row, rowAt + lane)
          .mul(weight)
          .add(FloatVector.fromArray(FLOATS, loads, loadAt + lane))
          .intoArray(out, lane);
    }
  }

  @Override
  public int sweep(SweepOperands sweep, int from, int to) {
    int[] groups = sweep.groups;
    int[] loadAt = sweep.loadAt;
    int[] firstAt = sweep.firstAt;
    int[] secondAt = sweep.secondAt;
    int[] bounds = sweep.bounds;
    float[] loads = sweep.loads;
    float[] first = sweep.firstRow;
    float[] second = sweep.secondRow;
    float[] out = sweep.out;
    FloatVector firstWeight = FloatVector.broadcast(FLOATS, sweep.firstWeight);
    FloatVector secondWeight = FloatVector.broadcast(FLOATS, sweep.secondWeight);
    // Each lane gathers its own flags, since one reduction costs as much as the rest of a lane
    // group.
    IntVector flags = IntVector.zero(INTS);
    for (int k = from; k < to; k++) {
      int group = groups[k];
      IntVector flag = IntVector.broadcast(INTS, 1 << (k - from));
      for (int lane = 0; lane < WIDTH; lane += LANES) {
        FloatVector load =
            FloatVector.fromArray(FLOATS, loads, loadAt[k] + lane)
                .add(FloatVector.fromArray(FLOATS, first, firstAt[k] + lane).mul(firstWeight))
                .add(FloatVector.fromArray(FLOATS, second, secondAt[k] + lane).mul(secondWeight));
        load.intoArray(out, group * WIDTH + lane);
        IntVector bits = load.reinterpretAsInts();
        int at = 2 * group * WIDTH + lane;
        flags =
            bits.sub(IntVector.fromArray(INTS, bounds, at))
                .or(IntVector.fromArray(INTS, bounds, at + WIDTH).sub(bits))
                .lanewise(VectorOperators.ASHR, 31)
                .and(flag)
                .or(flags);
      }
    }
    return IntVector.zero(INTS).or(flags).reduceLanes(VectorOperators.OR);
  }

  /** Here the lanes are rungs, since there are usually more of those than terminals. */
  @Override
  public int grade(float[] loads, int at, int size, int[] ceilings, ModCodThresholds thresholds) {
    int[] steps = thresholds.steps;
    int sum = size * thresholds.totals[thresholds.count];
    for (int rung = 0; rung < thresholds.count; rung += 2 * LANES) {
      IntVector lower = IntVector.fromArray(INTS, ceilings, rung);
      IntVector upper = IntVector.fromArray(INTS, ceilings, rung + LANES);
      IntVector lowerMissed = IntVector.zero(INTS);
      IntVector upperMissed = IntVector.zero(INTS);
      // Not a counted loop, which the compiler would unroll at a loss for so few turns.
      for (int lane = at, left = (1 << size) - 1; left != 0; left >>>= 1, lane++) {
        IntVector bits = IntVector.broadcast(INTS, ModCodThresholds.bits(loads[lane]));
        lowerMissed = lower.sub(bits).lanewise(VectorOperators.LSHR, 31).add(lowerMissed);
        upperMissed = upper.sub(bits).lanewise(VectorOperators.LSHR, 31).add(upperMissed);
      }
      sum -=
          IntVector.fromArray(INTS, steps, rung)
              .mul(lowerMissed)
              .add(IntVector.fromArray(INTS, steps, rung + LANES).mul(upperMissed))
              .reduceLanes(VectorOperators.ADD);
    }
    return sum;
  }

  @Override
  public void efficiencies(
      float[] loads, int at, int size, int[] ceilings, ModCodThresholds thresholds, int[] out) {
    for (int lane = 0; lane < size; lane += LANES) {
      IntVector bits =
          FloatVector.fromArray(FLOATS, loads, at + lane)
              .reinterpretAsInts()
              .and(Integer.MAX_VALUE);
      IntVector lost = IntVector.zero(INTS);
      for (int rung = 0; rung < thresholds.count; rung++) {
        IntVector missed =
            IntVector.broadcast(INTS, ceilings[rung]).sub(bits).lanewise(VectorOperators.ASHR, 31);
        lost = missed.and(thresholds.steps[rung]).add(lost);
      }
      IntVector.broadcast(INTS, thresholds.totals[thresholds.count]).sub(lost).intoArray(out, lane);
    }
  }

  /**
   * Taken as unsigned, the least of ceiling - load belongs to the nearest ceiling at or above the
   * load, and the greatest to the nearest below it. Flipping the sign bit gives that order.
   */
  @Override
  public void bound(
      float[] loads,
      int at,
      int size,
      int[] ceilings,
      ModCodThresholds thresholds,
      int[] bounds,
      int boundsAt) {
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      IntVector flipped =
          FloatVector.fromArray(FLOATS, loads, at + lane).reinterpretAsInts().or(Integer.MIN_VALUE);
      IntVector below = IntVector.broadcast(INTS, -1).sub(flipped);
      IntVector above = IntVector.broadcast(INTS, Integer.MAX_VALUE).sub(flipped);
      for (int rung = 0; rung < thresholds.count; rung++) {
        IntVector gap = IntVector.broadcast(INTS, ceilings[rung]).sub(flipped);
        below = gap.max(below);
        above = gap.min(above);
      }
      IntVector tail = IntVector.fromArray(INTS, TAIL, WIDTH - size + lane);
      flipped.add(below).add(1).and(tail).intoArray(bounds, boundsAt + lane);
      flipped
          .add(above)
          .or(tail.not().lanewise(VectorOperators.LSHR, 1))
          .intoArray(bounds, boundsAt + WIDTH + lane);
    }
  }
}
