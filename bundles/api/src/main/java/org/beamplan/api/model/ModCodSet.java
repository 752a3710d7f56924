package org.beamplan.api.model;

import java.util.List;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The modulations and codings that terminals can receive.
 *
 * <p>Two ModCods, with the margin that the user sets:
 *
 * <pre>{@code
 * public List<Option<?>> options() { return List.of(MARGIN); }
 *
 * public List<ModCod> modCods(Settings settings) {
 *   double marginDb = settings.get(MARGIN);
 *   return List.of(
 *       new ModCod("QPSK 1/2", 0.989, 1.00 + marginDb),
 *       new ModCod("8PSK 3/4", 2.228, 7.91 + marginDb));
 * }
 * }</pre>
 */
@ConsumerType
public interface ModCodSet extends Plugin {
  /** The option by which a set lets users add a margin to its thresholds. */
  Option<Double> MARGIN =
      Option.number("marginDb", "Added to every threshold")
          .unit("dB")
          .between(-30, 30)
          .byDefault(0.0);

  /** At least one ModCod, in any order. A terminal takes the most efficient that it can receive. */
  List<ModCod> modCods(Settings settings);
}
