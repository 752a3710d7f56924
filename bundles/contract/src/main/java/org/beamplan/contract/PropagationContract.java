package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.Propagation;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for a {@link Propagation} model.
 *
 * <pre>{@code
 * class GasAbsorptionTest extends PropagationContract {
 *   protected Propagation plugin() { return new GasAbsorption(); }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class PropagationContract extends PluginContract<Propagation> {
  /** For subclasses. */
  protected PropagationContract() {}

  @Test
  final void fadesEveryTerminalAndAmplifiesNone() {
    List<Fade> fades = plugin().fades(scenario(), settings());
    assertEquals(
        scenario().terminals().size(), fades.size(), "there must be a fade for each terminal");
    for (Fade fade : fades) {
      assertWithin(0, 1000, fade.attenuationDb(), "attenuationDb");
      assertWithin(0, 100, fade.noiseRiseDb(), "noiseRiseDb");
    }
  }

  @Test
  final void isRepeatable() {
    Propagation propagation = plugin();
    assertRepeatable(() -> propagation.fades(scenario(), settings()));
  }

  @Test
  final void carriesTraffic() {
    assertCarriesTraffic();
  }
}
