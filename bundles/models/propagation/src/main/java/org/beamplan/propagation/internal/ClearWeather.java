package org.beamplan.propagation.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Sky;
import org.beamplan.api.model.Weather;
import org.beamplan.api.scenario.Scenario;
import org.osgi.service.component.annotations.Component;

/** The weather that never fades a link. */
@Component
public final class ClearWeather extends DeclaredPlugin implements Weather {
  public ClearWeather() {
    super("clear", "No fade at any time");
  }

  @Override
  public Sky sky(Scenario scenario, Settings settings) {
    return Sky.CLEAR;
  }
}
