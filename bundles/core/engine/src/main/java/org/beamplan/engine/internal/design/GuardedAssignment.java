package org.beamplan.engine.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.beamplan.api.design.Assignment;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;

/**
 * An assignment that grades only the beams that a move touches, and remembers the best one that
 * keeps the rules.
 */
final class GuardedAssignment implements Assignment {
  /** Assignments whose traffic differs by less than this share are equal. */
  private static final double EQUAL = 1e-9;

  /** How many moves a method may make after it was told to stop. */
  private static final int GRACE = 100_000;

  private final TerminalChoices choices;
  private final List<Terminal> homes;
  private final int mostMoved;
  private final Allowance allowance;
  private final RandomGenerator random;

  /** By slot and beam. */
  private final BeamLoad[][] loads;

  /** These three are by terminal, and hold the index of a choice. */
  private final int[] present;

  private final int[] kept;
  private final int[] best;

  /** What has changed since the last keep or undo. */
  private final List<BeamLoad> touched = new ArrayList<>();

  private final List<Integer> pending = new ArrayList<>();

  /** The terminals whose kept choice may differ from their best. */
  private final BitSet sinceBest = new BitSet();

  private int moved;
  private int keptBroken;
  private double keptMbps;
  private int bestMoved;
  private double bestMbps;
  private int lateMoves;

  GuardedAssignment(
      Scenario scenario,
      TerminalChoices choices,
      List<SlotPromise> promises,
      List<Terminal> homes,
      int mostMoved,
      Allowance allowance,
      RandomGenerator random) {
    this.choices = choices;
    this.homes = homes;
    this.mostMoved = mostMoved;
    this.allowance = allowance;
    this.random = random;
    double weight = 1.0 / promises.stream().filter(promise -> promise.chosen).count();
    loads = new BeamLoad[promises.size()][scenario.beams().size()];
    for (int slot = 0; slot < loads.length; slot++) {
      double own = promises.get(slot).chosen ? weight : 0;
      Arrays.setAll(loads[slot], beam -> new BeamLoad(scenario, beam, own));
      Arrays.stream(loads[slot]).forEach(this::touch);
    }
    present = new int[homes.size()];
    kept = new int[present.length];
    best = new int[present.length];
    for (int terminal = 0; terminal < present.length; terminal++) {
      moved += beamOf(terminal) == homeOf(terminal) ? 0 : 1;
      for (TerminalChoices.Ask ask : choices.asks.get(terminal)) {
        loads[ask.slot][beamOf(terminal)].add(ask, 0);
      }
    }
    keep();
    bestMbps = keptMbps;
    bestMoved = moved;
  }

  @Override
  public int terminals() {
    return present.length;
  }

  @Override
  public int beamOf(int terminal) {
    return choices.beams[terminal][present[terminal]];
  }

  @Override
  public int homeOf(int terminal) {
    return homes.get(terminal).beam();
  }

  @Override
  public int choices(int terminal) {
    return choices.beams[terminal].length;
  }

  @Override
  public int choice(int terminal, int index) {
    return choices.beams[terminal][index];
  }

  @Override
  public double requestedMbps(int terminal) {
    return choices.asks.get(terminal).stream()
        .mapToDouble(ask -> loads[ask.slot][0].weight * ask.requestedMbps)
        .sum();
  }

  @Override
  public void move(int terminal, int beam) {
    int choice = indexOf(terminal, beam);
    if (choice < 0) {
      throw new IllegalArgumentException("beam " + beam + " is no choice of terminal " + terminal);
    } else if (allowance.stopped() && ++lateMoves > GRACE + 2 * present.length) {
      throw new IllegalStateException(
          "it ignored its budget; call nextMove() before each move, and return once that is false");
    }
    pending.add(terminal);
    place(terminal, choice);
  }

  private int indexOf(int terminal, int beam) {
    int choice = choices(terminal) - 1;
    while (choice >= 0 && choice(terminal, choice) != beam) {
      choice--;
    }
    return choice;
  }

