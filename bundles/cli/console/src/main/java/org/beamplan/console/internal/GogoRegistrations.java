package org.beamplan.console.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** The services through which Gogo finds commands, for as long as a shell is open. */
final class GogoRegistrations implements AutoCloseable {
  private final BundleContext context;
  private final List<ServiceRegistration<?>> all = new ArrayList<>();

  GogoRegistrations(BundleContext context) {
    this.context = context;
  }

  /** One command. */
  void function(String scope, String name, Function function) {
    methods(scope, function, name);
  }

  /** Commands that are methods of the target. */
  void methods(String scope, Object target, String... names) {
    Map<String, Object> properties =
        Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, names);
    all.add(context.registerService(Object.class, target, FrameworkUtil.asDictionary(properties)));
  }

  void converter(Converter converter) {
    all.add(context.registerService(Converter.class, converter, null));
  }

  @Override
  public void close() {
    try {
      all.forEach(ServiceRegistration::unregister);
    } catch (IllegalStateException ignored) {
      // The bundle was stopped, which has unregistered them all.
    }
  }
}
