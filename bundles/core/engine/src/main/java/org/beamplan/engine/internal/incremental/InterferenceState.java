package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.TerminalLayout.WIDTH;

import java.util.Arrays;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.PayloadTables;
import org.jspecify.annotations.Nullable;

/** The interference on all chunks. It works out what a move does to the beams' efficiencies. */
final class InterferenceState implements InterferenceModel {
  private final CouplingMatrix coupling;
  private final TerminalLayout layout;
  private final Kernel kernel;
  private final BeamWiring wiring;
  private final double mbpsPerEfficiency;
  private final PendingMove move;
  private final CarrierLevels carriers;
  private final ChunkState[] states;
  private final ChunkSweeper sweeper;
  private final CapacityTotals totals;
  private final BlockGrader grader;
  private final @Nullable MarginLedger margins;
  private final float[] block = new float[WIDTH];

  /** The chunks that the move affects. */
  private final int[] affected;

  private int affectedCount;

  InterferenceState(
      CouplingMatrix coupling,
      Kernel kernel,
      PayloadTables tables,
      PendingMove move,
      CarrierLevels carriers,
      BlockGrader grader,
      CapacityTotals totals,
      @Nullable MarginLedger margins) {
    this.margins = margins;
    this.grader = grader;
    this.coupling = coupling;
    this.layout = coupling.layout;
    this.kernel = kernel;
    wiring = tables.wiring();
    mbpsPerEfficiency = tables.mbpsPerEfficiency();
    this.move = move;
    this.carriers = carriers;
    this.totals = totals;
    sweeper = new ChunkSweeper(coupling, kernel, move.twtaOf);
    affected = new int[move.chunks];
    states = new ChunkState[move.chunks];
    for (int chunk = 0; chunk < states.length; chunk++) {
      states[chunk] =
          new ChunkState(
              coupling, kernel, carriers, grader, margins == null ? null : margins.limits);
    }
  }

  @Override
  public double mbpsPerUnit(int beam) {
    return grader.mbpsPerUnit(beam, mbpsPerEfficiency);
  }

  @Override
  public void start() {
    carriers.start();
    if (margins != null) {
      margins.clear();
    }
    for (int chunk = 0; chunk < states.length; chunk++) {
      Arrays.fill(states[chunk].units, 0);
      rebuild(chunk);
    }
  }

  @Override
  public void tryOwn() {
    boolean everyChunk = false;
    for (int i = 0; i < move.twtas.size(); i++) {
      everyChunk |= carriers.update(move.twtas.get(i));
    }
    int candidates = everyChunk ? affected.length : move.assigned.size();
    affectedCount = 0;
    for (int k = 0; k < candidates; k++) {
      int chunk = everyChunk ? k : move.assigned.get(k);
      if (everyChunk && !usedByMove(chunk)) {
        continue;
      }
      affected[affectedCount++] = chunk;
      ChunkState state = states[chunk];
      listSources(chunk, state);
      for (int i = 0; i < move.twtas.size(); i++) {
        regrade(move.twtas.get(i), chunk, state);
      }
    }
  }

  /** Whether a TWTA that the move touches uses the chunk, before or after the move. */
  private boolean usedByMove(int chunk) {
    for (int i = 0; i < move.twtas.size(); i++) {
      int cell = move.twtas.get(i) * move.chunks + chunk;
      if (move.keptHolders[cell] != PlanView.NONE || move.holders[cell] != PlanView.NONE) {
        return true;
      }
    }
    return false;
  }

  private void listSources(int chunk, ChunkState state) {
    state.sourceCount = 0;
    for (int i = 0; i < move.twtas.size(); i++) {
      int twta = move.twtas.get(i);
      int from = move.keptHolders[twta * move.chunks + chunk];
      int to = move.holders[twta * move.chunks + chunk];
      if (from == to) {
        state.addSource(to, carriers.density[twta] - carriers.keptDensity[twta]);
      } else {
        state.addSource(from, -carriers.keptDensity[twta]);
        state.addSource(to, carriers.density[twta]);
      }
    }
  }

  private void regrade(int twta, int chunk, ChunkState state) {
    int from = move.keptHolders[twta * move.chunks + chunk];
    int to = move.holders[twta * move.chunks + chunk];
    if (from != PlanView.NONE) {
      totals.add(from, -carried(twta, state));
      if (margins != null && from != to) {
        margins.release(from, chunk);
      }
    }
    if (to != PlanView.NONE) {
      long units = 0;
      for (int skipped = 0; skipped < layout.size[to]; skipped += WIDTH) {
        units += gradeUnderMove(twta, to, skipped, chunk);
      }
      totals.add(to, units);
    }
  }

