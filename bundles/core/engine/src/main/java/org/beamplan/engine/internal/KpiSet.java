package org.beamplan.engine.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.internal.settings.PluginChoices;
import org.beamplan.engine.internal.settings.PluginSettings;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Warning;

/**
 * The installed KPIs with their settings: the built-in ones in their own order, then the others.
 */
final class KpiSet {
  private final List<PluginSettings> dropped;

  KpiSet(PluginChoices choices) {
    dropped =
        choices.installed().stream()
            .filter(
                each -> each.kind() == PluginKind.KPI && !(each.plugin() instanceof StandardKpi))
            .sorted(Comparator.comparing(InstalledPlugin::id))
            .map(choices::settings)
            .toList();
  }

  /** The KPIs that are not built in, which a result names among its plug-ins. */
  List<PluginSettings> dropped() {
    return dropped;
  }

  List<KpiDefinition> definitions() {
    return Stream.concat(Arrays.stream(StandardKpi.values()), dropped.stream().map(KpiSet::kpi))
        .map(KpiDefinition::of)
        .toList();
  }

  /**
   * The values by id. A KPI that fails is left out with a warning, so that the plan is not lost.
   */
  Map<String, Double> values(PlanOutcome plan, Consumer<Warning> warnings) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (StandardKpi kpi : StandardKpi.values()) {
      values.put(kpi.id(), kpi.value(plan));
    }
    for (PluginSettings settings : dropped) {
      try {
        double value = settings.ask(() -> kpi(settings).value(plan, settings));
        if (!Double.isFinite(value)) {
          throw new PluginFault(settings.plugin(), "returned " + value + "; a KPI must be finite");
        }
        values.put(settings.plugin().id(), value);
      } catch (PluginFault | InputException e) {
        warnings.accept(
            Warning.of(
                Warning.Kind.PLUGIN,
                e.getMessage() + ". The result lacks the KPI " + settings.plugin().id()));
      }
    }
    return values;
  }

  private static Kpi kpi(PluginSettings settings) {
    return (Kpi) settings.plugin().plugin();
  }
}
