package org.beamplan.engine.internal.incremental;

import static org.beamplan.api.search.PlanView.NONE;

import org.beamplan.api.search.Forecast;
import org.beamplan.engine.internal.link.PayloadTables;

/**
 * Works out, for every beam of one TWTA on every chunk, what it would carry there and what its
 * interference would cost. A move's gain is then a sum of a few entries. The TWTA's own beams count
 * by their scores, and all others by a price on their capacity.
 */
final class TwtaForecast implements Forecast {
  /** A beam's price is the slope of its score over so much more and less capacity. */
  private static final double PRICE_SPAN = 0.03;

  /**
   * A little less power wins back this share of what the same part of switching off would, since
   * interference costs less and less as it grows.
   */
  private static final double MARGINAL_HARM = 0.8;

  private final CoarseInterference model;
  private final PendingMove move;
  private final PayloadTables tables;
  private final double[] offeredMbps;
  private final BeamScores scores;
  private final int chunks;

  /** By beam: its part of the score under the kept plan, and what one more unit would add. */
  private final double[] keptScores;

  private final double[] prices;

  /** By beam, where its chunks begin in the next two arrays. */
  private final int[] rowOf;

  private final double[] carriedMbps;

  /** The other TWTAs' gain if the beam leaves the chunk that it holds, or else if it takes it. */
  private final double[] othersGain;

  private final Level fewer;
  private final Level more;
  private int twta;

  /** The TWTA with its power shared among one chunk fewer or more, but all chunks left in place. */
  private final class Level {
    private final int chunksAdded;
    private final double[] mbps = new double[offeredMbps.length];
    private double densityRatio;
    private double gain;

    Level(int chunksAdded) {
      this.chunksAdded = chunksAdded;
    }

    /** The harm is what the other TWTAs would gain if this one were off. */
    void update(double keptDensity, double harm) {
      int point = move.points[twta];
      int inUse = Math.max(1, Math.min(chunks, move.inUse[twta] + chunksAdded));
      double density = tables.density(twta, point, inUse);
      densityRatio = keptDensity > 0 ? density / keptDensity : 1;
      int[] beams = tables.wiring().beamsOf(twta);
      for (int beam : beams) {
        mbps[beam] = 0;
      }
      for (int chunk = 0; chunk < chunks; chunk++) {
        int beam = holder(chunk);
        if (beam != NONE) {
          mbps[beam] += model.carriedMbps(beam, chunk, (float) (1 / density));
        }
      }
      double addedW = tables.dcW(twta, point, inUse) - tables.dcW(twta, point, move.inUse[twta]);
      gain = MARGINAL_HARM * harm * (1 - densityRatio) + scores.perWatt() * addedW;
      for (int beam : beams) {
        gain += scores.at(beam, mbps[beam]) - keptScores[beam];
      }
    }

    /** The gain if it is this beam that frees or takes the chunk. */
    double gainBy(int beam, int chunk) {
      double fading = offeredMbps[beam] > 0 ? mbps[beam] / offeredMbps[beam] : 1;
      double added = chunksAdded * fading * carriedMbps[rowOf[beam] + chunk];
      double own = scores.at(beam, mbps[beam] + added) - scores.at(beam, mbps[beam]);
      return gain + own + densityRatio * othersGain[rowOf[beam] + chunk];
    }
  }

  /** It follows these capacities, which are the evaluator's own. */
  TwtaForecast(
      CoarseInterference model,
      PendingMove move,
      PayloadTables tables,
      double[] offeredMbps,
      BeamScores scores) {
    this.model = model;
    this.move = move;
    this.tables = tables;
    this.offeredMbps = offeredMbps;
    this.scores = scores;
    chunks = move.chunks;
    keptScores = new double[offeredMbps.length];
    prices = new double[offeredMbps.length];
    rowOf = new int[offeredMbps.length];
    int rows = 0;
    for (int each = 0; each < move.points.length; each++) {
      int[] beams = tables.wiring().beamsOf(each);
      rows = Math.max(rows, beams.length);
      for (int row = 0; row < beams.length; row++) {
        rowOf[beams[row]] = row * chunks;
      }
    }
    carriedMbps = new double[rows * chunks];
    othersGain = new double[rows * chunks];
    fewer = new Level(-1);
    more = new Level(1);
  }

  /** Prices every beam afresh, between two moves. */
  void priceAll() {
    scores.linearise(offeredMbps, move.dcW());
    for (int beam = 0; beam < prices.length; beam++) {
      price(beam);
    }
  }

  /** Follows a change in the beam's kept capacity. */
  void price(int beam) {
    double span = PRICE_SPAN * offeredMbps[beam];
    double rise =
        scores.at(beam, offeredMbps[beam] + span) - scores.at(beam, offeredMbps[beam] - span);
    prices[beam] = span == 0 ? 0 : rise / (2 * span) * model.mbpsPerUnit(beam);
  }

  /** From now on it forecasts the moves of this TWTA. */
  void turnTo(int twta) {
    this.twta = twta;
    double density = tables.density(twta, move.points[twta], Math.max(1, move.inUse[twta]));
    double harm = 0;
    for (int beam : tables.wiring().beamsOf(twta)) {
      harm += fillRow(beam, (float) density);
    }
    fewer.update(density, harm);
    more.update(density, harm);
  }

  /** Returns what the other TWTAs would gain if the beam left all its chunks. */
  private double fillRow(int beam, float density) {
    keptScores[beam] = scores.at(beam, offeredMbps[beam]);
    double harm = 0;
    for (int chunk = 0; chunk < chunks; chunk++) {
      boolean holds = holder(chunk) == beam;
      double gain = model.victimsGain(beam, chunk, holds ? -density : density, prices);
      carriedMbps[rowOf[beam] + chunk] = model.carriedMbps(beam, chunk, 1 / density);
      othersGain[rowOf[beam] + chunk] = gain;
      harm += holds ? gain : 0;
    }
    return harm;
  }

  private int holder(int chunk) {
    return move.holder(twta, chunk);
  }

  @Override
  public double ofAssign(int chunk, int beam) {
    move.requireFed(twta, beam);
    int from = holder(chunk);
    if (from == beam) {
      return 0;
    }
    if (from == NONE || beam == NONE) {
      return from == NONE ? more.gainBy(beam, chunk) : fewer.gainBy(from, chunk);
    }
    int lost = rowOf[from] + chunk;
    int won = rowOf[beam] + chunk;
    double own = ownGain(from, -carriedMbps[lost]) + ownGain(beam, carriedMbps[won]);
    return own + othersGain[lost] + othersGain[won];
  }

  @Override
  public double ofSwap(int one, int other) {
    int first = holder(one);
    int second = holder(other);
    return first == second ? 0 : shift(first, one, other) + shift(second, other, one);
  }

  /** The gain if the beam goes from one chunk to another. */
  private double shift(int beam, int from, int to) {
    if (beam == NONE) {
      return 0;
    }
    int lost = rowOf[beam] + from;
    int won = rowOf[beam] + to;
    return ownGain(beam, carriedMbps[won] - carriedMbps[lost]) + othersGain[lost] + othersGain[won];
  }

  private double ownGain(int beam, double addedMbps) {
    return scores.at(beam, offeredMbps[beam] + addedMbps) - keptScores[beam];
  }
}
