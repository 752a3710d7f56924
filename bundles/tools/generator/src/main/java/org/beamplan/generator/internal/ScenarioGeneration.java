package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.beamplan.api.InputException;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioDetails;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;
import org.beamplan.run.ModCodUse;
import org.beamplan.run.Result;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;

/** Turns a blueprint into a scenario. The same blueprint gives the same scenario. */
public final class ScenarioGeneration {
  private static final int CHUNKS_PER_COLOUR = 4;
  private static final int USUAL_SLOTS = 24;
  private static final double ROLL_OFF = 0.2;
  private static final double LARGEST_FLOWN_M = 25;
  private static final double ODD_LOAD = 10;

  private final InitOptions blueprint;
  private final PluginCatalog catalog;
  private final UserFiles files;
  private final ModelChoices equipment;
  private final List<String> warnings = new ArrayList<>();

  /** The algorithm of java.util.Random is fixed by its specification. */
  private final Random random;

  /** A new scenario, with the capacity that its conventional plan offers. */
  public record Outcome(
      ScenarioInput input,
      ExtraColumns ofTerminals,
      double conventionalMbps,
      double spacingDeg,
      List<String> warnings) {}

  /** Checks the options. Files are relative to the directory. */
  public ScenarioGeneration(InitOptions blueprint, PluginCatalog catalog, Path directory) {
    blueprint.check();
    this.blueprint = blueprint;
    this.catalog = catalog;
    files = new UserFiles(directory);
    equipment = new ModelChoices(blueprint, catalog, directory);
    random = new Random(new SplittableRandom(blueprint.seed).nextLong()); // Near seeds begin alike.
  }

  ModelChoices equipment() {
    return equipment;
  }

  /** Generates the scenario, once; {@code name} is used unless the blueprint has one. */
  public Outcome generate(String name, Consumer<String> progress) {
    progress.accept("Laying out the beams");
    Coverage coverage = new Coverage(blueprint, files, warnings);
    Scenario scenario = draft(Objects.requireNonNullElse(blueprint.name, name), coverage);
    fitAntenna(scenario.link(), coverage.layout().spacing());
    if (coverage.listed().isPresent()) {
      progress.accept("Finding each terminal's strongest beam");
      scenario =
          with(
              scenario,
              withGains(scenario, TerminalAssignment::strongest),
              scenario.slots(),
              scenario.link());
    }
    DailyDemand day = day(scenario, coverage.listed().orElse(null));
    Link link = closedLink(scenario);
    scenario =
        with(scenario, TerminalAssignment.withStandIns(scenario, warnings), scenario.slots(), link);

    progress.accept("Evaluating the conventional plan");
    Result conventional =
        Simulator.open(input(scenario), catalog).evaluate(new PlanningCase(null, null, null, null));
    double capacityMbps = conventional.conventionalKpi("offeredMbps");
    warnOfDeadLinks(conventional);
    boolean asListed =
        blueprint.load == null
            && coverage.listed().filter(list -> !list.demandMbps().isEmpty()).isPresent();
    if (asListed) {
      warnOfOddLoad(day.peak() / capacityMbps);
    }
    List<Slot> slots =
        asListed
            ? day.asListed()
            : day.scaledTo(Objects.requireNonNullElse(blueprint.load, 1.0) * capacityMbps);
    return new Outcome(
        input(with(scenario, scenario.terminals(), slots, link)),
        coverage.listed().map(TerminalList::extra).orElse(ExtraColumns.NONE),
        capacityMbps,
        Math.toDegrees(coverage.layout().spacing()),
        List.copyOf(warnings));
  }

  /** All but the equipment and the demand. */
  private Scenario draft(String name, Coverage coverage) {
    List<BeamLayout.Spot> spots = coverage.layout().spots();
    int colours = spots.stream().mapToInt(BeamLayout.Spot::colour).max().orElseThrow() + 1;
    int chunks =
        Objects.requireNonNullElse(
            blueprint.chunks, Math.min(SizeLimits.CHUNKS, CHUNKS_PER_COLOUR * colours));
    if (chunks < colours) {
      throw new InputException(
          "--chunks", "the " + colours + " colours need a chunk each, but the band has " + chunks);
    }
    List<String> wired = TwtaAssignment.of(spots, blueprint.beamsPerTwta, colours, random);
    List<String> twtas = wired.stream().distinct().toList();
    List<Beam> beams = new ArrayList<>();
    for (BeamLayout.Spot spot : spots) {
      beams.add(
          new Beam(
              spot.id(),
              twtas.indexOf(wired.get(beams.size())),
              spot.colour(),
              spot.centre(),
              spot.minChunks(),
              spot.maxChunks()));
    }
    return new Scenario(
        name,
        twtas,
        beams,
        coverage.terminals(random),
        List.of(new Slot("draft", Collections.nCopies(beams.size(), 1.0))),
        new Band(chunks, LinkSizing.digits(blueprint.bandMHz / chunks, 7), ROLL_OFF),
        new Link(
            blueprint.view().satelliteLongitudeDeg(),
            blueprint.frequencyGHz,
            LinkSizing.USUAL_G_OVER_T_DB_K,
            LinkSizing.LOSS_DB),
        LinkSizing.CONVENTIONAL,
        Limits.NONE);
  }

