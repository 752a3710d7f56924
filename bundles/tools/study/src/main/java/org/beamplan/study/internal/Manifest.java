package org.beamplan.study.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamplan.files.Json;
import org.beamplan.files.JsonValue;
import org.beamplan.files.OldFormats;
import org.beamplan.files.RecordReader;
import org.beamplan.report.study.Study;
import org.beamplan.run.Assumptions;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * All that the results in a study's folder depend on.
 *
 * @param id marks the runs that belong to it
 * @param scenario the scenario's name
 * @param betaMbps the base scenario's β, where a sweep could change it
 * @param slotBetaMbps the same for each slot whose β is another, as with demand by terminal
 * @param assumed those of the scenario before any sweep; null in a folder from before 1.2
 */
record Manifest(
    String id,
    String scenario,
    Study study,
    @Nullable Double betaMbps,
    Map<String, Double> slotBetaMbps,
    List<KpiDefinition> kpiDefinitions,
    Provenance provenance,
    @Nullable Assumptions assumed) {

  static Manifest read(JsonValue json) {
    json.checkFormatVersion();
    return RecordReader.read(OldFormats.manifest(json), Manifest.class, "metric", "assumed");
  }

  Metrics metrics() {
    return new Metrics(kpiDefinitions);
  }

  /** The β that the runs of a slot must use, or null if they find their own. */
  @Nullable Double fixedBetaMbps(String slot) {
    return slotBetaMbps.getOrDefault(slot, betaMbps);
  }

  /** This manifest as the continuation of an earlier one, whose runs it takes over. */
  Manifest continuing(Manifest earlier) {
    return new Manifest(
        earlier.id,
        scenario,
        study,
        betaMbps,
        slotBetaMbps,
        kpiDefinitions,
        earlier.provenance,
        assumed);
  }

  /** What differs from an earlier manifest, a phrase each. The command's words do not count. */
  List<String> changesSince(Manifest earlier) {
    Map<String, String> before = earlier.facts();
    Map<String, String> now = facts();
    return Stream.concat(before.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(fact -> !Objects.equals(before.get(fact), now.get(fact)))
        .map(
            fact ->
                fact
                    + " was "
                    + before.getOrDefault(fact, "absent")
                    + " and is "
                    + now.getOrDefault(fact, "absent"))
        .toList();
  }

  private Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    Json.tree(study)
        .getAsJsonObject()
        .asMap()
        .forEach((key, value) -> facts.put("the study's " + key, value.toString()));
    // The scenario is known by its files, wherever they lie, and the metric changes no run.
    facts.remove("the study's scenario");
    facts.remove("the study's metric");
    provenance
        .inputs()
        .forEach(input -> facts.put("the file " + input.file(), "SHA-256 " + input.sha256()));
    for (Provenance.PluginUse plugin : provenance.plugins()) {
      String name = plugin.kind() + " '" + plugin.id() + "'";
      facts.put("the jar of " + name, "SHA-256 " + plugin.sha256());
      plugin
          .options()
          .forEach((option, value) -> facts.put("option " + option + " of " + name, value));
    }
    if (betaMbps != null) {
      facts.put("the base scenario's betaMbps", betaMbps.toString());
    }
    return facts;
  }
}
