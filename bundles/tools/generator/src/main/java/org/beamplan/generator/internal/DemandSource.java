package org.beamplan.generator.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.generator.internal.lists.ListedBeams;
import org.beamplan.generator.internal.lists.ListedDemand;
import org.beamplan.generator.internal.lists.ListedTerminals;
import org.jspecify.annotations.Nullable;

/** Decides where the demand comes from: the terminal list, else the beam list, else a model. */
final class DemandSource {
  private static final int USUAL_SLOTS = 24;

  /** The slot of a list that has one figure for each terminal or beam. */
  private static final String ONLY_SLOT = "peak";

  private final InitOptions options;
  private final ModelChoices models;
  private final @Nullable ListedDemand listed;
  private final boolean ofBeams;
  private final InitOptions.DemandBy by;

  DemandSource(InitOptions options, Coverage coverage, ModelChoices models, List<String> warnings) {
    this.options = options;
    this.models = models;
    Optional<ListedTerminals> terminals = coverage.terminalList();
    ListedDemand terminalDemand = terminals.map(ListedTerminals::demand).orElse(null);
    ListedDemand beamDemand = coverage.beamList().map(ListedBeams::demand).orElse(null);
    ofBeams = terminalDemand == null && beamDemand != null;
    listed = ofBeams ? beamDemand : terminalDemand;
    boolean comeAndGo = terminals.filter(ListedTerminals::comeAndGo).isPresent();
    by =
        Objects.requireNonNullElse(
            options.demandBy,
            comeAndGo ? InitOptions.DemandBy.TERMINAL : InitOptions.DemandBy.BEAM);
    if (terminalDemand != null && beamDemand != null) {
      warnings.add(
          beamDemand.place() + ": its demand is left out, because the terminals have their own");
    }
    if (listed == null && terminals.isPresent()) {
      warnings.add(
          terminals.get().place()
              + " has no column demand_mbps and none headed by a time, so the traffic model gives the demand"
              + (terminals.get().otherColumns().headers().isEmpty()
                  ? ""
                  : "; --column demand=HEADER or --demand-columns would take it from other columns"));
    }
    if (listed == null) {
      options.sampling().requireUnused();
    }
    Optional<String> modelOption = modelOption();
    if (listed != null && !listed.slots().isEmpty() && modelOption.isPresent()) {
      throw new InputException(
          modelOption.get(), "cannot be used here, because your list has its own time slots");
    }
  }

  /** An option by which the user asks for a modelled day. */
  private Optional<String> modelOption() {
    return options.slots != null ? Optional.of("--slots") : models.firstSet(PluginKind.TRAFFIC);
  }

  InitOptions.DemandBy by() {
    return by;
  }

  /** Whether the figures are the user's. */
  boolean isListed() {
    return listed != null;
  }

  /** Whether they stand in the beam list. */
  boolean isOfBeams() {
    return ofBeams;
  }

  /** The demand of the scenario's terminals, or of its beams if {@link #isOfBeams}. */
  DailyDemand day(Scenario scenario, Inputs inputs, Random random) {
    DailyDemand.Sites sites =
        ofBeams ? DailyDemand.Sites.beamsOf(scenario) : DailyDemand.Sites.terminalsOf(scenario);
    DailyDemand day;
    if (listed != null && modelOption().isEmpty()) {
      List<String> names = listed.slots().isEmpty() ? List.of(ONLY_SLOT) : listed.slots();
      day = new DailyDemand(names, listed.bySlot()::get, sites);
    } else {
      int slots = Objects.requireNonNullElse(options.slots, USUAL_SLOTS);
      Traffic.Profile profile =
          checked(
              models.ask(
                  PluginKind.TRAFFIC,
                  Traffic.class,
                  inputs,
                  (traffic, settings) -> traffic.profile(sites.positions(), settings, random)));
      day =
          listed == null
              ? DailyDemand.modelled(profile, slots, sites)
              : DailyDemand.shaped(listed.bySlot().get(0), profile, slots, sites);
    }
    if (!(day.peak() > 0 && Double.isFinite(day.peak()))) {
      throw new InputException(
          listed == null ? "--traffic" : listed.place(),
          "the demand of the busiest slot sums to " + day.peak());
    }
    return day;
  }

  /**
   * The profile is asked after {@link ModelChoices#ask} has returned, so it needs its own guard.
   */
  private Traffic.Profile checked(Traffic.Profile profile) {
    InstalledPlugin plugin = models.plugin(PluginKind.TRAFFIC);
    return (site, hourUtc) -> {
      double weight = PluginFault.ask(plugin, () -> profile.weight(site, hourUtc));
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new PluginFault(
            plugin, "gave the weight " + weight + "; a weight is finite and not negative");
      }
      return weight;
    };
  }
}
