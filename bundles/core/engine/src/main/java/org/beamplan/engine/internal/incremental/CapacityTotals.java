package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import org.beamplan.api.search.BeamSum;
import org.beamplan.engine.ContextLoader;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.jspecify.annotations.Nullable;

/** Turns changes in the beams' summed efficiencies into the objective's own score. */
final class CapacityTotals {
  /** By beam, as of the last {@link #score}. */
  final double[] offeredMbps;

  /** The beams whose capacity the move under way changes. */
  final IndexSet changed;

  private final ScoreFunction scoring;
  private final @Nullable BeamSum beamSum;
  private final double[] mbpsPerUnit;
  private final long[] keptUnits;
  private final long[] units;
  private final double[] keptTerms;
  private final double[] terms;
  private final ContextLoader loader;
  private final @Nullable FloorPenalty floors;
  private final @Nullable MarginLedger margins;

  /** Null under the exact model, which tells the ledger of its margins. */
  private @Nullable CoarseMargins guessedMargins;

  /** How many of the changed beams have been scored. */
  private int scored;

  private double keptSum;
  private double sum;

  CapacityTotals(
      PayloadTables tables,
      ScoreFunction scoring,
      @Nullable FloorPenalty floors,
      @Nullable MarginLedger margins) {
    this.floors = floors;
    this.margins = margins;
    loader = ContextLoader.atEveryMove(scoring.objective());
    this.scoring = scoring;
    beamSum = scoring.scorer() instanceof BeamSum parts ? parts : null;
    int beams = tables.wiring().beams();
    mbpsPerUnit = new double[beams];
    offeredMbps = new double[beams];
    keptUnits = new long[beams];
    units = new long[beams];
    keptTerms = new double[beams];
    terms = new double[beams];
    changed = new IndexSet(beams);
  }

  /** Counts every beam afresh, by this model. Call {@link #recount} afterwards. */
  void countBy(InterferenceModel model, @Nullable CoarseMargins guessed) {
    guessedMargins = guessed;
    Arrays.setAll(mbpsPerUnit, model::mbpsPerUnit);
    Arrays.fill(units, 0);
    model.start();
  }

  /** Changes a beam that has not been scored since the last keep or undo. */
  void add(int beam, long change) {
    changed.add(beam);
    units[beam] += change;
  }

  /** The same, but a change of 0 does not cause the beam to be scored again. */
  void addUnlessZero(int beam, long change) {
    changed.addIf(beam, (int) ((change | -change) >>> 63));
    units[beam] += change;
  }

  /** The score with all changes so far. */
  double score(double dcPowerW) {
    if (margins != null) {
      margins.count();
    }
    ClassLoader before = loader.enter();
    try {
      double total = sum;
      for (int position = scored; position < changed.size(); position++) {
        int beam = changed.get(position);
        double offered = units[beam] * mbpsPerUnit[beam];
        if (floors != null) {
          floors.setCapacity(beam, offered);
        }
        if (guessedMargins != null) {
          guessedMargins.note(beam, units[beam]);
        }
        offeredMbps[beam] = offered;
        if (beamSum != null) {
          terms[beam] = beamSum.term(beam, offeredMbps[beam]);
          total += terms[beam] - keptTerms[beam];
        }
      }
      sum = total;
      scored = changed.size();
      return beamSum != null
          ? beamSum.total(total, dcPowerW)
          : scoring.scorer().score(offeredMbps, dcPowerW);
    } catch (Throwable e) {
      throw PluginFault.blame(scoring.objective(), e);
    } finally {
      loader.leave(before);
    }
  }

  /** Keeps all changes and sums the terms afresh. */
  double recount(double dcPowerW) {
    keep();
    Arrays.fill(keptTerms, 0);
    sum = 0;
    for (int beam = 0; beam < units.length; beam++) {
      changed.add(beam);
    }
    double score = score(dcPowerW);
    keep();
    if (floors != null) {
      floors.sumCosts();
    }
    return score;
  }

  void keep() {
    for (int position = 0; position < changed.size(); position++) {
      int beam = changed.get(position);
      keptUnits[beam] = units[beam];
      keptTerms[beam] = terms[beam];
    }
    if (floors != null) {
      floors.keep();
    }
    if (margins != null) {
      margins.keep();
    }
    keptSum = sum;
    scored = 0;
    changed.clear();
  }

  void undo() {
    for (int position = 0; position < changed.size(); position++) {
      int beam = changed.get(position);
      units[beam] = keptUnits[beam];
      offeredMbps[beam] = units[beam] * mbpsPerUnit[beam];
    }
    if (floors != null) {
      floors.undo();
    }
    if (margins != null) {
      margins.undo();
    }
    sum = keptSum;
    scored = 0;
    changed.clear();
  }
}
