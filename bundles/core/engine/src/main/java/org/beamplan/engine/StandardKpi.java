package org.beamplan.engine;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.Settings;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.api.search.Demand;
import org.beamplan.run.BeamResult;
import org.beamplan.run.KpiDefinition;

/**
 * The built-in KPIs. This is their only list: tables, files and the report take theirs from the
 * results. The first six are those of Cocco et al., equations 2 and 5 to 8.
 */
@SuppressWarnings("ImmutableEnumChecker") // The formulas hold no state.
public enum StandardKpi implements Kpi {
  SGM(
      "sgm",
      "SGM",
      "",
      Direction.HIGHER_IS_BETTER,
      4,
      "The satisfaction-gap measure, from 0 to 1",
      plan -> sgm(plan.demand(), plan::offeredMbps)),
  JAIN_INDEX(
      "jainIndex",
      "Jain index",
      "",
      Direction.HIGHER_IS_BETTER,
      4,
      "How evenly the beams are satisfied",
      StandardKpi::jainIndex),
  UNMET(
      "unmetMbps",
      "Unmet",
      "Mbit/s",
      Direction.LOWER_IS_BETTER,
      1,
      "Demand that is not served",
      plan -> sum(plan, beam -> Math.max(-gap(plan, beam), 0))),
  EXCESS(
      "excessMbps",
      "Excess",
      "Mbit/s",
      Direction.LOWER_IS_BETTER,
      1,
      "Capacity beyond the demand",
      plan -> sum(plan, beam -> Math.max(gap(plan, beam), 0))),
  OFFERED(
      "offeredMbps",
      "Offered",
      "Mbit/s",
      Direction.HIGHER_IS_BETTER,
      1,
      "The capacity of all beams",
      plan -> sum(plan, plan::offeredMbps)),
  REQUESTED(
      "requestedMbps",
      "Requested",
      "Mbit/s",
      Direction.NEUTRAL,
      1,
      "The demand of all beams",
      plan -> sum(plan, plan.demand()::requestedMbps)),
  DC_POWER(
      "dcPowerW",
      "DC power",
      "W",
      Direction.LOWER_IS_BETTER,
      0,
      "The power that the payload draws",
      PlanOutcome::dcPowerW),
  MIN_SATISFACTION(
      "minSatisfaction",
      "Min. satisfaction",
      "",
      Direction.HIGHER_IS_BETTER,
      4,
      "The least share of its demand that any beam gets",
      plan ->
          IntStream.range(0, plan.beams())
              .mapToDouble(beam -> satisfaction(plan, beam))
              .min()
              .orElse(1)),
  STARVED_BEAMS(
      "starvedBeams",
      "Starved beams",
      "",
      Direction.LOWER_IS_BETTER,
      0,
      "Beams with under half of both their demand and their conventional capacity",
      plan ->
          sum(
              plan,
              beam ->
                  BeamResult.starved(
                          plan.offeredMbps(beam),
                          plan.demand().requestedMbps(beam),
                          plan.conventionalMbps(beam))
                      ? 1
                      : 0)),
  FLOOR_SHORTFALL(
      "floorShortfallMbps",
      "Floor shortfall",
      "Mbit/s",
      Direction.LOWER_IS_BETTER,
      1,
      "What the beams lack of their floors",
      plan -> sum(plan, beam -> shortfallMbps(plan.floorMbps(beam), plan.offeredMbps(beam)))),
  CARRIED(
      "carriedMbps",
      "Carried",
      "Mbit/s",
      Direction.HIGHER_IS_BETTER,
      1,
      "The traffic that reaches the terminals",
      plan -> plan.terminals().stream().mapToDouble(TerminalOutcome::carriedMbps).sum()),
  CUT_OFF_TERMINALS(
      "cutOffTerminals",
      "Cut-off terminals",
      "",
      Direction.LOWER_IS_BETTER,
      0,
      "Terminals that ask for something and have no link",
      plan -> plan.terminals().stream().filter(TerminalOutcome::cutOff).count()),
  LOW_MARGIN_TERMINALS(
      "lowMarginTerminals",
      "Low-margin terminals",
      "",
      Direction.LOWER_IS_BETTER,
      0,
      "Terminals that ask for something and have less than their required margin",
      plan -> plan.terminals().stream().filter(TerminalOutcome::lowMargin).count()),
  PEAK_EIRP_DENSITY(
      "peakEirpDensityDbwMhz",
      "EIRP density",
      "dBW/MHz",
      Direction.LOWER_IS_BETTER,
      2,
      "The highest EIRP density of any carrier; -100 if there is none",
      plan ->
          IntStream.range(0, plan.beams())
              .mapToDouble(plan::eirpDensityDbwMhz)
              .reduce(-100, Math::max));

  /** A floor counts as met within this relative tolerance. */
  private static final double FLOOR_TOLERANCE = 1e-9;

  private final KpiDefinition definition;
  private final String description;
  private final ToDoubleFunction<PlanOutcome> formula;

  StandardKpi(
      String id,
      String label,
      String unit,
      Direction direction,
      int decimals,
      String description,
      ToDoubleFunction<PlanOutcome> formula) {
    this.definition = new KpiDefinition(id, label, unit, direction, decimals);
    this.description = description;
    this.formula = formula;
  }

  /** What a beam lacks of its floor; 0 if it meets it. */
  public static double shortfallMbps(double floorMbps, double offeredMbps) {
    return offeredMbps >= floorMbps * (1 - FLOOR_TOLERANCE) ? 0 : floorMbps - offeredMbps;
  }

  @Override
  public String id() {
    return definition.id();
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String label() {
    return definition.label();
  }

  @Override
  public String unit() {
    return definition.unit();
  }

  @Override
  public Direction direction() {
    return definition.direction();
  }

  @Override
  public int decimals() {
    return definition.decimals();
  }

  @Override
  public double value(PlanOutcome plan, Settings settings) {
    return value(plan);
  }

  /** The figure for one plan. */
  public double value(PlanOutcome plan) {
    return formula.applyAsDouble(plan);
  }

  private static double sum(PlanOutcome plan, IntToDoubleFunction term) {
    double sum = 0;
    for (int beam = 0; beam < plan.beams(); beam++) {
      sum += term.applyAsDouble(beam);
    }
    return sum;
  }

  /** The SGM of these capacities by beam. */
  public static double sgm(Demand demand, IntToDoubleFunction offeredMbps) {
    double sum = 0;
    for (int beam = 0; beam < demand.beams(); beam++) {
      double distance = demand.distance(beam, offeredMbps.applyAsDouble(beam));
      sum += distance * distance * distance;
    }
    return 1 - sum / demand.beams();
  }

  private static double gap(PlanOutcome plan, int beam) {
    return plan.offeredMbps(beam) - plan.demand().requestedMbps(beam);
  }

  private static double satisfaction(PlanOutcome plan, int beam) {
    return plan.demand().satisfaction(beam, plan.offeredMbps(beam));
  }

  private static double jainIndex(PlanOutcome plan) {
    double total = sum(plan, beam -> satisfaction(plan, beam));
    double squares = sum(plan, beam -> satisfaction(plan, beam) * satisfaction(plan, beam));
    return squares == 0 ? 1 : total * total / (plan.beams() * squares);
  }
}
