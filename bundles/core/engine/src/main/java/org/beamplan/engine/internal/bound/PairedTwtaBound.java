package org.beamplan.engine.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.beamplan.engine.internal.link.ChunkYield;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;

/**
 * Tightens the bound with some of the interference. Two beams that hold more chunks together than
 * the band has must share the surplus, and disturb each other there. For such a pair, the two TWTAs
 * are optimized together. Each TWTA is in one pair at most, so the gains add up.
 */
final class PairedTwtaBound {
  /** The strongest possible partners that are tried for each beam. */
  private static final int PARTNERS = 4;

  /** The work is counted in links and not in seconds, so that the bound is repeatable. */
  private static final long MOST_LINKS = 12_000_000;

  private final PayloadTables payload;
  private final LinkTables links;
  private final ChunkYield yields;
  private final BeamCeiling worth;
  private final List<SingleTwtaBound> singles;
  private final Map<Integer, List<Stance>> stances = new HashMap<>();
  private long linksLeft = MOST_LINKS;

  /**
   * One way to run a TWTA, as far as it concerns one of its beams.
   *
   * @param others the best value of the TWTA's other beams, less all charges
   * @param alone the same with this beam, if nothing disturbs it
   */
  private record Stance(
      int chunks,
      double density,
      double leastDensity,
      double distortion,
      double mbpsPerChunk,
      double others,
      double alone) {}

  /** Two beams, and by how much their TWTAs do worse together than apart. */
  private record Pair(int beam, int other, double loss) {}

  PairedTwtaBound(
      PayloadTables payload,
      LinkTables links,
      ChunkYield yields,
      BeamCeiling worth,
      List<SingleTwtaBound> singles) {
    this.payload = payload;
    this.links = links;
    this.yields = yields;
    this.worth = worth;
    this.singles = singles;
  }

  /** By how much the sum of the single TWTAs' optima is too high, at the least. */
  double loss() {
    List<Pair> solved = new ArrayList<>();
    for (Pair candidate : candidates()) {
      if (linksLeft > 0) {
        solved.add(
            new Pair(
                candidate.beam(), candidate.other(), loss(candidate.beam(), candidate.other())));
      }
    }
    solved.sort(Comparator.comparingDouble(pair -> -pair.loss()));
    Set<Integer> paired = new HashSet<>();
    double sum = 0;
    for (Pair pair : solved) {
      List<Integer> twtas =
          List.of(payload.wiring().twtaOf(pair.beam()), payload.wiring().twtaOf(pair.other()));
      if (Collections.disjoint(paired, twtas)) {
        paired.addAll(twtas);
        sum += pair.loss();
      }
    }
    return sum;
  }

  /** The neighbours whose separate optima overlap, those with the most shared chunks first. */
  private List<Pair> candidates() {
    int[] counts = new int[links.beams()];
    for (SingleTwtaBound single : singles) {
      for (int index = 0; index < single.choices.beams.length; index++) {
        counts[single.choices.beams[index]] = single.best().counts()[index];
      }
    }
    Set<Pair> pairs = new LinkedHashSet<>();
    for (int beam = 0; beam < counts.length; beam++) {
      int victim = beam;
      if (2 * counts[victim] > payload.chunks() && links.terminalsOf(victim).length > 0) {
        double[] strengths =
            IntStream.range(0, counts.length)
                .mapToDouble(
                    source ->
                        counts[source] + counts[victim] > payload.chunks()
                                && payload.wiring().twtaOf(source)
                                    != payload.wiring().twtaOf(victim)
                            ? sampledStrength(source, victim)
                            : 0)
                .toArray();
        IntStream.range(0, counts.length)
            .filter(source -> strengths[source] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(source -> -strengths[source]))
            .limit(PARTNERS)
            .forEach(
                source ->
                    pairs.add(new Pair(Math.min(victim, source), Math.max(victim, source), 0)));
      }
    }
    return pairs.stream()
        .sorted(Comparator.comparingInt(pair -> -counts[pair.beam()] - counts[pair.other()]))
        .toList();
  }

