package org.beamplan.files;

import static org.beamplan.files.internal.csv.WrittenTime.DAY;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.internal.csv.WrittenTime;
import org.jspecify.annotations.Nullable;

/**
 * Places the times of one list in seconds of UTC. A time of day without a date lies on 1 January
 * 1970. If not all texts are times, they are labels, and a label's second is its rank.
 */
public final class Timeline {
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+$)?");

  private final Map<String, WrittenTime> times = new HashMap<>();
  private final Map<String, String> places;
  private final @Nullable ZoneId zone;
  private final List<String> labels;
  private final boolean dayFirst;
  private final boolean dated;

  /**
   * Settles what the texts mean together.
   *
   * @param zone that of the times which name none; null to take them as they are
   * @param places each text, with the file and the row in which it first stands
   */
  Timeline(Map<String, String> places, @Nullable ZoneId zone) {
    Set<String> texts = places.keySet();
    this.places = places;
    this.zone = zone;
    texts.forEach(text -> WrittenTime.parse(text).ifPresent(time -> times.put(text, time)));
    long withDate = times.values().stream().filter(WrittenTime::dated).count();
    dated = withDate == texts.size();
    boolean timed = dated || (withDate == 0 && times.size() == texts.size());
    labels = timed ? List.of() : inOrder(texts);
    dayFirst = times.values().stream().allMatch(time -> time.dayFirst() != null);
    boolean unsettled = dated && isOrderUnsettled();
    boolean zoned =
        timed
            && zone == null
            && times.values().stream().anyMatch(time -> !zoneOf(time).equals(ZoneOffset.UTC));
    for (String text : texts) {
      if (unsettled && !Objects.equals(time(text).dayFirst(), time(text).monthFirst())) {
        refuse(
            text,
            "may have the day or the month first, and the other dates do not settle that; write the year first, as in 2025-03-04");
      } else if (zoned && time(text).zone() == null) {
        refuse(text, "names no zone, though other times do; give every time its offset");
      }
    }
  }

  /** With one date only, the order matters just for a zone that changes its offset. */
  private boolean isOrderUnsettled() {
    boolean monthFirst = times.values().stream().allMatch(time -> time.monthFirst() != null);
    boolean matters =
        times.values().stream().map(WrittenTime::dayFirst).distinct().count() > 1
            || times.values().stream().anyMatch(time -> !zoneOf(time).getRules().isFixedOffset());
    return dayFirst == monthFirst && matters;
  }

  private WrittenTime time(String text) {
    return Objects.requireNonNull(times.get(text));
  }

  private ZoneId zoneOf(WrittenTime time) {
    return time.zone() != null ? time.zone() : Objects.requireNonNullElse(zone, ZoneOffset.UTC);
  }

  private void refuse(String text, String cause) {
    throw error(text, UserText.quoted(text) + " " + cause);
  }

  /** An error at the place where the text first stands. */
  InputException error(String text, String cause) {
    return new InputException(Objects.requireNonNull(places.get(text)), UserText.printable(cause));
  }

  /** Whether the texts are times, and no labels. */
  boolean timed() {
    return labels.isEmpty();
  }

  /**
   * When the text is: once, or twice if it lies in the hour that a change of the clocks repeats.
   */
  long[] seconds(String text) {
    if (!timed()) {
      return new long[] {labels.indexOf(text)};
    }
    WrittenTime time = time(text);
    ZoneId own = zoneOf(time);
    if (!dated) {
      if (!own.getRules().isFixedOffset()) {
        refuse(
            text,
            "has no date, so its offset in "
                + own
                + " is not known; give an offset such as +01:00 as the zone");
      }
      int offset = own.getRules().getOffset(Instant.EPOCH).getTotalSeconds();
      boolean withinADay = offset != 0 && time.second() < DAY;
      return new long[] {
        withinADay ? Math.floorMod(time.second() - offset, DAY) : time.second() - offset
      };
    }
    LocalDate date = Objects.requireNonNull(dayFirst ? time.dayFirst() : time.monthFirst());
    LocalDateTime local = date.atStartOfDay().plusSeconds(Math.max(0, time.second()));
    long[] seconds =
        own.getRules().getValidOffsets(local).stream()
            .mapToLong(local::toEpochSecond)
            .sorted()
            .toArray();
    if (seconds.length == 0) {
      refuse(text, "does not exist in " + own + ", whose clocks skip that hour; check the zone");
    }
    return seconds;
  }

  /** How to name slots that begin at these seconds. What is the same in all of them is left out. */
  LongFunction<String> naming(Collection<Long> starts) {
    boolean severalDays =
        dated && starts.stream().map(start -> Math.floorDiv(start, DAY)).distinct().count() > 1;
    boolean wholeDays = severalDays && starts.stream().allMatch(start -> start % DAY == 0);
    return start -> {
      if (!timed()) {
        return labels.get((int) start);
      }
      long second = dated ? Math.floorMod(start, DAY) : start;
      String clock =
          Wording.format("%02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60)
              .replaceFirst(":00$", "");
      String date = LocalDate.ofEpochDay(Math.floorDiv(start, DAY)).toString();
      return wholeDays ? date : severalDays ? date + " " + clock : clock;
    };
  }

  /** Sorted by their numbers if the labels differ in nothing else, and otherwise as they are. */
  public static List<String> inOrder(Collection<String> labels) {
    boolean alike =
        labels.stream().map(label -> NUMBER.matcher(label).replaceAll("0")).distinct().count() == 1;
    return alike
        ? labels.stream().sorted(Comparator.comparing(Timeline::numbers, Arrays::compare)).toList()
        : List.copyOf(labels);
  }

  private static double[] numbers(String label) {
    return NUMBER
        .matcher(label)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }

  /**
   * The slots with the times that their names give, if all give a different one. A day may begin at
   * any hour, and then runs past midnight.
   *
   * @param sort whether slots in another order are sorted. If not, they get no times.
   */
  public static List<Slot> withTimes(List<Slot> slots, boolean sort) {
    long[] seconds = secondsOf(slots);
    if (LongStream.of(seconds).distinct().count() < slots.size()) {
      return slots;
    }
    long[] unrolled =
        LongStream.of(seconds)
            .map(second -> second < seconds[0] && seconds[0] < DAY ? second + DAY : second)
            .toArray();
    boolean inOrder = Arrays.equals(unrolled, LongStream.of(unrolled).sorted().toArray());
    List<Slot> timed = new ArrayList<>();
    for (Slot slot : slots) {
      Instant time = Instant.ofEpochSecond((inOrder ? unrolled : seconds)[timed.size()]);
      timed.add(new Slot(slot.name(), slot.requestedMbps(), slot.byTerminal(), Optional.of(time)));
    }
    timed.sort(Comparator.comparing(slot -> slot.time().orElseThrow()));
    return inOrder || sort ? timed : slots;
  }

  /** None if the names are labels, or doubtful times. */
  private static long[] secondsOf(List<Slot> slots) {
    Map<String, String> names = new LinkedHashMap<>();
    slots.forEach(slot -> names.put(slot.name(), ""));
    try {
      Timeline line = new Timeline(names, null);
      return line.timed()
          ? names.keySet().stream().mapToLong(name -> line.seconds(name)[0]).toArray()
          : new long[0];
    } catch (InputException doubtful) {
      return new long[0];
    }
  }

  /** The time of each text. The values are the texts' places, for the error if one is no time. */
  static Map<String, Instant> times(Map<String, String> places) {
    Timeline line = new Timeline(places, null);
    Map<String, Instant> times = new HashMap<>();
    for (String text : places.keySet()) {
      if (!line.times.containsKey(text)) {
        line.refuse(
            text, "is no time; write 19:00, 36:00 for the second noon, or 2025-03-04 19:00");
      } else if (!line.timed() && line.times.size() == places.size()) {
        line.refuse(
            text, "is among times of which only some have a date; give every time its date");
      } else if (line.timed()) {
        times.put(text, Instant.ofEpochSecond(line.seconds(text)[0]));
      }
    }
    return times;
  }
}
