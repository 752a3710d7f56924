package org.beamplan.api.search;

import java.util.List;
import java.util.Optional;
import org.beamplan.api.model.OperatingPoint;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A payload for one scenario; immutable. Extend {@link MulticarrierDesign} unless the physics
 * differs. The scenario's limits come on top, and the engine enforces them.
 *
 * <p>The engine refuses a payload that lets a plan radiate more than the scenario's amplifiers give
 * together at saturation.
 */
@ConsumerType
public interface PayloadDesign {
  /** What a plan's chunks stand for. */
  Resources resources();

  /** What a plan's point indexes refer to. */
  List<OperatingPoint> operatingPoints();

  /** The power of each carrier of a TWTA that uses this many chunks, one or more. */
  double carrierPowerW(OperatingPoint point, int chunksInUse);

  /**
   * The same for one TWTA. Override it if the TWTAs, or the feeds of a {@link #wiring}, differ.
   *
   * @since 1.1
   */
  default double carrierPowerW(int twta, OperatingPoint point, int chunksInUse) {
    return carrierPowerW(point, chunksInUse);
  }

  /**
   * The DC power that one TWTA or feed draws when it uses this many chunks, from 0.
   *
   * @since 1.1
   */
  default double dcPowerW(int twta, OperatingPoint point, int chunksInUse) {
    return point.dcW();
  }

  /**
   * The payload's own wiring, or empty for the scenario's. Every index of a TWTA, here and in
   * plans, then refers to its feeds.
   *
   * @since 1.1
   */
  default Optional<Wiring> wiring() {
    return Optional.empty();
  }

  /**
   * The payload's limits on sums over groups of beams. Prefer these to an {@link #objection}: an
   * optimizer can see them and trade within them.
   *
   * @since 1.1
   */
  default List<GroupLimit> groupLimits() {
    return List.of();
  }

  /** What may differ from the start. */
  Freedom freedom();

  /** A plan to which this payload has no objection. */
  Plan start();

  /**
   * A rule of the payload's own. It is asked at every move, for each TWTA that changed, so it
   * should be quick and return a constant. A rule that ties TWTAs together must object for each of
   * them.
   *
   * @return why the TWTA cannot fly its part of the plan, or null if it can
   */
  default @Nullable String objection(PlanView plan, int twta) {
    return null;
  }
}
