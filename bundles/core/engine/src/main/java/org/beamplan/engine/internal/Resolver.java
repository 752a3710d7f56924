package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Failures;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.Problems;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModelAnswers;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.engine.internal.plan.LimitRepair;
import org.beamplan.engine.internal.plan.RadiatedPower;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.run.Request;
import org.beamplan.run.SavedPlan;
import org.jspecify.annotations.Nullable;

/**
 * Resolves requests for one run each. It asks each model and each payload once. Several threads may
 * use it.
 */
public final class Resolver {
  private final ScenarioInput input;
  private final PluginChoices choices;
  private final ModelAnswers models;
  private final SnapshotTables cache;
  private final Map<String, Designed> designs = new ConcurrentHashMap<>();

  /** The resolver without this scenario's failures, once a plan has needed it. */
  private final AtomicReference<@Nullable Resolver> whole = new AtomicReference<>();

  private record Designed(PayloadTables tables, PluginSettings settings) {}

  /** Asks the physical models, and reports all their problems. */
  public Resolver(ScenarioInput input, PluginCatalog catalog) {
    this.input = input;
    choices = new PluginChoices(input, catalog);
    models = ModelAnswers.ask(input, choices);
    cache = new SnapshotTables(models);
    if (!input.scenario().demandByTerminal()) {
      // All slots share these tables, and a faulty antenna is best reported at once.
      links(input.scenario().busiestSlot());
    }
  }

  private Resolver(Resolver original, ScenarioInput other) {
    input = other;
    choices = new PluginChoices(other, original.choices.catalog());
    models = original.models.with(other.scenario());
    cache = original.cache.with(models);
  }

  /**
   * A resolver for the same hardware and places, under another wiring, demand or failures. It asks
   * no physical model again.
   */
  public Resolver with(ScenarioInput other) {
    return new Resolver(this, other);
  }

  /** The scenario as it was read. */
  public ScenarioInput input() {
    return input;
  }

  /** The plug-ins that can be chosen. */
  public PluginChoices choices() {
    return choices;
  }

  /** What the physical models say. */
  public ModelAnswers models() {
    return models;
  }

  /** The payload that the request names, or else the one of its plan, or else the default one. */
  public InstalledPlugin payload(Request request) {
    return request.payloads().isEmpty() && request.plan().isPresent()
        ? choices
            .catalog()
            .get(
                PluginKind.PAYLOAD,
                request.plan().get().payload(),
                request.planName() + ", payload")
        : choices.plugin(PluginKind.PAYLOAD, request.payloads());
  }

  /**
   * The request with the ids of its payload, optimizer and objective filled in. They are not
   * checked.
   */
  public Request withDefaults(Request request) {
    Request filled =
        request.payloads().isEmpty()
            ? request.payload(
                request
                    .plan()
                    .map(SavedPlan::payload)
                    .orElse(choices.defaultId(PluginKind.PAYLOAD)))
            : request;
    filled =
        request.optimizers().isEmpty()
            ? filled.optimizer(choices.defaultId(PluginKind.OPTIMIZER))
            : filled;
    return request.objectives().isEmpty()
        ? filled.objective(choices.defaultId(PluginKind.OBJECTIVE))
        : filled;
  }

  /** Resolves a request that names at most one value of each kind. */
  public ResolvedRequest resolve(Request request) {
    Problems problems = new Problems();
    Optional<Slot> slot = problems.result(() -> slot(request.slots()));
    Optional<Designed> designed = problems.result(() -> design(payload(request)));
    Optional<PluginSettings> objective =
        problems.result(
            () -> choices.settings(choices.plugin(PluginKind.OBJECTIVE, request.objectives())));
    problems.throwIfAny();
    PayloadTables tables = designed.orElseThrow().tables();
    Plan plan =
        request.plan().map(given -> load(given, request.planName(), tables)).orElse(tables.start());
    List<PluginSettings> asked = new ArrayList<>(models.asked());
    asked.add(designed.orElseThrow().settings());
    asked.add(objective.orElseThrow());
    return new ResolvedRequest(
        withDefaults(request).slot(slot.orElseThrow().name()),
        input,
        cache,
        models.snapshot(slot.orElseThrow()),
        tables,
        objective.orElseThrow(),
        plan,
        asked,
        new FeasibilityRules(tables).limitFault(plan).orElse(null));
  }

