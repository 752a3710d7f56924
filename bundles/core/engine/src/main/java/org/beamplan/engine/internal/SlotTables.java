package org.beamplan.engine.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.internal.incremental.CouplingMatrix;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.LinkModel;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModelAnswers;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Capacity;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.Floors;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plain.ScoreFunction;

/**
 * Builds and caches what depends on the terminals that are served in a slot. Where the demand is
 * given by beam, all slots share one set of tables. Otherwise only the latest slots keep their
 * large tables. Several threads may use it.
 */
final class SlotTables {
  private static final int MOST_SLOTS_KEPT = 2;

  private final LinkModel model;
  private final PayloadTables conventionalPayload;
  private final Map<String, Capacity> baselines = new ConcurrentHashMap<>();

  /** In the order of their last use; guarded by this. */
  private final Map<String, Entry> recent = new LinkedHashMap<>(4, 1, true);

  private record Entry(LinkTables links, Map<BeamWiring, CouplingMatrix> couplings) {}

  SlotTables(ModelAnswers models, InstalledPlugin amplifier) {
    model = models.links();
    conventionalPayload =
        new PayloadTables(
            models,
            new MulticarrierDesign(model.scenario(), models.tube(), Freedom.NONE),
            amplifier);
  }

  private String key(Slot slot) {
    return model.details().demandByTerminal() ? slot.name() : "";
  }

  private synchronized Entry entry(Slot slot) {
    Entry entry =
        recent.computeIfAbsent(
            key(slot),
            name ->
                new Entry(
                    new LinkTables(model, model.details().terminalDemand().get(name)),
                    new ConcurrentHashMap<>()));
    if (recent.size() > MOST_SLOTS_KEPT) {
      recent.remove(recent.keySet().iterator().next());
    }
    return entry;
  }

  LinkTables links(Slot slot) {
    return entry(slot).links();
  }

  CouplingMatrix coupling(Slot slot, BeamWiring wiring) {
    Entry entry = entry(slot);
    entry.links().keepStrengths();
    return entry
        .couplings()
        .computeIfAbsent(
            wiring,
            key ->
                new CouplingMatrix(
                    entry.links(), key, CouplingMatrix.NEAR_BEAMS, tightBeams(slot)));
  }

  /**
   * The beams that the conventional plan barely serves, in any slot that shares this one's tables.
   */
  private IntPredicate tightBeams(Slot slot) {
    List<Floors> floors =
        model.scenario().slots().stream()
            .filter(other -> key(other).equals(key(slot)))
            .map(other -> new Floors(model.details(), other, conventional(slot)))
            .toList();
    return beam -> floors.stream().anyMatch(each -> each.isTight(beam));
  }

  /** What the conventional plan's links carry. It is small, so it is kept for every slot. */
  Capacity conventional(Slot slot) {
    return baselines.computeIfAbsent(
        key(slot),
        name ->
            new PlainEvaluator(conventionalPayload, links(slot), conventionalPayload.start())
                .capacity());
  }

  /** What the conventional plan delivers, whatever the payload and the limits. */
  Delivery conventional(ScoreFunction scoring) {
    return new Delivery(
        conventionalPayload,
        links(scoring.slot()),
        scoring,
        conventionalPayload.start(),
        conventional(scoring.slot()));
  }
}
