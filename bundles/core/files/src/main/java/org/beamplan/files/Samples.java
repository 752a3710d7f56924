package org.beamplan.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;

/**
 * Turns samples of demand into slots in the order of time. Two samples of one terminal are never
 * added up. A sample belongs to a <em>site</em>, which has an index and may have an id. Sites with
 * one id are a terminal that moves, unless they ask at the same moment. A site without an id that
 * stands twice at one moment is two terminals.
 */
public final class Samples {
  /** Times that lie closer than this may be one round of polling. */
  private static final int CLOSE_SECONDS = 900;

  private static final String AVERAGE = "--step 1h, or another span, averages the samples";

  private final Sampling sampling;
  private final Map<String, DemandCells> byText = new LinkedHashMap<>();

  /** The file and the row in which each time first stands. */
  private final Map<String, String> places = new LinkedHashMap<>();

  private final NavigableMap<Long, DemandCells> byMoment = new TreeMap<>();
  private final Map<Long, String> textOf = new HashMap<>();

  /** The further terminals at sites without an id, by the site and the number of the repeat. */
  private final Map<List<Integer>, Integer> twins = new LinkedHashMap<>();

  /** The ids that several sites have at one moment, each by its first site. */
  private final BitSet namesakes = new BitSet();

  private List<String> ids = List.of();

  /** For each site, the first one with its id. */
  private int[] firstWithId = new int[0];

  /**
   * The slots.
   *
   * @param sites the site of each terminal. The demand's indexes refer to this list. Without
   *     averaging, each site keeps its index.
   */
  public record Slots(List<String> names, List<TerminalDemand> demand, List<Integer> sites) {}

  /** No samples yet. */
  public Samples(Sampling sampling) {
    this.sampling = sampling;
  }

  /** Adds a sample. Its time is the text of a time, or a label. */
  public void add(String time, int site, double mbps, Supplier<String> place) {
    if (!places.containsKey(time)) {
      places.put(time, place.get());
    }
    byText.computeIfAbsent(time, first -> new DemandCells()).add(site, mbps);
  }

  /** The slots, once. {@code siteIds} has "" for a site without an id. */
  public Slots slots(List<String> siteIds) {
    ids = siteIds;
    Map<String, Integer> first = new HashMap<>();
    firstWithId = new int[ids.size()];
    for (int site = 0; site < ids.size(); site++) {
      firstWithId[site] = isNameless(site) ? site : first.merge(ids.get(site), site, Math::min);
    }
    Timeline timeline = new Timeline(places, sampling.zone());
    if (!timeline.timed()) {
      sampling.requireUnused();
    }
    placeInTime(timeline);
    separateSites(timeline);
    NavigableMap<Long, DemandCells> slots = sampling.stepSeconds() > 0 ? averaged() : byMoment;
    if (timeline.timed() && sampling.stepSeconds() == 0) {
      refusePolling(timeline);
    }
    if (slots.size() > SizeLimits.SLOTS) {
      throw timeline.error(
          byText.keySet().iterator().next(),
          Wording.format(
                  "there are %,d time slots, more than the limit of %s",
                  slots.size(), SizeLimits.SLOTS)
              + sampling.remedy(
                  timeline.timed() ? AVERAGE : "if a column is no slot, say --column ignore=HEADER",
                  "average the samples"));
    }
    LongFunction<String> naming = timeline.naming(slots.keySet());
    return numbered(slots.keySet().stream().map(naming::apply).toList(), slots.values());
  }

  private boolean isNameless(int site) {
    return site >= ids.size() || ids.get(site).isEmpty();
  }

  /** In the hour that the clocks repeat, a terminal's samples come in the order of the list. */
  private void placeInTime(Timeline timeline) {
    List<String> texts = List.copyOf(byText.keySet());
    boolean falling =
        timeline.seconds(texts.get(0))[0] > timeline.seconds(texts.get(texts.size() - 1))[0];
    byText.forEach(
        (text, cells) -> {
          long[] seconds = timeline.seconds(text);
          if (seconds.length == 1 && byMoment.putIfAbsent(seconds[0], cells) == null) {
            textOf.put(seconds[0], text);
            return;
          }
          Map<Integer, Integer> seen = new HashMap<>();
          for (int i = 0; i < cells.size(); i++) {
            int turn = seen.merge(firstWithId[cells.owner(i)], 1, Integer::sum) + (falling ? 0 : 1);
            long second = seconds[turn % seconds.length];
            textOf.putIfAbsent(second, text);
            byMoment
                .computeIfAbsent(second, first -> new DemandCells())
                .add(cells.owner(i), cells.mbps(i));
          }
        });
  }