  private long carried(int twta, ChunkState state) {
    long units = 0;
    for (int group = layout.firstGroup[twta]; group < layout.firstGroup[twta + 1]; group++) {
      units += state.units[group];
    }
    return units;
  }

  private long gradeUnderMove(int twta, int beam, int skipped, int chunk) {
    ChunkState state = states[chunk];
    float[] loads = state.loads;
    int at = layout.start[beam] + skipped;
    for (int k = 0; move.twtas.size() > 1 && k < state.sourceCount; k++) {
      int source = state.sources[k];
      int offset = coupling.offsets[source][beam];
      if (offset != 0 && wiring.twtaOf(source) != twta) {
        kernel.mix(block, loads, at, coupling.rows[source], offset + skipped, state.weights[k]);
        loads = block;
        at = 0;
      }
    }
    if (margins != null) {
      margins.note(beam, skipped, chunk, loads, at, carriers.ceilings[twta]);
    }
    int size = Math.min(WIDTH, layout.size[beam] - skipped);
    return grader.grade(loads, at, layout.start[beam] + skipped, size, carriers.ceilings[twta]);
  }

  @Override
  public void tryOthers() {
    float[] loads = sweeper.sweep.out;
    for (int k = 0; k < affectedCount; k++) {
      ChunkState state = states[affected[k]];
      sweeper.run(state);
      for (int index = 0; index < state.crossedCount; index++) {
        int group = state.crossed[index];
        if (state.sizes[group] > 0 && !move.twtas.contains(layout.twtaOf[group])) {
          regradeCrossed(group, affected[k], loads);
        }
      }
    }
  }

  private void regradeCrossed(int group, int chunk, float[] loads) {
    ChunkState state = states[chunk];
    int[] ceilings = carriers.keptCeilings[layout.twtaOf[group]];
    long units = grader.grade(loads, group * WIDTH, state.at[group], state.sizes[group], ceilings);
    if (units != state.units[group]) {
      totals.add(state.beams[group], units - state.units[group]);
    }
    if (margins != null) {
      margins.note(
          state.beams[group], layout.skipped[group], chunk, loads, group * WIDTH, ceilings);
    }
  }

  @Override
  public void keep() {
    for (int i = 0; i < move.twtas.size(); i++) {
      carriers.keep(move.twtas.get(i));
    }
    for (int k = 0; k < affectedCount; k++) {
      int chunk = affected[k];
      ChunkState state = states[chunk];
      state.applySources();
      for (int index = 0; index < state.crossedCount; index++) {
        state.settle(state.crossed[index]);
      }
      for (int i = 0; i < move.twtas.size(); i++) {
        state.seat(move.twtas.get(i), move.holder(move.twtas.get(i), chunk));
      }
      state.listSeated();
    }
  }

  /** Whether a terminal of the beam is near its required margin, or under it, in the kept plan. */
  boolean isNearMargin(int beam) {
    return margins != null
        && margins.isNear(beam, states, carriers.keptCeilings[wiring.twtaOf(beam)]);
  }

  /** Rebuilds the chunks that are due. */
  @Override
  public boolean refresh() {
    boolean any = false;
    for (int k = 0; k < affectedCount; k++) {
      if (states[affected[k]].needsRebuild()) {
        rebuild(affected[k]);
        any = true;
      }
    }
    return any;
  }

  private void rebuild(int chunk) {
    ChunkState state = states[chunk];
    state.sourceCount = 0;
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      state.addSource(move.holder(twta, chunk), carriers.keptDensity[twta]);
    }
    state.rebuild();
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      int beam = move.holder(twta, chunk);
      long before = carried(twta, state);
      state.seat(twta, beam);
      if (beam != PlanView.NONE) {
        totals.add(beam, carried(twta, state) - before);
        for (int skipped = 0; margins != null && skipped < layout.size[beam]; skipped += WIDTH) {
          margins.note(
              beam,
              skipped,
              chunk,
              state.loads,
              layout.start[beam] + skipped,
              carriers.keptCeilings[twta]);
        }
      }
    }
    state.listSeated();
  }
}