  private double sampledStrength(int source, int victim) {
    int terminals = links.terminalsOf(victim).length;
    return IntStream.range(0, 4)
        .mapToDouble(sample -> links.strength(source, victim, sample * terminals / 4))
        .sum();
  }

  /**
   * Tries the stances of both TWTAs, the best first, until no later ones can win. It gives 0 if the
   * work runs out.
   */
  private double loss(int beam, int other) {
    List<Stance> ofBeam = stances.computeIfAbsent(beam, this::stancesOf);
    List<Stance> ofOther = stances.computeIfAbsent(other, this::stancesOf);
    Victim first = new Victim(beam, other);
    Victim second = new Victim(other, beam);
    double best = Double.NEGATIVE_INFINITY;
    for (Stance one : ofBeam) {
      for (Stance two : ofOther) {
        if (one.alone() + two.alone() <= best) {
          break;
        }
        if (linksLeft <= 0) {
          return 0;
        }
        double value = first.value(one, two);
        best = value + two.alone() > best ? Math.max(best, value + second.value(two, one)) : best;
      }
    }
    return Math.max(0, single(beam).best().value() + single(other).best().value() - best);
  }

  private SingleTwtaBound single(int beam) {
    return singles.get(payload.wiring().twtaOf(beam));
  }

  private List<Stance> stancesOf(int beam) {
    SingleTwtaBound single = single(beam);
    TwtaChoices choices = single.choices;
    int position = Arrays.binarySearch(choices.beams, beam);
    List<Stance> all = new ArrayList<>();
    for (int point : choices.points) {
      for (int inUse = choices.leastInUse; inUse <= choices.mostInUse; inUse++) {
        double density = payload.density(choices.twta, point, inUse);
        double[][] values = single.values(point, density, inUse);
        double[] rest = SingleTwtaBound.share(values, position)[values.length];
        double mbps = yields.mbps(beam, density, payload.distortion(point), 0);
        double leastDensity = choices.leastDensity(point, inUse);
        linksLeft -= (long) values.length * inUse * (1 + inUse / 16);
        for (int chunks = 0; chunks <= inUse; chunks++) {
          double others = rest[inUse - chunks] - single.dcCharge(point, inUse);
          if (others + values[position][chunks] > Double.NEGATIVE_INFINITY) {
            all.add(
                new Stance(
                    chunks,
                    density,
                    leastDensity,
                    payload.distortion(point),
                    mbps,
                    others - single.charge(beam, point, chunks),
                    others + values[position][chunks]));
          }
        }
      }
    }
    all.sort(Comparator.comparingDouble(stance -> -stance.alone()));
    return all;
  }

  /** The links of one beam of a pair. */
  private final class Victim {
    private final int beam;
    private final double[] wanted;
    private final double[] unwanted;

    Victim(int beam, int source) {
      this.beam = beam;
      int terminals = links.terminalsOf(beam).length;
      wanted =
          IntStream.range(0, terminals)
              .mapToDouble(position -> links.strength(beam, beam, position))
              .toArray();
      unwanted =
          IntStream.range(0, terminals)
              .mapToDouble(position -> links.strength(source, beam, position))
              .toArray();
    }

    /** The value of this beam's TWTA when the two beams share as few chunks as they can. */
    double value(Stance own, Stance other) {
      int shared = own.chunks() + other.chunks() - payload.chunks();
      linksLeft -= 1 + (shared > 0 ? wanted.length : 0);
      if (shared <= 0) {
        return own.alone();
      }
      ModCodLadder ladder = payload.models().ladder();
      double efficiency = 0;
      for (int position = 0; position < wanted.length; position++) {
        double carrier = own.density() * wanted[position];
        double sinr =
            carrier / (1 + other.leastDensity() * unwanted[position] + carrier * own.distortion());
        efficiency +=
            links.weight(beam, position)
                * ladder.efficiency(ladder.rung(sinr * ChunkYield.ROUNDING));
      }
      double sharedMbps = efficiency * payload.mbpsPerEfficiency() / links.totalWeight(beam);
      return own.others()
          + worth.of(beam, (own.chunks() - shared) * own.mbpsPerChunk() + shared * sharedMbps);
    }
  }
}
