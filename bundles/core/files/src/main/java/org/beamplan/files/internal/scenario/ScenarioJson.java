package org.beamplan.files.internal.scenario;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.Json;
import org.beamplan.files.UserFiles;

/** The JSON file that means the same as a scenario's file together with the caller's settings. */
public final class ScenarioJson {
  private ScenarioJson() {}

  /**
   * The file of a copy whose lists are beams.csv, terminals.csv and demand.csv.
   *
   * @param settings as {@link #withoutOverridden} gives them
   * @param demandIsScaled whether demandScale has been applied to the copy's list
   */
  public static JsonObject of(
      ScenarioKeys keys,
      String name,
      List<OptionSetting> settings,
      List<ColumnChoice> choices,
      PluginCatalog catalog,
      boolean demandIsScaled) {
    JsonObject json = new JsonObject();
    json.addProperty(ScenarioValues.VERSION.name(), keys.version());
    json.addProperty(ScenarioValues.NAME.name(), name);
    keys.description().ifPresent(text -> json.add("description", text));
    keys.find(ScenarioValues.SAFEGUARDS)
        .ifPresent(on -> json.addProperty(ScenarioValues.SAFEGUARDS.name(), on));
    keys.find(ScenarioValues.DEMAND_SCALE)
        .filter(scale -> !demandIsScaled)
        .ifPresent(scale -> json.addProperty(ScenarioValues.DEMAND_SCALE.name(), scale));
    if (!keys.failed().isEmpty()) {
      json.add(ScenarioValues.FAILED.name(), Json.tree(keys.failed()));
    }
    ColumnKeys.LISTS.forEach(list -> json.addProperty(list, list + ".csv"));
    choices.forEach(choice -> add(json, choice, keys));
    for (String section : ScenarioValues.SECTIONS) {
      for (Option<?> option : ScenarioValues.of(section)) {
        if (keys.states(option)) {
          Json.member(json, section)
              .add(
                  option.name(),
                  Json.tree(keys.find(option).map(Object.class::cast).orElse("none")));
        }
      }
    }
    settings.stream()
        .filter(setting -> setting.option().equals(OptionSetting.TYPE))
        .forEach(
            type ->
                Json.member(json, type.kind().word()).addProperty(OptionSetting.TYPE, type.text()));
    settings.stream()
        .filter(setting -> !setting.option().equals(OptionSetting.TYPE))
        .sorted(Comparator.comparing(setting -> setting.id() != null))
        .forEach(setting -> add(json, setting, catalog));
    return json;
  }

  /** In the copy all settings are the file's, so those that the caller's replace must go. */
  public static List<OptionSetting> withoutOverridden(List<OptionSetting> settings) {
    List<OptionSetting> kept = new ArrayList<>();
    for (OptionSetting later : settings) {
      kept.removeIf(
          earlier ->
              earlier.kind() == later.kind()
                  && earlier.option().equals(later.option())
                  && (Objects.equals(earlier.id(), later.id())
                      || (later.id() == null && earlier.source() != later.source())));
      kept.add(later);
    }
    return kept;
  }

  /** An option goes into its kind's section if it means the same there, and else into options. */
  private static void add(JsonObject json, OptionSetting setting, PluginCatalog catalog) {
    String kind = setting.kind().word();
    JsonObject section = json.getAsJsonObject(kind);
    String type = section == null ? "" : section.get(OptionSetting.TYPE).getAsString();
    boolean known =
        catalog.plugins().stream()
            .filter(plugin -> plugin.kind() == setting.kind() && plugin.id().equals(type))
            .flatMap(plugin -> plugin.allOptions().stream())
            .anyMatch(option -> option.name().equals(setting.option()));
    boolean forType =
        setting.id() == null || (type.equals(setting.id()) && !setting.kind().isChosenPerCall());
    if (known && forType) {
      Json.member(json, kind).add(setting.option(), value(setting.text()));
    } else {
      String id = setting.id() == null ? "" : setting.id() + ".";
      Json.member(json, "options").add(kind + "." + id + setting.option(), value(setting.text()));
    }
  }

  private static void add(JsonObject json, ColumnChoice choice, ScenarioKeys keys) {
    String table = choice.table();
    for (Option<Path> list :
        List.of(ScenarioValues.BEAMS, ScenarioValues.TERMINALS, ScenarioValues.DEMAND)) {
      Path file = keys.get(list);
      if (List.of(file, UserFiles.fileOf(file)).stream()
          .anyMatch(path -> String.valueOf(path.getFileName()).equals(choice.table()))) {
        table = list.name();
      }
    }
    ColumnKeys.write(Json.member(json, ColumnKeys.SECTION), table, choice);
  }

  /**
   * Puts a builder's value into the tree: SECTION.NAME into its section, and KIND.ID.OPTION into
   * "options".
   */
  public static void put(JsonObject json, String key, String value) {
    String[] parts = key.split("\\.", -1);
    String section = parts.length > 2 ? "options" : parts[0];
    if (json.has(section) && (parts.length == 1 || !json.get(section).isJsonObject())) {
      throw new InputException(key, "clashes with another value of " + section);
    }
    (parts.length == 1 ? json : Json.member(json, section))
        .addProperty(parts.length == 2 ? parts[1] : key, value);
  }

  private static JsonPrimitive value(String text) {
    if (text.matches("-?(0|[1-9]\\d{0,17})(\\.\\d{1,17})?")
        && new BigDecimal(text).toString().equals(text)) {
      return new JsonPrimitive(new BigDecimal(text));
    }
    return text.matches("true|false")
        ? new JsonPrimitive(Boolean.valueOf(text))
        : new JsonPrimitive(text);
  }
}
