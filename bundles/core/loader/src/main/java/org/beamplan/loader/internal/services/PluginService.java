package org.beamplan.loader.internal.services;

import java.util.Arrays;
import java.util.List;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginKind;
import org.osgi.framework.Bundle;

/**
 * A registered plug-in service that has been checked.
 *
 * @param serviceId differs between any two versions of a plug-in
 */
public record PluginService(InstalledPlugin plugin, Bundle bundle, long serviceId) {

  /** The kinds among a service's interfaces. */
  static List<PluginKind> kinds(String[] interfaces) {
    List<String> names = List.of(interfaces);
    return Arrays.stream(PluginKind.values())
        .filter(kind -> names.contains(kind.service().getName()))
        .toList();
  }

  /** Such as "optimizer 'fast'"; no two plug-ins in service have the same. */
  public String title() {
    return plugin.toString();
  }
}
