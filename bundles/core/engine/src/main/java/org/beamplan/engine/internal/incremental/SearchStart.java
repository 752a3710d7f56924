package org.beamplan.engine.internal.incremental;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.engine.internal.plan.LimitRepair;

/**
 * Where a search begins, once the TWTAs that break the default bound on the drive are backed off.
 *
 * @param given the feasible plan before that
 * @param mayOverdrive whether the search may pass that bound. It may only where the bound could
 *     keep a stated floor from being met, or where the stated limits leave no other start.
 */
public record SearchStart(Plan plan, Plan given, boolean mayOverdrive) {
  /** The start for a search from this feasible plan. */
  public static SearchStart from(
      Plan given, PayloadTables tables, LinkTables links, ScoreFunction scoring) {
    FeasibilityRules rules = new FeasibilityRules(tables);
    return Stream.of(LimitRepair.backedOff(tables, given), tables.start())
        .filter(
            plan -> IntStream.range(0, plan.twtas()).map(plan::point).noneMatch(tables::overdrives))
        .filter(plan -> plan.equals(given) || rules.fault(plan).isEmpty())
        .findFirst()
        .filter(
            plan ->
                !(overdriveGivesMorePower(tables)
                    && scoring.floors().anyStated()
                    && new Delivery(tables, links, scoring, plan).lack().statedMbps() > 0))
        .map(plan -> new SearchStart(plan, given, false))
        .orElse(new SearchStart(given, given, true));
  }

  private static boolean overdriveGivesMorePower(PayloadTables tables) {
    return IntStream.range(0, tables.points().size())
        .filter(tables::allows)
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(point -> tables.points().get(point).oboDb())
                .thenComparing(tables::overdrives))
        .filter(tables::overdrives)
        .isPresent();
  }
}
