package org.beamplan.propagation.internal;

import java.util.Collections;
import java.util.List;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.scenario.Scenario;
import org.osgi.service.component.annotations.Component;

/** No fade: the scenario's {@code lossDb} and G/T already describe a clear sky. */
@Component
public final class ClearSky extends DeclaredPlugin implements Propagation {

  public ClearSky() {
    super("clear-sky", "No loss beyond the path and the scenario's lossDb");
  }

  @Override
  public List<Fade> fades(Scenario scenario, Settings settings) {
    return Collections.nCopies(scenario.terminals().size(), Fade.NONE);
  }
}
