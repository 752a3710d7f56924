package org.beamplan.modcod.internal;

import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.osgi.service.component.annotations.Component;

/** The ModCods of ETSI EN 302 307-2, table 20a, at their ideal Es/N0, and those of DVB-S2. */
@Component
public final class DvbS2xModCods extends DeclaredPlugin implements ModCodSet {
  private static final List<ModCod> IDEAL =
      List.of(
          new ModCod("QPSK 2/9", 0.434841, -2.85),
          new ModCod("QPSK 13/45", 0.567805, -2.03),
          new ModCod("QPSK 9/20", 0.889135, 0.22),
          new ModCod("QPSK 11/20", 1.088581, 1.45),
          new ModCod("8APSK 5/9-L", 1.647211, 4.73),
          new ModCod("8APSK 26/45-L", 1.713601, 5.13),
          new ModCod("8PSK 23/36", 1.896173, 6.12),
          new ModCod("8PSK 25/36", 2.062148, 7.02),
          new ModCod("8PSK 13/18", 2.145136, 7.49),
          new ModCod("16APSK 1/2-L", 1.972253, 5.97),
          new ModCod("16APSK 8/15-L", 2.104850, 6.55),
          new ModCod("16APSK 5/9-L", 2.193247, 6.84),
          new ModCod("16APSK 26/45", 2.281645, 7.51),
          new ModCod("16APSK 3/5", 2.370043, 7.80),
          new ModCod("16APSK 3/5-L", 2.370043, 7.41),
          new ModCod("16APSK 28/45", 2.458441, 8.10),
          new ModCod("16APSK 23/36", 2.524739, 8.38),
          new ModCod("16APSK 2/3-L", 2.635236, 8.43),
          new ModCod("16APSK 25/36", 2.745734, 9.27),
          new ModCod("16APSK 13/18", 2.856231, 9.71),
          new ModCod("16APSK 7/9", 3.077225, 10.65),
          new ModCod("16APSK 77/90", 3.386618, 11.99),
          new ModCod("32APSK 2/3-L", 3.291954, 11.10),
          new ModCod("32APSK 32/45", 3.510192, 11.75),
          new ModCod("32APSK 11/15", 3.620536, 12.17),
          new ModCod("32APSK 7/9", 3.841226, 13.05),
          new ModCod("64APSK 32/45-L", 4.206428, 13.98),
          new ModCod("64APSK 11/15", 4.338659, 14.81),
          new ModCod("64APSK 7/9", 4.603122, 15.47),
          new ModCod("64APSK 4/5", 4.735354, 15.87),
          new ModCod("64APSK 5/6", 4.936639, 16.55),
          new ModCod("128APSK 3/4", 5.163248, 17.73),
          new ModCod("128APSK 7/9", 5.355556, 18.53),
          new ModCod("256APSK 29/45-L", 5.065690, 16.98),
          new ModCod("256APSK 2/3-L", 5.241514, 17.24),
          new ModCod("256APSK 31/45-L", 5.417338, 18.10),
          new ModCod("256APSK 32/45", 5.593162, 18.59),
          new ModCod("256APSK 11/15-L", 5.768987, 18.84),
          new ModCod("256APSK 3/4", 5.900855, 19.57));

  public DvbS2xModCods() {
    super("dvb-s2x", "The 39 ModCods of DVB-S2X and the 28 of DVB-S2", MARGIN);
  }

  @Override
  public List<ModCod> modCods(Settings settings) {
    return DvbS2ModCods.withMargin(
        Stream.concat(DvbS2ModCods.IDEAL.stream(), IDEAL.stream()).toList(), settings);
  }
}
