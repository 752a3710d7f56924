package org.beamplan.engine.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.incremental.Strongest;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.Outlook;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.run.Request;
import org.beamplan.run.SavedPlan;

/**
 * The beams that may serve each terminal, and its rates there under each slot's plan. The plans
 * decide the interference, so these do not depend on where the other terminals are.
 */
final class TerminalChoices {
  /**
   * Besides its present beam and its home, a terminal is tried in so many of the strongest beams.
   */
  private static final int STRONGEST = 7;

  /** By terminal, with its present beam first. */
  final int[][] beams;

  /** By terminal, the slots in which it asks. */
  final List<List<Ask>> asks;

  private final Outlook outlook;
  private final LinkTables links;
  private final PlainEvaluator conventional;

  /** What one terminal asks for in one slot. The arrays are by choice. */
  static final class Ask {
    final int slot;
    final double requestedMbps;
    final double leastMbps;
    final double leastMarginDb;
    final PlainEvaluator plan;
    double[] rateMbps = {};
    double[] conventionalMbps = {};

    /** Its place in its present {@link BeamLoad}. */
    int place;

    Ask(
        int slot,
        double requestedMbps,
        double leastMbps,
        double leastMarginDb,
        PlainEvaluator plan) {
      this.slot = slot;
      this.requestedMbps = requestedMbps;
      this.leastMbps = leastMbps;
      this.leastMarginDb = leastMarginDb;
      this.plan = plan;
    }
  }

  /**
   * The choices in the resolver's scenario, which has demand by terminal.
   *
   * @param homes the terminals as the user gave them
   * @param columns the beams' values in the columns that a move must not change
   */
  TerminalChoices(
      Resolver resolver,
      Request request,
      List<SlotPromise> promises,
      List<Terminal> homes,
      List<List<String>> columns) {
    outlook = resolver.models().outlook();
    ResolvedRequest first = resolver.resolve(request.slot(promises.get(0).slot));
    links = first.links();
    conventional = first.cache().conventionalEvaluator(links);
    asks = Stream.<List<Ask>>generate(() -> new ArrayList<>(1)).limit(homes.size()).toList();
    Map<SavedPlan, PlainEvaluator> evaluators = new HashMap<>();
    for (int slot = 0; slot < promises.size(); slot++) {
      SlotPromise promise = promises.get(slot);
      PlainEvaluator plan =
          evaluators.computeIfAbsent(
              promise.plan,
              saved ->
                  new PlainEvaluator(
                      first.tables(), links, resolver.resolve(request.plan(saved)).plan()));
      TerminalDemand demand = resolver.slot(List.of(promise.slot)).byTerminal().orElseThrow();
      for (int rank = 0; rank < demand.size(); rank++) {
        asks.get(demand.terminal(rank))
            .add(
                new Ask(
                    slot,
                    demand.mbps(rank),
                    promise.leastMbps[rank],
                    promise.leastMarginDb[rank],
                    plan));
      }
    }
    beams =
        IntStream.range(0, homes.size())
            .parallel()
            .mapToObj(
                terminal ->
                    links
                        .model()
                        .antennaLoader()
                        .call(
                            () ->
                                choose(
                                    terminal, candidates(terminal, homes.get(terminal), columns))))
            .toArray(int[][]::new);
  }

  private int[] candidates(int terminal, Terminal home, List<List<String>> columns) {
    int present = links.beamOf(terminal);
    if (home.pinned() || asks.get(terminal).isEmpty()) {
      return new int[] {present};
    }
    float[] gains = new float[links.beams()];
    for (int beam = 0; beam < gains.length; beam++) {
      boolean allowed = !links.hasFailed(beam);
      for (List<String> values : columns) {
        allowed &= values.get(beam).equals(values.get(home.beam()));
      }
      gains[beam] = allowed ? (float) links.model().gain(beam, terminal) : 0;
    }
    return IntStream.concat(
            IntStream.of(present, home.beam()), Arrays.stream(Strongest.of(gains, STRONGEST)))
        .distinct()
        .toArray();
  }

  /**
   * Keeps the first candidate, and the others in which the terminal has its margin in every slot.
   */
  @SuppressWarnings("ReferenceEquality") // Slots with equal plans share one evaluator.
  private int[] choose(int terminal, int[] candidates) {
    List<Ask> own = asks.get(terminal);
    double[][] strengths = new double[2][];
    double[][] rates = new double[own.size() + 1][candidates.length];
    int count = 0;
    for (int index = 0; index < candidates.length && !own.isEmpty(); index++) {
      int beam = candidates[index];
      int side = links.model().crossPolar(beam, candidates[0]) ? 1 : 0;
      strengths[side] =
          strengths[side] != null ? strengths[side] : links.strengthsAt(terminal, beam);
      PlainEvaluator.Access fixed = conventional.access(beam, strengths[side]);
      // The new scenario requires the margin that the conventional plan gives in the new beam.
      double requiredDb = Math.min(fixed.marginDb(), outlook.wantedMarginDb(terminal));
      PlainEvaluator.Access access = fixed;
      boolean usable = true;
      for (int each = 0; each < own.size() && usable; each++) {
        Ask ask = own.get(each);
        access =
            each > 0 && ask.plan == own.get(each - 1).plan
                ? access
                : ask.plan.access(beam, strengths[side]);
        rates[each][count] = access.rateMbps();
        usable =
            index == 0
                || (access.rateMbps() > 0
                    && !TerminalOutcome.isLow(
                        access.marginDb(), Math.max(requiredDb, ask.leastMarginDb)));
      }
      rates[own.size()][count] = fixed.rateMbps();
      candidates[count] = beam;
      count += usable ? 1 : 0;
    }
    for (int each = 0; each < own.size(); each++) {
      boolean samePlan = each > 0 && own.get(each).plan == own.get(each - 1).plan;
      own.get(each).rateMbps =
          samePlan ? own.get(each - 1).rateMbps : Arrays.copyOf(rates[each], count);
      own.get(each).conventionalMbps = rates[own.size()];
    }
    return Arrays.copyOf(candidates, Math.max(1, count));
  }
}
