package org.beamplan.designers.internal;

import java.util.Arrays;
import org.beamplan.api.Settings;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Designer;
import org.beamplan.api.search.Demand;
import org.osgi.service.component.annotations.Component;

/** The baseline: gives every TWTA about the same demand, in each slot. It makes no trial. */
@Component
public final class BalancedDesigner implements Designer {
  @Override
  public String id() {
    return "balanced";
  }

  @Override
  public String description() {
    return "Gives every TWTA about the same demand in each slot";
  }

  @Override
  public ConnectionMatrix design(DesignTask task, Settings settings) {
    return balance(task);
  }

  /**
   * The wiring with the least sum of squared loads over the TWTAs and slots, as far as a descent
   * finds it.
   */
  static ConnectionMatrix balance(DesignTask task) {
    Demand[] demands = task.slots().stream().map(DesignSlot::demand).toArray(Demand[]::new);
    return new Reassignment(task)
        .improve(
            task.start(),
            others -> {
              double[] loads = new double[demands.length];
              Arrays.setAll(
                  loads,
                  slot -> Arrays.stream(others).mapToDouble(demands[slot]::requestedMbps).sum());
              return beam -> {
                double value = 0;
                for (int slot = 0; slot < loads.length; slot++) {
                  double load = loads[slot] + demands[slot].requestedMbps(beam);
                  value -= load * load;
                }
                return value;
              };
            });
  }
}