  private void place(int terminal, int choice) {
    int from = beamOf(terminal);
    int to = choice(terminal, choice);
    if (from != to) {
      moved += (from == homeOf(terminal) ? 1 : 0) - (to == homeOf(terminal) ? 1 : 0);
      present[terminal] = choice;
      for (TerminalChoices.Ask ask : choices.asks.get(terminal)) {
        // The beam that takes the terminal is graded first, since it is the one that may break a
        // rule.
        touch(loads[ask.slot][to]);
        touch(loads[ask.slot][from]).remove(ask);
        loads[ask.slot][to].add(ask, choice);
      }
    }
  }

  private BeamLoad touch(BeamLoad load) {
    if (!load.touched) {
      touched.add(load);
    }
    load.touched = true;
    load.stale = true;
    return load;
  }

  @Override
  public int moved() {
    return moved;
  }

  @Override
  public int mostMoved() {
    return mostMoved;
  }

  @Override
  public boolean keepsRules() {
    int mended = 0;
    for (BeamLoad load : touched) {
      if (moved > mostMoved || !graded(load).keepsRules) {
        return false;
      }
      mended += load.keptRules ? 0 : 1;
    }
    return moved <= mostMoved && mended == keptBroken;
  }

  private static BeamLoad graded(BeamLoad load) {
    if (load.stale) {
      load.grade();
    }
    return load;
  }

  @Override
  public double carriedMbps() {
    double gain = 0;
    for (BeamLoad load : touched) {
      gain += load.weight == 0 ? 0 : load.weight * (graded(load).carriedMbps - load.keptMbps);
    }
    return keptMbps + gain;
  }

  @Override
  public void keep() {
    keptMbps = carriedMbps();
    for (BeamLoad load : touched) {
      keptBroken += (graded(load).keepsRules ? 0 : 1) - (load.keptRules ? 0 : 1);
      load.keptMbps = load.carriedMbps;
      load.keptRules = load.keepsRules;
    }
    for (int terminal : pending) {
      kept[terminal] = present[terminal];
      sinceBest.set(terminal);
    }
    forget();
    if (keepsRules() && beatsBest()) {
      sinceBest.stream().forEach(terminal -> best[terminal] = kept[terminal]);
      sinceBest.clear();
      bestMbps = Math.max(bestMbps, keptMbps);
      bestMoved = moved;
    }
  }

  private boolean beatsBest() {
    return carriedMbps() > bestMbps * (moved < bestMoved ? 1 - EQUAL : 1 + EQUAL);
  }

  @Override
  public void undo() {
    pending.forEach(terminal -> place(terminal, kept[terminal]));
    forget();
  }

  private void forget() {
    touched.forEach(load -> load.touched = false);
    touched.clear();
    pending.clear();
  }

  @Override
  public boolean nextMove() {
    return allowance.next();
  }

  @Override
  public double progress() {
    return allowance.progress();
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  /**
   * By terminal, its beam in the best assignment, once each move that gains nothing has been taken
   * back.
   */
  int[] finish() {
    undo();
    for (int terminal : sinceBest.stream().toArray()) {
      pending.add(terminal);
      place(terminal, best[terminal]);
    }
    keep();
    for (int before = Integer.MAX_VALUE; moved < before; ) {
      before = moved;
      for (int terminal = 0; terminal < present.length; terminal++) {
        if (beamOf(terminal) != homeOf(terminal) && indexOf(terminal, homeOf(terminal)) >= 0) {
          pending.add(terminal);
          place(terminal, indexOf(terminal, homeOf(terminal)));
          if (beatsBest() && keepsRules()) {
            keep();
          } else {
            undo();
          }
        }
      }
    }
    return IntStream.range(0, best.length)
        .map(terminal -> choice(terminal, best[terminal]))
        .toArray();
  }
}
