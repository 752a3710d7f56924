package org.beamplan.modcod.internal;

import java.util.List;
import org.beamplan.api.Settings;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;

/** Adds the user's margin to the thresholds, since a real receiver needs more than an ideal one. */
final class Margin {
  private Margin() {}

  static List<ModCod> add(List<ModCod> ideal, Settings settings) {
    double marginDb = settings.get(ModCodSet.MARGIN);
    return ideal.stream()
        .map(each -> new ModCod(each.name(), each.efficiency(), each.thresholdDb() + marginDb))
        .toList();
  }
}
