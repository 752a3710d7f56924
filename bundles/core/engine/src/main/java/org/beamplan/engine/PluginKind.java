package org.beamplan.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.api.design.Assigner;
import org.beamplan.api.design.Designer;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.ModCodSet;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.model.Weather;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Payload;
import org.beamplan.run.Command;
import org.jspecify.annotations.Nullable;

/** The kinds of plug-in. */
public enum PluginKind {
  ANTENNA(Antenna.class, null),
  AMPLIFIER(Amplifier.class, null),
  MODCOD(ModCodSet.class, "dvb-s2"),
  PROPAGATION(Propagation.class, "clear-sky"),
  WEATHER(Weather.class, "clear"),
  TRAFFIC(Traffic.class, "hot-spots"),
  PAYLOAD(Payload.class, "full"),
  OBJECTIVE(Objective.class, "sgm"),
  OPTIMIZER(Optimizer.class, "fast"),
  DESIGNER(Designer.class, "measured"),
  ASSIGNER(Assigner.class, "annealing"),
  KPI(Kpi.class, null),
  COMMAND(Command.class, null);

  /** The columns of the results that stand beside those of the KPIs. */
  private static final String COLUMNS =
      "slot payload optimizer objective score moves seconds changes failure seed status cause file";

  /**
   * Beamplan's commands, and then Gogo's. A one-shot command does not start Gogo, but must refuse
   * the same names.
   */
  private static final String COMMANDS =
      """
      bound capacity compare config design evaluate explain init optimize plugins report scaffold schedule
      simulate shell study validate
      beamplan default exit help quit source version
      cat cd clear date echo grep head less ls nano pwd sleep sort tail wc
      break continue each if not throw try until while bg fg format history jobs new set type
      bundlelevel frameworklevel headers inspect install lb log refresh resolve start stop
      uninstall update which disable enable info list true false null
      addcommand eval removecommand
      createfactoryconfiguration getconfiguration getfactoryconfiguration listconfigurations
      """;

  private final Class<? extends Plugin> service;
  private final @Nullable String defaultId;

  PluginKind(Class<? extends Plugin> service, @Nullable String defaultId) {
    this.service = service;
    this.defaultId = defaultId;
  }

  /** The kind that users call by this word. */
  public static Optional<PluginKind> named(String word) {
    return Arrays.stream(values()).filter(kind -> kind.word().equals(word)).findFirst();
  }

  /**
   * The kind that users call by this word.
   *
   * @throws InputException at the given place, with the known kinds
   */
  public static PluginKind named(String word, String place) {
    return named(word)
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    UnknownNames.unknown(
                        "kind", word, Arrays.stream(values()).map(PluginKind::word).toList())));
  }

  /** The kind of a program's own plug-in. */
  public static PluginKind of(Plugin plugin) {
    return Arrays.stream(values())
        .filter(kind -> kind.service.isInstance(plugin))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    plugin.getClass().getName(),
                    "implements no kind of plug-in, such as Optimizer"));
  }

  /** The word for it in scenarios and commands. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The interface under which its plug-ins are registered. */
  public Class<? extends Plugin> service() {
    return service;
  }

  /** Whether a run uses one plug-in of this kind, which a scenario can choose by its type. */
  public boolean isChosen() {
    return this != KPI && this != COMMAND;
  }

  /** Whether each call can choose another plug-in of this kind than the scenario's. */
  public boolean isChosenPerCall() {
    return this == PAYLOAD
        || this == OBJECTIVE
        || this == OPTIMIZER
        || this == DESIGNER
        || this == ASSIGNER;
  }

  /** The ids that no dropped plug-in of this kind may have, in lower case. */
  public Set<String> reservedIds() {
    return Set.of((this == KPI ? COLUMNS : this == COMMAND ? COMMANDS : "").split("\\s+"));
  }

  /** The id used where none is given. */
  public Optional<String> defaultId() {
    return Optional.ofNullable(defaultId);
  }

  /** The options that the engine adds to every plug-in of the kind. */
  public List<Option<?>> commonOptions() {
    return this == OBJECTIVE ? ObjectiveOptions.ALL : List.of();
  }
}
