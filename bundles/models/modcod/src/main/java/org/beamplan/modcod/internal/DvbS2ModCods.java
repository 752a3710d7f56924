package org.beamplan.modcod.internal;

import java.util.List;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.osgi.service.component.annotations.Component;

/**
 * The ModCods of ETSI EN 302 307-1, table 13: normal frames without pilots, at their ideal Es/N0.
 */
@Component
public final class DvbS2ModCods extends DeclaredPlugin implements ModCodSet {
  static final List<ModCod> IDEAL =
      List.of(
          new ModCod("QPSK 1/4", 0.490243, -2.35),
          new ModCod("QPSK 1/3", 0.656448, -1.24),
          new ModCod("QPSK 2/5", 0.789412, -0.30),
          new ModCod("QPSK 1/2", 0.988858, 1.00),
          new ModCod("QPSK 3/5", 1.188304, 2.23),
          new ModCod("QPSK 2/3", 1.322253, 3.10),
          new ModCod("QPSK 3/4", 1.487473, 4.03),
          new ModCod("QPSK 4/5", 1.587196, 4.68),
          new ModCod("QPSK 5/6", 1.654663, 5.18),
          new ModCod("QPSK 8/9", 1.766451, 6.20),
          new ModCod("QPSK 9/10", 1.788612, 6.42),
          new ModCod("8PSK 3/5", 1.779991, 5.50),
          new ModCod("8PSK 2/3", 1.980636, 6.62),
          new ModCod("8PSK 3/4", 2.228124, 7.91),
          new ModCod("8PSK 5/6", 2.478562, 9.35),
          new ModCod("8PSK 8/9", 2.646012, 10.69),
          new ModCod("8PSK 9/10", 2.679207, 10.98),
          new ModCod("16APSK 2/3", 2.637201, 8.97),
          new ModCod("16APSK 3/4", 2.966728, 10.21),
          new ModCod("16APSK 4/5", 3.165623, 11.03),
          new ModCod("16APSK 5/6", 3.300184, 11.61),
          new ModCod("16APSK 8/9", 3.523143, 12.89),
          new ModCod("16APSK 9/10", 3.567342, 13.13),
          new ModCod("32APSK 3/4", 3.703295, 12.73),
          new ModCod("32APSK 4/5", 3.951571, 13.64),
          new ModCod("32APSK 5/6", 4.119540, 14.28),
          new ModCod("32APSK 8/9", 4.397854, 15.69),
          new ModCod("32APSK 9/10", 4.453027, 16.05));

  public DvbS2ModCods() {
    super("dvb-s2", "The 28 ModCods of DVB-S2", MARGIN);
  }

  @Override
  public List<ModCod> modCods(Settings settings) {
    return withMargin(IDEAL, settings);
  }

  /**
   * Adds the user's margin to the thresholds, since a real receiver needs more than an ideal one.
   */
  static List<ModCod> withMargin(List<ModCod> ideal, Settings settings) {
    double marginDb = settings.get(MARGIN);
    return ideal.stream()
        .map(each -> new ModCod(each.name(), each.efficiency(), each.thresholdDb() + marginDb))
        .toList();
  }
}