  private void fitAntenna(Link link, double spacing) {
    double diameterM = LinkSizing.diameterM(link, spacing);
    equipment.propose(PluginKind.ANTENNA, "diameterM", diameterM);
    equipment.propose(PluginKind.ANTENNA, "edgeTaperDb", 10);
    equipment.propose(PluginKind.ANTENNA, "efficiency", 0.6);
    if (diameterM > LARGEST_FLOWN_M) {
      warnings.add(
          "beams this close need a reflector of "
              + diameterM
              + " m; fewer beams need a smaller one");
    }
  }

  private <T> T withGains(Scenario scenario, BiFunction<Scenario, Antenna.Gains, T> use) {
    return equipment.ask(
        PluginKind.ANTENNA,
        Antenna.class,
        files,
        (antenna, settings) -> use.apply(scenario, antenna.gains(scenario, settings)));
  }

  private Link closedLink(Scenario scenario) {
    int chunksPerBeam = scenario.band().chunks() / scenario.colours();
    double carriers = (double) chunksPerBeam * scenario.beams().size() / scenario.twtas().size();
    LinkSizing sizing = withGains(scenario, (same, gains) -> new LinkSizing(same, gains, carriers));
    equipment.propose(PluginKind.AMPLIFIER, "saturationW", sizing.saturationW());
    equipment.propose(PluginKind.MODCOD, "marginDb", 1);
    double saturationW =
        equipment.ask(PluginKind.AMPLIFIER, Amplifier.class, files, Amplifier::tube).saturationW();
    Link link = scenario.link();
    return new Link(
        link.satelliteLongitudeDeg(),
        link.frequencyGHz(),
        sizing.gOverTDbK(saturationW),
        link.lossDb());
  }

  private DailyDemand day(Scenario scenario, @Nullable TerminalList list) {
    DailyDemand day;
    if (list != null && !list.slots().isEmpty()) {
      if (blueprint.slots != null || blueprint.traffic != null) {
        throw new InputException(
            blueprint.slots != null ? "--slots" : "--traffic",
            "cannot be used here, because the terminal list has its own time slots");
      }
      day = DailyDemand.listed(list, scenario);
    } else {
      List<Position> sites = scenario.terminals().stream().map(Terminal::position).toList();
      int count = Objects.requireNonNullElse(blueprint.slots, USUAL_SLOTS);
      day =
          equipment.ask(
              PluginKind.TRAFFIC,
              Traffic.class,
              files,
              (traffic, settings) ->
                  DailyDemand.modelled(
                      checked(traffic.profile(sites, settings, random)),
                      count,
                      list == null ? List.of() : list.demandMbps(),
                      scenario));
    }
    if (!(day.peak() > 0 && Double.isFinite(day.peak()))) {
      throw new InputException(
          list == null ? "--traffic" : "--terminal-list",
          "the demand of the busiest slot sums to " + day.peak());
    }
    return day;
  }

  private Traffic.Profile checked(Traffic.Profile profile) {
    return (site, hourUtc) -> {
      double weight = profile.weight(site, hourUtc);
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new PluginFault(
            equipment.plugin(PluginKind.TRAFFIC),
            "gave the weight " + weight + "; a weight is finite and not negative");
      }
      return weight;
    };
  }

  private void warnOfDeadLinks(Result conventional) {
    long dead = conventional.modcods().get(0).links();
    if (dead > 0) {
      long all = conventional.modcods().stream().mapToLong(ModCodUse::links).sum();
      warnings.add(
          dead
              + " of "
              + all
              + " links (a terminal on a chunk) carry nothing in the conventional plan; explain shows why");
    }
  }

  private void warnOfOddLoad(double load) {
    if (load < 1 / ODD_LOAD || load > ODD_LOAD) {
      warnings.add(
          "the listed demand is "
              + LinkSizing.digits(load, 2)
              + " times the conventional capacity; check that it is in Mbit/s, or change --beams, --band-mhz or --load");
    }
  }

  private ScenarioInput input(Scenario scenario) {
    return new ScenarioInput(
        scenario,
        ScenarioDetails.none(scenario),
        "init",
        equipment.settings(),
        files,
        Invocation.caller(List.of()));
  }

  private static Scenario with(
      Scenario scenario, List<Terminal> terminals, List<Slot> slots, Link link) {
    return new Scenario(
        scenario.name(),
        scenario.twtas(),
        scenario.beams(),
        terminals,
        slots,
        scenario.band(),
        link,
        scenario.conventional(),
        scenario.limits());
  }
}