  /** Finds out what it means that a site or an id stands twice at one moment. */
  private void separateSites(Timeline timeline) {
    BitSet seen = new BitSet();
    BitSet seenIds = new BitSet();
    List<Long> doubled = new ArrayList<>();
    int withRepeats = 0;
    for (Map.Entry<Long, DemandCells> moment : byMoment.entrySet()) {
      DemandCells cells = moment.getValue();
      Map<Integer, Integer> repeats = new HashMap<>();
      for (int i = 0; i < cells.size(); i++) {
        int site = cells.owner(i);
        if (!seen.get(site)) {
          seen.set(site);
          if (seenIds.get(firstWithId[site])) {
            namesakes.set(firstWithId[site]);
          }
          seenIds.set(firstWithId[site]);
        } else if (isNameless(site)) {
          List<Integer> twin = List.of(site, repeats.merge(site, 1, Integer::sum));
          twins.putIfAbsent(twin, ids.size() + twins.size());
          cells.setOwner(i, Objects.requireNonNull(twins.get(twin)));
        } else if (sampling.stepSeconds() == 0) {
          String remedy = timeline.timed() ? AVERAGE : "keep one";
          throw twice(timeline, moment.getKey(), UserText.quoted(ids.get(site)), remedy);
        }
      }
      withRepeats += repeats.isEmpty() ? 0 : 1;
      if (timeline.timed() && repeats.size() > 1 && repeats.size() == seen.cardinality()) {
        doubled.add(moment.getKey());
      }
      seen.clear();
      seenIds.clear();
    }
    if (!doubled.isEmpty() && withRepeats < byMoment.size()) {
      throw twice(
          timeline, doubled.get(0), "every terminal", "if they are other terminals, give them ids");
    }
  }

  private InputException twice(Timeline timeline, long moment, String who, String remedy) {
    String text = Objects.requireNonNull(textOf.get(moment));
    return timeline.error(
        text,
        Wording.format("%s has two samples at '%s', which cannot be added up", who, text)
            + sampling.remedy(
                remedy + ". Where the clocks go back, --time-zone tells the two hours apart",
                "keep one, or give each time its offset"));
  }

  /** Terminals that are polled in turn would each get a slot of their own, with no other load. */
  private void refusePolling(Timeline timeline) {
    for (Map.Entry<Long, DemandCells> moment : byMoment.entrySet()) {
      Map.Entry<Long, DemandCells> next = byMoment.higherEntry(moment.getKey());
      long gap = next == null ? Long.MAX_VALUE : next.getKey() - moment.getKey();
      int site = moment.getValue().owner(0);
      boolean close = gap < 60 || (gap < CLOSE_SECONDS && !isNameless(site));
      if (next != null && close && !asking(moment.getValue()).intersects(asking(next.getValue()))) {
        String text = Objects.requireNonNull(textOf.get(next.getKey()));
        throw timeline.error(
            text,
            Wording.format(
                    "'%s' is %d s after the samples of other terminals, so each time would be a slot with a part of the load",
                    text, gap)
                + sampling.remedy(
                    AVERAGE + ", and --column slot= takes the list as one moment",
                    "give the samples of one slot the same time"));
      }
    }
  }

  private BitSet asking(DemandCells cells) {
    BitSet asking = new BitSet();
    cells.owners().map(this::terminalOf).forEach(asking::set);
    return asking;
  }

  /** The same number for all the sites of a terminal that moves. */
  private int terminalOf(int site) {
    return site >= ids.size() || namesakes.get(firstWithId[site]) ? site : firstWithId[site];
  }

  private NavigableMap<Long, DemandCells> averaged() {
    NavigableMap<Long, DemandCells> slots = new TreeMap<>();
    long step = sampling.stepSeconds();
    for (Long second = byMoment.firstKey(); second != null; ) {
      long start = Math.floorDiv(second, step) * step;
      slots.put(start, mean(byMoment.subMap(start, start + step)));
      second = byMoment.ceilingKey(start + step);
    }
    return slots;
  }

  /**
   * A terminal asks for the mean of its own samples, at its first site. Without ids, a list of
   * whole moments is all that asks then, so a site that is missing from one counts as 0.
   */
  private DemandCells mean(Map<Long, DemandCells> moments) {
    boolean whole =
        moments.entrySet().stream()
            .allMatch(each -> each.getKey() % 60 == 0 && each.getValue().size() > 1);
    Map<Integer, DemandCells> byTerminal = new LinkedHashMap<>();
    for (DemandCells cells : moments.values()) {
      for (int i = 0; i < cells.size(); i++) {
        byTerminal
            .computeIfAbsent(terminalOf(cells.owner(i)), first -> new DemandCells())
            .add(cells.owner(i), cells.mbps(i));
      }
    }
    DemandCells means = new DemandCells();
    for (DemandCells own : byTerminal.values()) {
      int site = own.owner(0);
      int count = whole && isNameless(site) ? moments.size() : own.size();
      means.add(site, IntStream.range(0, own.size()).mapToDouble(own::mbps).sum() / count);
    }
    return means;
  }

  /** Numbers the terminals without gaps, since averaging leaves some sites unused. */
  private Slots numbered(List<String> names, Collection<DemandCells> slots) {
    int[] used =
        sampling.stepSeconds() == 0
            ? IntStream.range(0, ids.size() + twins.size()).toArray()
            : slots.stream().flatMapToInt(DemandCells::owners).distinct().sorted().toArray();
    for (DemandCells cells : slots) {
      for (int i = 0; i < cells.size(); i++) {
        cells.setOwner(i, Arrays.binarySearch(used, cells.owner(i)));
      }
    }
    List<List<Integer>> ofTwins = List.copyOf(twins.keySet());
    IntUnaryOperator siteOf = at -> at < ids.size() ? at : ofTwins.get(at - ids.size()).get(0);
    return new Slots(
        names,
        slots.stream().map(DemandCells::sorted).toList(),
        IntStream.of(used).map(siteOf).boxed().toList());
  }
}
