package org.beamplan.engine.internal;

import java.util.Arrays;
import java.util.List;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.engine.StandardKpi;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Registers each built-in KPI as a service, just as a dropped bundle registers its own. */
@Component(
    immediate = true,
    service = {})
public final class StandardKpiServices {
  private final List<ServiceRegistration<Kpi>> registrations;

  /** Called by Declarative Services. */
  @Activate
  public StandardKpiServices(BundleContext context) {
    registrations =
        Arrays.stream(StandardKpi.values())
            .map(kpi -> context.registerService(Kpi.class, kpi, null))
            .toList();
  }

  @Deactivate
  void deactivate() {
    registrations.forEach(ServiceRegistration::unregister);
  }
}
