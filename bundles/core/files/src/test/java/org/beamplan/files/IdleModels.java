package org.beamplan.files;

import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.Option;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;

/** Models that have the options of the built-in ones and read nothing. */
final class IdleModels {
  static final PluginCatalog CATALOG =
      new PluginCatalog(
          List.of(
              model(PluginKind.ANTENNA, "gain-table", "file"),
              model(PluginKind.ANTENNA, "aperture", "diameterM"),
              model(PluginKind.AMPLIFIER, "table", "file", "saturationW", "powerSharing"),
              model(PluginKind.AMPLIFIER, "saleh"),
              model(PluginKind.MODCOD, "dvb-s2", "marginDb")));

  private IdleModels() {}

  private static InstalledPlugin model(PluginKind kind, String id, String... names) {
    List<Option<?>> options =
        Stream.of(names).<Option<?>>map(name -> Option.text(name, name).optional()).toList();
    return new InstalledPlugin(kind, id, id, null, options, null, List.of(), () -> true);
  }
}
