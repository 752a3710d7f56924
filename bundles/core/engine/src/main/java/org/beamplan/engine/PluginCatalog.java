package org.beamplan.engine;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.run.KpiDefinition;

/** The plug-ins that a command works with. It is fixed, so a run never mixes two versions. */
public record PluginCatalog(List<InstalledPlugin> plugins) {
  public PluginCatalog {
    plugins = List.copyOf(plugins);
  }

  /** Plug-ins from the class path, outside any framework. */
  public static PluginCatalog of(Collection<? extends Plugin> plugins) {
    return new PluginCatalog(plugins.stream().map(InstalledPlugin::of).toList());
  }

  /** Whether the other holds the very same plug-ins, with the same configuration. */
  @SuppressWarnings("ReferenceEquality") // A new version of a plug-in may be equal to the old one.
  public boolean sameAs(PluginCatalog other) {
    return plugins.size() == other.plugins.size()
        && IntStream.range(0, plugins.size())
            .allMatch(
                index ->
                    plugins.get(index).plugin() == other.plugins.get(index).plugin()
                        && plugins
                            .get(index)
                            .configuration()
                            .equals(other.plugins.get(index).configuration()));
  }

  /** The ids of a kind, sorted. */
  public List<String> ids(PluginKind kind) {
    return plugins.stream()
        .filter(each -> each.kind() == kind)
        .map(InstalledPlugin::id)
        .sorted()
        .toList();
  }

  /**
   * The plug-in with this id.
   *
   * @throws InputException at the given place, with the known ids
   */
  public InstalledPlugin get(PluginKind kind, String id, String place) {
    return plugins.stream()
        .filter(each -> each.kind() == kind && each.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new InputException(place, UnknownNames.unknown(kind.word(), id, ids(kind))));
  }

  /** The KPIs that are not built in, by id. */
  public List<InstalledPlugin> droppedKpis() {
    return plugins.stream()
        .filter(each -> each.kind() == PluginKind.KPI && !(each.plugin() instanceof StandardKpi))
        .sorted(Comparator.comparing(InstalledPlugin::id))
        .toList();
  }

  /** The KPIs of every result: the built-in ones in their own order, and then the dropped ones. */
  public List<KpiDefinition> kpiDefinitions() {
    return Stream.concat(
            Stream.of(StandardKpi.values()), droppedKpis().stream().map(kpi -> (Kpi) kpi.plugin()))
        .map(KpiDefinition::of)
        .toList();
  }

  /** Whether the setting gives a value to an option that is a path. */
  public boolean isPath(OptionSetting setting) {
    return plugins.stream()
        .filter(plugin -> PluginSettings.concerns(setting, plugin))
        .flatMap(plugin -> plugin.options().stream())
        .anyMatch(option -> option.name().equals(setting.option()) && option.type() == Path.class);
  }
}
