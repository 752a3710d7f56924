package org.beamplan.engine.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.Problems;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.UnknownNames;

/** Which plug-ins a scenario and a command choose, and with which settings. */
public record PluginChoices(ScenarioInput input, PluginCatalog catalog) {

  /** The setting that chooses the kind's plug-in, if there is one. */
  public Optional<OptionSetting> type(PluginKind kind) {
    return lastType(kind)
        .filter(
            type ->
                kind != PluginKind.WEATHER
                    || steadyRain()
                        .filter(rain -> rain.source().compareTo(type.source()) > 0)
                        .isEmpty());
  }

  private Optional<OptionSetting> lastType(PluginKind kind) {
    return input.settings().stream()
        .filter(setting -> setting.kind() == kind && setting.option().equals(OptionSetting.TYPE))
        .sorted(Comparator.comparing(OptionSetting::source))
        .reduce((earlier, later) -> later);
  }

  /**
   * The choice of the propagation "rain". If a command makes it, it replaces the scenario's
   * weather.
   */
  private Optional<OptionSetting> steadyRain() {
    return lastType(PluginKind.PROPAGATION).filter(type -> type.text().equals("rain"));
  }

  /** Refuses the propagation "rain" together with any weather but the clear one. */
  public void checkRainCountsOnce() {
    type(PluginKind.WEATHER)
        .filter(type -> steadyRain().isPresent() && !type.text().equals("clear"))
        .ifPresent(
            type -> {
              throw new InputException(
                  type.place(),
                  "the weather '"
                      + type.text()
                      + "' and the propagation 'rain' would count the rain twice. Keep the weather, to plan for a clear sky and keep the links in rain; or keep the propagation, to plan for a steady fade");
            });
  }

  /** The id used where a command names none. */
  public String defaultId(PluginKind kind) {
    return type(kind)
        .map(OptionSetting::text)
        .or(kind::defaultId)
        .orElseThrow(
            () ->
                new InputException(
                    input.place(),
                    kind.word()
                        + ".type is missing; choose one of "
                        + String.join(", ", catalog.ids(kind))));
  }

  /** The plug-in with the named id, or the default one if none is named. */
  public InstalledPlugin plugin(PluginKind kind, List<String> named) {
    return atMostOne(kind.word(), named)
        .map(id -> catalog.get(kind, id, input.caller().field(kind.word())))
        .orElseGet(
            () ->
                catalog.get(
                    kind,
                    defaultId(kind),
                    type(kind).map(OptionSetting::place).orElse(input.place())));
  }

  /** The value of a request's field, where a single run is asked for. */
  public Optional<String> atMostOne(String field, List<String> values) {
    if (values.size() > 1) {
      throw new InputException(
          input.caller().field(field),
          "takes one value here, but has "
              + String.join(", ", values)
              + "; a comparison takes several");
    }
    return values.stream().findFirst();
  }

  /** The plug-in's settings. */
  public PluginSettings settings(InstalledPlugin plugin) {
    return new PluginSettings(plugin, input.settings(), input.inputs(), input.caller());
  }

  /**
   * Notes every setting that would be lost in silence. The command's must reach a plug-in in use.
   * The scenario's may be meant for another command, so any installed plug-in will do.
   */
  public void checkAllReach(Collection<InstalledPlugin> inUse, Problems problems) {
    for (OptionSetting setting : input.settings()) {
      if (setting.option().equals(OptionSetting.TYPE)) {
        problems.attempt(() -> checkType(setting));
      } else if (!isForUnknownType(setting)) {
        problems.attempt(
            () ->
                checkReaches(
                    setting,
                    setting.source() == OptionSetting.Source.COMMAND ? inUse : catalog.plugins()));
      }
    }
  }

  /** The error about the type stands for all its options. */
  private boolean isForUnknownType(OptionSetting setting) {
    return type(setting.kind())
        .map(OptionSetting::text)
        .filter(id -> id.equals(setting.id()) && !catalog.ids(setting.kind()).contains(id))
        .isPresent();
  }

  private void checkType(OptionSetting setting) {
    if (!setting.kind().isChosen()) {
      throw new InputException(
          setting.place(),
          "a " + setting.kind().word() + " is not chosen; all that are installed are in use");
    }
    if (setting.id() != null) {
      throw new InputException(
          setting.place(), "choose a plug-in with " + setting.kind().word() + ".type=ID");
    }
    if (lastType(setting.kind()).orElseThrow().equals(setting)) {
      catalog.get(setting.kind(), setting.text(), setting.place());
    }
  }

  private void checkReaches(OptionSetting setting, Collection<InstalledPlugin> candidates) {
    String id = setting.id();
    List<InstalledPlugin> meant =
        candidates.stream().filter(plugin -> PluginSettings.concerns(setting, plugin)).toList();
    if (meant.isEmpty()) {
      if (id != null
          && setting.source() != OptionSetting.Source.COMMAND
          && UnknownNames.nearest(id, catalog.ids(setting.kind())).isEmpty()) {
        return; // A scenario may carry options for a plug-in that this installation lacks.
      }
      String who =
          id == null
              ? "no " + setting.kind().word()
              : "no " + catalog.get(setting.kind(), id, setting.place());
      throw new InputException(
          setting.place(), "this command uses " + who + ", so the setting would have no effect");
    }
    List<Option<?>> options =
        meant.stream().flatMap(plugin -> plugin.allOptions().stream()).toList();
    List<String> names = options.stream().map(Option::name).distinct().toList();
    if (!names.contains(setting.option())) {
      throw new InputException(
          setting.place(),
          UnknownNames.unknown("option", setting.option(), names)
              + " (options of "
              + meant.stream()
                  .map(InstalledPlugin::toString)
                  .distinct()
                  .collect(Collectors.joining(", "))
              + ")");
    }
    if (id != null && setting.source() != OptionSetting.Source.COMMAND) {
      options.stream()
          .filter(option -> option.name().equals(setting.option()))
          .forEach(option -> option.parse(setting.text(), setting.place()));
    }
  }
}
