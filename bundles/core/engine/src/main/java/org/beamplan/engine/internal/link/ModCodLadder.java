package org.beamplan.engine.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.beamplan.api.model.ModCod;

/** The ModCods that are ever the best choice, with rising thresholds and rising efficiency. */
public final class ModCodLadder {
  /** The rung of a terminal that receives nothing. */
  public static final int NONE = -1;

  private final List<ModCod> rungs = new ArrayList<>();
  private final double[] thresholds;

  /** Drops each ModCod that a more robust one equals or beats. */
  public ModCodLadder(List<ModCod> modCods) {
    List<ModCod> sorted = new ArrayList<>(modCods);
    sorted.sort(
        Comparator.comparingDouble(ModCod::thresholdDb)
            .thenComparingDouble(modCod -> -modCod.efficiency()));
    for (ModCod modCod : sorted) {
      if (modCod.efficiency() > efficiency(rungs.size() - 1)) {
        rungs.add(modCod);
      }
    }
    thresholds = rungs.stream().mapToDouble(rung -> Decibels.ratio(rung.thresholdDb())).toArray();
  }

  /** The number of rungs. */
  public int size() {
    return rungs.size();
  }

  /** The ModCod on a rung. */
  public ModCod modCod(int rung) {
    return rungs.get(rung);
  }

  /** The least SINR of a rung, as a ratio. */
  public double threshold(int rung) {
    return thresholds[rung];
  }

  /** Bits per symbol on a rung; 0 for {@link #NONE}. */
  public double efficiency(int rung) {
    return rung == NONE ? 0 : rungs.get(rung).efficiency();
  }

  /** The highest rung that the SINR reaches, or {@link #NONE}. */
  public int rung(double sinr) {
    int found = Arrays.binarySearch(thresholds, sinr);
    return found >= 0 ? found : -found - 2;
  }
}
