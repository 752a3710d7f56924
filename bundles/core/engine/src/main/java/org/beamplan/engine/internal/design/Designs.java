package org.beamplan.engine.internal.design;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Problems;
import org.beamplan.engine.internal.RequestCheck;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.run.Design;
import org.beamplan.run.Request;
import org.beamplan.run.WiringRules;

/** Checks what a design is asked to change, and starts the design that does it. */
public final class Designs {
  private static final List<String> PARTS = List.of("wiring", "terminals");

  private Designs() {}

  /** See {@link org.beamplan.run.Simulation#design}. */
  public static Design design(Resolver resolver, Request given, WiringRules rules) {
    check(resolver.input().caller(), given, rules);
    boolean terminals = rules.changes().contains("terminals");
    // Moves are judged by the carried traffic, so the plans are made for it too.
    boolean named =
        !given.objectives().isEmpty() || resolver.choices().type(PluginKind.OBJECTIVE).isPresent();
    Request request = terminals && !named ? given.objective("carried") : given;
    List<String> slots = resolver.slots(request).stream().map(Slot::name).toList();
    Set<PluginKind> methods = EnumSet.of(PluginKind.OPTIMIZER);
    rules
        .changes()
        .forEach(
            part -> methods.add(part.equals("wiring") ? PluginKind.DESIGNER : PluginKind.ASSIGNER));
    new RequestCheck(resolver).check(slots.stream().map(request::slot).toList(), methods);
    return terminals
        ? new TerminalDesign(resolver, resolver.withDefaults(request), rules).run()
        : new WiringDesign(resolver, request, System::nanoTime).run(slots, rules);
  }

  private static void check(Caller caller, Request request, WiringRules rules) {
    Problems problems = new Problems();
    if (request.plan().isPresent()) {
      problems.add(
          caller.field("plan"), "a design takes no plan, since a plan fits one wiring only");
    }
    if (rules.changes().isEmpty() || !PARTS.containsAll(rules.changes())) {
      problems.add(
          caller.field("change"),
          "must be wiring, terminals or both, but is '" + String.join(",", rules.changes()) + "'");
      problems.throwIfAny();
    }
    if (rules.maxMoved() < 0) {
      problems.add(caller.field("max-moved"), "must not be negative, but is " + rules.maxMoved());
    }
    if (!(rules.leastShare() >= 0 && rules.leastShare() <= 1)) {
      problems.add(
          caller.field("least-share"), "must be from 0 to 1, but is " + rules.leastShare());
    }
    Map<String, Boolean> ofWiring =
        new TreeMap<>(
            Map.of(
                "pin",
                !rules.pinned().isEmpty(),
                "max-distance",
                rules.maxDistanceKm() != Double.POSITIVE_INFINITY,
                "designer",
                request.designer().isPresent()));
    Map<String, Boolean> ofTerminals =
        new TreeMap<>(
            Map.of(
                "max-moved",
                rules.maxMoved() != Integer.MAX_VALUE,
                "least-share",
                rules.leastShare() != 1));
    for (String part : PARTS) {
      (part.equals("wiring") ? ofWiring : ofTerminals)
          .forEach(
              (field, set) -> {
                if (set && !rules.changes().contains(part)) {
                  problems.add(
                      caller.field(field),
                      "has no effect unless "
                          + caller.field("change")
                          + " names "
                          + part
                          + (field.equals("pin")
                              ? "; the terminal list's column pinned keeps a terminal"
                              : ""));
                }
              });
    }
    problems.throwIfAny();
  }
}
