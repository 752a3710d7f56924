package org.beamplan.propagation.internal;

import java.util.List;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.scenario.Scenario;
import org.osgi.service.component.annotations.Component;

/** Gives each terminal the worst rain fade that it meets within the chosen availability. */
@Component
public final class Rain extends DeclaredPlugin implements Propagation {
  private static final Option<Double> AVAILABILITY =
      Option.number("availabilityPercent", "Part of an average year in which the fade is no worse")
          .unit("%")
          .between(95, 99.999)
          .byDefault(99.5);

  public Rain() {
    super(
        "rain",
        "Rain fade after ITU-R P.618-13 and P.838-3, with the rise in sky noise",
        Climate.options(AVAILABILITY));
  }

  @Override
  public List<Fade> fades(Scenario scenario, Settings settings) {
    double percent = 100 - settings.get(AVAILABILITY);
    SkyNoise noise = SkyNoise.of(settings);
    return Climate.paths(scenario, settings, "propagation").stream()
        .map(path -> noise.fade(path.attenuationsDb().applyAsDouble(percent)))
        .toList();
  }
}
