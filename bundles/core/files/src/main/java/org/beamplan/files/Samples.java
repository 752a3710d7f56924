package org.beamplan.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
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
  private final Map<String, String> places = new HashMap<>();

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
   * @param sites the site of each terminal. The demand's indexes refer to this list.
   */
  public record Slots(List<String> names, List<TerminalDemand> demand, List<Integer> sites) {}

  /** No samples yet. */
  public Samples(Sampling sampling) {
    this.sampling = sampling;
  }

  /** Adds a sample. Its time is the text of a time, or a label. */
  public void add(String time, int site, double mbps, Supplier<String> place) {
    byText
        .computeIfAbsent(
            time,
            first -> {
              places.put(first, place.get());
              return new DemandCells();
            })
        .add(site, mbps);
  }

  /** The slots, once. {@code siteIds} has "" for a site without an id. */
  public Slots slots(List<String> siteIds) {
    ids = siteIds;
    Map<String, Integer> first = new HashMap<>();
    firstWithId =
        IntStream.range(0, ids.size())
            .map(
                site ->
                    ids.get(site).isEmpty()
                        ? site
                        : first.computeIfAbsent(ids.get(site), id -> site))
            .toArray();
    Timeline timeline = new Timeline(byText.keySet(), sampling.zone(), this::place);
    if (!timeline.timed()) {
      sampling.requireUnused();
    }
    placeInTime(timeline);
    separateSites(timeline.timed());
    NavigableMap<Long, DemandCells> slots = sampling.stepSeconds() > 0 ? averaged() : byMoment;
    if (timeline.timed() && sampling.stepSeconds() == 0) {
      refusePolling();
    }
    if (slots.size() > SizeLimits.SLOTS) {
      throw new InputException(
          place(byText.keySet().iterator().next()),
          Wording.format(
                  "there are %,d time slots, more than the limit of %s",
                  slots.size(), SizeLimits.SLOTS)
              + sampling.remedy(
                  timeline.timed() ? AVERAGE : "if a column is no slot, say --column ignore=HEADER",
                  "average the samples"));
    }
    LongFunction<String> naming = timeline.naming(slots.keySet());
    return numbered(
        slots.keySet().stream().map(naming::apply).toList(), List.copyOf(slots.values()));
  }

  private String place(String text) {
    return Objects.requireNonNull(places.get(text));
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
  private void separateSites(boolean timed) {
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
          namesakes.set(
              firstWithId[site],
              namesakes.get(firstWithId[site]) || seenIds.get(firstWithId[site]));
          seenIds.set(firstWithId[site]);
        } else if (ids.get(site).isEmpty()) {
          List<Integer> twin = List.of(site, repeats.merge(site, 1, Integer::sum));
          twins.putIfAbsent(twin, ids.size() + twins.size());
          cells.setOwner(i, Objects.requireNonNull(twins.get(twin)));
        } else if (sampling.stepSeconds() == 0) {
          throw twice(
              moment.getKey(), UserText.quoted(ids.get(site)), timed ? AVERAGE : "keep one");
        }
      }
      withRepeats += repeats.isEmpty() ? 0 : 1;
      if (timed && repeats.size() > 1 && repeats.size() == seen.cardinality()) {
        doubled.add(moment.getKey());
      }
      seen.clear();
      seenIds.clear();
    }
    if (!doubled.isEmpty() && withRepeats < byMoment.size()) {
      throw twice(doubled.get(0), "every terminal", "if they are other terminals, give them ids");
    }
  }

  private InputException twice(long moment, String who, String remedy) {
    String text = Objects.requireNonNull(textOf.get(moment));
    return new InputException(
        place(text),
        UserText.printable(
                who + " has two samples at " + UserText.quoted(text) + ", which cannot be added up")
            + sampling.remedy(
                remedy + ". Where the clocks go back, --time-zone tells the two hours apart",
                "keep one, or give each time its offset"));
  }

  /** Terminals that are polled in turn would each get a slot of their own, with no other load. */
  private void refusePolling() {
    for (Map.Entry<Long, DemandCells> moment : byMoment.entrySet()) {
      Map.Entry<Long, DemandCells> next = byMoment.higherEntry(moment.getKey());
      long gap = next == null ? Long.MAX_VALUE : next.getKey() - moment.getKey();
      int site = moment.getValue().owner(0);
      boolean close =
          gap < 60 || (gap < CLOSE_SECONDS && site < ids.size() && !ids.get(site).isEmpty());
      if (next != null && close && !asking(moment.getValue()).intersects(asking(next.getValue()))) {
        String text = Objects.requireNonNull(textOf.get(next.getKey()));
        throw new InputException(
            place(text),
            UserText.printable(
                    UserText.quoted(text)
                        + " is "
                        + gap
                        + " s after the samples of other terminals, so each time would be a slot with a part of the load")
                + sampling.remedy(
                    AVERAGE + ", and --column slot= takes the list as one moment",
                    "give the samples of one slot the same time"));
      }
    }
  }

  private BitSet asking(DemandCells cells) {
    BitSet asking = new BitSet();
    IntStream.range(0, cells.size())
        .map(cells::owner)
        .forEach(site -> asking.set(terminalOf(site)));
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
      boolean nameless = site >= ids.size() || ids.get(site).isEmpty();
      means.add(
          site,
          IntStream.range(0, own.size()).mapToDouble(own::mbps).sum()
              / (nameless && whole ? moments.size() : own.size()));
    }
    return means;
  }

  /** Numbers the terminals without gaps, since averaging leaves some sites unused. */
  private Slots numbered(List<String> names, List<DemandCells> slots) {
    BitSet used = new BitSet();
    slots.forEach(cells -> IntStream.range(0, cells.size()).map(cells::owner).forEach(used::set));
    List<List<Integer>> ofTwins = List.copyOf(twins.keySet());
    int[] terminalAt = new int[ids.size() + twins.size()];
    List<Integer> sites = new ArrayList<>();
    used.stream()
        .forEach(
            site -> {
              terminalAt[site] = sites.size();
              sites.add(site < ids.size() ? site : ofTwins.get(site - ids.size()).get(0));
            });
    slots.forEach(
        cells ->
            IntStream.range(0, cells.size())
                .forEach(i -> cells.setOwner(i, terminalAt[cells.owner(i)])));
    return new Slots(names, slots.stream().map(DemandCells::sorted).toList(), sites);
  }
}
