package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.Kernel.WIDTH;

import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.Wiring;

/** The interference on all chunks. It works out what a move does to the beams' efficiencies. */
final class Field {
  private final Coupling coupling;
  private final Layout layout;
  private final Kernel kernel;
  private final Wiring wiring;
  private final Draft draft;
  private final Carriers carriers;
  private final Channel[] channels;
  private final Sweeper sweeper;
  private final Tally tally;
  private final float[] block = new float[WIDTH];

  /** The chunks that the move affects. */
  private final int[] affected;

  private int affectedCount;

  Field(
      Coupling coupling,
      Kernel kernel,
      Wiring wiring,
      Draft draft,
      Carriers carriers,
      Tally tally) {
    this.coupling = coupling;
    this.layout = coupling.layout;
    this.kernel = kernel;
    this.wiring = wiring;
    this.draft = draft;
    this.carriers = carriers;
    this.tally = tally;
    sweeper = new Sweeper(coupling, kernel);
    affected = new int[draft.chunks];
    channels = new Channel[draft.chunks];
    for (int chunk = 0; chunk < channels.length; chunk++) {
      channels[chunk] = new Channel(coupling, kernel, carriers);
      rebuild(chunk);
    }
  }

  /** Tallies the move's effect on the beams of the TWTAs that it touches. */
  void tryOwn() {
    boolean everyChunk = false;
    for (int i = 0; i < draft.twtas.size(); i++) {
      everyChunk |= carriers.update(draft.twtas.get(i));
    }
    affectedCount = everyChunk ? affected.length : draft.assigned.size();
    for (int k = 0; k < affectedCount; k++) {
      int chunk = everyChunk ? k : draft.assigned.get(k);
      affected[k] = chunk;
      Channel channel = channels[chunk];
      listSources(chunk, channel);
      for (int i = 0; i < draft.twtas.size(); i++) {
        regrade(draft.twtas.get(i), chunk, channel);
      }
    }
  }

  private void listSources(int chunk, Channel channel) {
    channel.sourceCount = 0;
    for (int i = 0; i < draft.twtas.size(); i++) {
      int twta = draft.twtas.get(i);
      int from = draft.keptHolders[twta * draft.chunks + chunk];
      int to = draft.holders[twta * draft.chunks + chunk];
      if (from == to) {
        channel.addSource(to, carriers.density[twta] - carriers.keptDensity[twta]);
      } else {
        channel.addSource(from, -carriers.keptDensity[twta]);
        channel.addSource(to, carriers.density[twta]);
      }
    }
  }

  private void regrade(int twta, int chunk, Channel channel) {
    int from = draft.keptHolders[twta * draft.chunks + chunk];
    int to = draft.holders[twta * draft.chunks + chunk];
    if (from != PlanView.NONE) {
      tally.add(from, -carried(twta, channel));
    }
    if (to != PlanView.NONE) {
      long units = 0;
      for (int skipped = 0; skipped < layout.size[to]; skipped += WIDTH) {
        units += gradeUnderMove(twta, to, skipped, channel);
      }
      tally.add(to, units);
    }
  }

  private long carried(int twta, Channel channel) {
    long units = 0;
    for (int slot = layout.firstSlot[twta]; slot < layout.firstSlot[twta + 1]; slot++) {
      units += channel.units[slot];
    }
    return units;
  }

  private int gradeUnderMove(int twta, int beam, int skipped, Channel channel) {
    float[] loads = channel.loads;
    int at = layout.start[beam] + skipped;
    for (int k = 0; draft.twtas.size() > 1 && k < channel.sourceCount; k++) {
      int source = channel.sources[k];
      int offset = coupling.offsets[source][beam];
      if (offset != 0 && wiring.twtaOf(source) != twta) {
        kernel.mix(block, loads, at, coupling.rows[source], offset + skipped, channel.weights[k]);
        loads = block;
        at = 0;
      }
    }
    int size = Math.min(WIDTH, layout.size[beam] - skipped);
    return kernel.grade(loads, at, size, carriers.ceilings[twta], carriers.rungs);
  }

  /** After {@link #tryOwn}, tallies the move's effect on all other beams. */
  void tryOthers() {
    float[] loads = sweeper.sweep.out;
    for (int k = 0; k < affectedCount; k++) {
      Channel channel = channels[affected[k]];
      sweeper.run(channel);
      for (int index = 0; index < channel.crossedCount; index++) {
        int slot = channel.crossed[index];
        int[] ceilings = carriers.keptCeilings[layout.twtaOf[slot]];
        int units =
            kernel.grade(loads, slot * WIDTH, channel.sizes[slot], ceilings, carriers.rungs);
        if (units != channel.units[slot] && !draft.twtas.contains(layout.twtaOf[slot])) {
          tally.add(channel.beams[slot], units - channel.units[slot]);
        }
      }
    }
  }

  /** After {@link #tryOthers}, makes the move part of the kept state. */
  void keep() {
    for (int i = 0; i < draft.twtas.size(); i++) {
      carriers.keep(draft.twtas.get(i));
    }
    for (int k = 0; k < affectedCount; k++) {
      int chunk = affected[k];
      Channel channel = channels[chunk];
      channel.applySources();
      for (int index = 0; index < channel.crossedCount; index++) {
        channel.settle(channel.crossed[index]);
      }
      for (int i = 0; i < draft.twtas.size(); i++) {
        channel.seat(draft.twtas.get(i), draft.holder(draft.twtas.get(i), chunk));
      }
    }
  }

  /** After {@link #keep}, rebuilds the worn chunks and tallies the difference, if there are any. */
  boolean refresh() {
    boolean any = false;
    for (int k = 0; k < affectedCount; k++) {
      if (channels[affected[k]].worn()) {
        rebuild(affected[k]);
        any = true;
      }
    }
    return any;
  }

  private void rebuild(int chunk) {
    Channel channel = channels[chunk];
    channel.sourceCount = 0;
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      channel.addSource(draft.holder(twta, chunk), carriers.keptDensity[twta]);
    }
    channel.rebuild();
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      int beam = draft.holder(twta, chunk);
      long before = carried(twta, channel);
      channel.seat(twta, beam);
      if (beam != PlanView.NONE) {
        tally.add(beam, carried(twta, channel) - before);
      }
    }
  }
}
