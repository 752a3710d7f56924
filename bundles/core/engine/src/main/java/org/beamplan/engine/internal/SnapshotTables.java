package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.engine.internal.incremental.CouplingMatrix;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModelAnswers;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.link.Snapshot;
import org.beamplan.engine.internal.plain.Capacity;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.Floors;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plain.ScoreFunction;

/**
 * Builds and keeps the tables of snapshots. Snapshots with the same links share them, as all slots
 * do where the demand is given by beam. Only the latest ones keep their large tables. Several
 * threads may use it.
 */
public final class SnapshotTables {
  private static final int MOST_KEPT = 2;

  private final ModelAnswers models;
  private final PayloadTables conventionalPayload;

  /**
   * The link tables in the order of their last use. All wirings share this list. It is guarded by
   * itself.
   */
  private final List<LinkTables> recent;

  /**
   * What depends on the wiring too. An entry lives as long as its link tables are kept. Guarded by
   * {@link #recent}.
   */
  private final Map<LinkTables, Derived> derived = new HashMap<>();

  /** What is worked out for one set of links when it is first needed. */
  private record Derived(
      Map<PayloadTables, Capacity> conventional, Map<BeamWiring, CouplingMatrix> couplings) {}

  SnapshotTables(ModelAnswers models) {
    this(models, new ArrayList<>());
  }

  private SnapshotTables(ModelAnswers models, List<LinkTables> recent) {
    this.models = models;
    this.recent = recent;
    conventionalPayload =
        new PayloadTables(
            models,
            new MulticarrierDesign(models.scenario(), models.tube(), Freedom.NONE),
            models.asked().get(1).plugin());
  }

  /**
   * The tables for the same hardware under another wiring or other failures. They share the links
   * with these.
   */
  SnapshotTables with(ModelAnswers other) {
    return new SnapshotTables(other, recent);
  }

  LinkTables links(Snapshot snapshot) {
    synchronized (recent) {
      LinkTables links =
          recent.stream()
              .filter(kept -> kept.snapshot().hasLinksOf(snapshot))
              .findFirst()
              .orElseGet(() -> new LinkTables(models.links(), snapshot));
      recent.remove(links);
      recent.add(links);
      if (recent.size() > MOST_KEPT) {
        recent.remove(0);
      }
      return links;
    }
  }

  private Derived derived(LinkTables links) {
    synchronized (recent) {
      derived.keySet().retainAll(recent);
      return derived.computeIfAbsent(
          links, fresh -> new Derived(new ConcurrentHashMap<>(), new ConcurrentHashMap<>()));
    }
  }

  CouplingMatrix coupling(Snapshot snapshot, BeamWiring wiring) {
    LinkTables links = links(snapshot);
    links.keepStrengths();
    return derived(links)
        .couplings()
        .computeIfAbsent(
            wiring,
            key -> new CouplingMatrix(links, key, CouplingMatrix.NEAR_BEAMS, tightBeams(snapshot)));
  }

  /** The beams that the conventional plan barely serves, in any slot that shares these links. */
  private IntPredicate tightBeams(Snapshot snapshot) {
    List<Slot> slots =
        snapshot.slot().byTerminal().isPresent()
            ? List.of(snapshot.slot())
            : models.scenario().slots();
    List<Floors> floors =
        slots.stream().map(slot -> new Floors(models, slot, conventional(snapshot))).toList();
    return beam -> floors.stream().anyMatch(each -> each.isTight(beam));
  }

  /** The evaluator of the conventional plan over these links. */
  public PlainEvaluator conventionalEvaluator(LinkTables links) {
    return new PlainEvaluator(conventionalPayload, links, conventionalPayload.start());
  }

  /** What the conventional plan's links carry. */
  Capacity conventional(Snapshot snapshot) {
    LinkTables links = links(snapshot);
    return derived(links)
        .conventional()
        .computeIfAbsent(conventionalPayload, payload -> conventionalEvaluator(links).capacity());
  }

  /** What the conventional plan delivers, whatever the payload and the limits. */
  Delivery conventional(Snapshot snapshot, ScoreFunction scoring) {
    return new Delivery(
        conventionalPayload,
        links(snapshot),
        scoring,
        conventionalPayload.start(),
        scoring.floors().conventional());
  }
}
