package org.beamplan.study.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamplan.files.Json;
import org.beamplan.files.JsonValue;
import org.beamplan.run.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * All that the results in a folder depend on.
 *
 * @param id marks the runs that belong to it
 * @param scenario the scenario's name
 * @param betaMbps the base scenario's β, where a sweep could change it
 */
record Manifest(
    String id, String scenario, Study study, @Nullable Double betaMbps, Provenance provenance) {

  static Manifest read(JsonValue json) {
    json.checkFormatVersion();
    return json.as(Manifest.class, "metric");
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
