package org.beamplan.designers.internal;

import java.util.stream.IntStream;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Designer;
import org.osgi.service.component.annotations.Component;

/** The baseline: gives every TWTA about the same demand, in each slot. It makes no trial. */
@Component
public final class BalancedDesigner extends DeclaredPlugin implements Designer {

  public BalancedDesigner() {
    super("balanced", "Gives every TWTA about the same demand in each slot");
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
    double[][] demands =
        task.slots().stream()
            .map(
                slot ->
                    IntStream.range(0, slot.demand().beams())
                        .mapToDouble(slot.demand()::requestedMbps)
                        .toArray())
            .toArray(double[][]::new);
    return new Reassignment(task)
        .improve(task.start(), new LoadBalance(demands, load -> load * load));
  }
}
