package org.beamplan.loader.internal.services;

import java.util.Arrays;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.api.Problem;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCheck;
import org.beamplan.engine.PluginKind;
import org.beamplan.loader.FileState;
import org.beamplan.loader.internal.jars.JarRefusal;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;

/** A registered plug-in service whose id, description and options have been read and are sound. */
public record PluginService(
    PluginKind kind,
    String id,
    String description,
    List<Option<?>> options,
    Plugin plugin,
    ServiceReference<?> reference,
    Bundle bundle,
    InstalledPlugin.Origin origin) {

  /** The kinds among a service's interfaces. */
  static List<PluginKind> kinds(String[] interfaces) {
    List<String> names = List.of(interfaces);
    return Arrays.stream(PluginKind.values())
        .filter(kind -> names.contains(kind.service().getName()))
        .toList();
  }

  /** Asks a plug-in what it is. This runs its code. */
  public static PluginService read(
      PluginKind kind,
      Plugin plugin,
      ServiceReference<?> reference,
      Bundle bundle,
      InstalledPlugin.Origin origin)
      throws JarRefusal {
    try {
      PluginCheck.Declaration declared = PluginCheck.of(kind, plugin);
      return new PluginService(
          kind,
          declared.id(),
          declared.description(),
          declared.options(),
          plugin,
          reference,
          bundle,
          origin);
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      throw new JarRefusal(FileState.INVALID_PLUGIN, problem.place() + "." + problem.cause());
    }
  }

  /** Such as "optimizer 'fast'"; no two plug-ins in service have the same. */
  public String title() {
    return kind.word() + " '" + id + "'";
  }

  /** Whether the service is still registered. */
  public boolean present() {
    return reference.getBundle() != null;
  }

  public InstalledPlugin installed(List<OptionSetting> configuration) {
    return new InstalledPlugin(kind, id, plugin, options, origin, configuration, this::present);
  }
}