  /** The links of a slot, with their strengths stored if they are few enough. */
  public LinkTables links(Slot slot) {
    LinkTables links = cache.links(models.snapshot(slot));
    links.keepStrengths();
    return links;
  }

  /** The request's slots, each once, or else all. */
  public List<Slot> slots(Request request) {
    return request.slots().isEmpty()
        ? input.scenario().slots()
        : request.slots().stream().map(name -> slot(List.of(name))).distinct().toList();
  }

  /** The named slot, or the busiest one if none is named. */
  public Slot slot(List<String> named) {
    List<Slot> slots = input.scenario().slots();
    String name =
        choices.atMostOne("slot", named).orElseGet(() -> input.scenario().busiestSlot().name());
    List<String> names = slots.stream().map(Slot::name).toList();
    if (names.contains(name)) {
      return slots.get(names.indexOf(name));
    }
    List<Slot> alike =
        slots.stream().filter(slot -> loose(slot.name()).equals(loose(name))).toList();
    if (alike.size() != 1) {
      throw new InputException(
          input.caller().field("slot"), UnknownNames.unknown("slot", name, names));
    }
    return alike.get(0);
  }

  /** People change a header's case, and spreadsheets save 07:00 as 7:00 or 07:00:00. */
  private static String loose(String slot) {
    return slot.toLowerCase(Locale.ROOT).replaceFirst("^0?(\\d{1,2}:\\d\\d)(:00)?$", "$1");
  }

  /** The tables of a payload. */
  public PayloadTables tables(InstalledPlugin payload) {
    return design(payload).tables();
  }

  private Designed design(InstalledPlugin payload) {
    return designs.computeIfAbsent(
        payload.id(),
        id -> {
          PluginSettings settings = choices.settings(payload);
          PayloadDesign design =
              settings.ask(
                  () ->
                      ((Payload) payload.plugin())
                          .design(
                              models.scenario(), models.tube(), models.singleCarrier(), settings));
          PayloadTables tables = settings.ask(() -> new PayloadTables(models, design, payload));
          Optional<String> fault = new FeasibilityRules(tables).payloadFault(tables.start());
          if (fault.isPresent()) {
            throw new PluginFault(payload, "gave an infeasible start: " + fault.get());
          }
          new LimitRepair(tables, input.place() + ", limits").checkPossible();
          new RadiatedPower(tables).checkDesign();
          return new Designed(tables, settings);
        });
  }

  private Plan load(SavedPlan given, String place, PayloadTables tables) {
    if (!input.scenario().failed().equals(Failures.NONE)) {
      // A failure does not make a plan invalid, though it may now overdraw a pool.
      Resolver sound =
          whole.updateAndGet(
              known ->
                  known != null ? known : with(input.with(input.scenario().with(Failures.NONE))));
      return Objects.requireNonNull(sound).load(given, place, sound.tables(tables.plugin()));
    }
    checkSameResources(given, place, tables);
    Plan plan = new SavedPlans(tables).load(given, place);
    FeasibilityRules rules = new FeasibilityRules(tables);
    // A payload that can change nothing serves for comparison, so it may break the limits.
    Optional<String> fault =
        tables.freedom() == Freedom.NONE ? rules.payloadFault(plan) : rules.fault(plan);
    if (fault.isPresent()) {
      throw new InputException(place, "infeasible plan: " + fault.get());
    }
    return plan;
  }

  /** Refuses a plan of hops for a payload that shares chunks, and the other way round. */
  private void checkSameResources(SavedPlan given, String place, PayloadTables tables) {
    if (choices.catalog().ids(PluginKind.PAYLOAD).contains(given.payload())) {
      InstalledPlugin other = choices.catalog().get(PluginKind.PAYLOAD, given.payload(), place);
      String theirs = tables(other).resources().name();
      if (!theirs.equals(tables.resources().name())) {
        throw new InputException(
            place + ", payload",
            Wording.format(
                "the plan is for %s, which shares %ss, but %s shares %ss",
                other, theirs, tables.plugin(), tables.resources().name()));
      }
    }
  }
}
