package org.beamplan.files.internal.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded values, written in each usual form by other code, are read back as they were. */
class ParserPropertiesTest {
  private static final int CASES = 300;
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd'T'HH:mm:ssXXX", "uuuu-MM-dd HH:mm:ss.SSSxx", "uuuuMMdd'T'HHmmssX",
            "uuuu/M/d H:mm:ss O",
        "dd.MM.uuuu HH:mm:ss XXX", "d/M/uu h:mm:ss a XXX", "EEE, d MMM uuuu HH:mm:ss Z",
            "MMMM d, uuuu, h:mm:ss a xxx",
        "dd-MMM-uu HH:mm:ss xxx"
      })
  void aTimeIsReadWithItsZone(String pattern) {
    for (int i = 0; i < CASES; i++) {
      LocalDateTime local =
          LocalDateTime.of(2001, 1, 1, 0, 0).plusSeconds(random.nextInt(1_000_000_000));
      ZoneOffset offset = ZoneOffset.ofTotalSeconds(1800 * (random.nextInt(49) - 22));
      String text = local.atOffset(offset).format(DateTimeFormatter.ofPattern(pattern, Locale.US));
      WrittenTime time = WrittenTime.parse(text).orElseThrow(() -> new AssertionError(text));
      assertEquals(
          List.of(local.toLocalDate(), local.toLocalTime().toSecondOfDay(), offset),
          List.of(time.dayFirst(), time.second(), time.zone()),
          text);
    }
  }

  @Test
  void theOrderOfDayAndMonthIsOpenOnlyUpToTheTwelfth() {
    for (int i = 0; i < CASES; i++) {
      int month = 1 + random.nextInt(12);
      int day = 1 + random.nextInt(28);
      WrittenTime time = WrittenTime.parse(month + "/" + day + "/2025").orElseThrow();
      assertEquals(day, time.monthFirst().getDayOfMonth());
      assertEquals(day <= 12, time.dayFirst() != null);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "busy",
        "19",
        "19:60",
        "13:00 PM",
        "2025-02-30",
        "2025-03-04 25:00",
        "19:00 IST",
        "1.2.3",
        "999000001"
      })
  void otherTextsAreNoTimes(String text) {
    assertEquals(Optional.empty(), WrittenTime.parse(text));
  }

  @Test
  void aRateIsItsPrefixTimesItsBits() {
    List<String> prefixes = List.of("", "k", "M", "G", "T");
    List<String> words = List.of("", "kilo", "mega", "giga", "tera");
    for (int i = 0; i < CASES; i++) {
      int power = random.nextInt(prefixes.size());
      String what = List.of("b", "bit", "bits", "B", "byte", "Bytes").get(random.nextInt(6));
      String amount =
          (what.length() > 1 && random.nextBoolean() ? words : prefixes).get(power) + what;
      String rate =
          amount
              + List.of("/s", "ps", "/sec", " per second", "_per_s", " / s").get(random.nextInt(6));
      double mbps = Math.pow(1000, power - 2) * (what.matches("b|bits?") ? 1 : 8);
      Unit unit = Unit.named(rate).orElseThrow(() -> new AssertionError(rate));
      assertEquals(Unit.Quantity.RATE, unit.quantity(), rate);
      assertEquals(mbps, unit.size(), 1e-12 * mbps, rate);
      assertEquals(Optional.of(unit), HeaderLabel.of("Demand (" + rate + ")").knownUnit(), rate);
      assertEquals(
          Unit.Quantity.VOLUME, Unit.named(amount + "/month").orElseThrow().quantity(), amount);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%d°%d'%d\"%s",
        "%d %d %d %s",
        "%d:%02d:%02d%s",
        "%dd%dm%ds %s",
        "%4$s %1$d° %2$d′ %3$d″"
      })
  void anAngleIsReadWithItsMinutesAndSeconds(String form) {
    for (int i = 0; i < CASES; i++) {
      int seconds = random.nextInt(180 * 3600);
      String side = List.of("N", "S", "E", "W").get(random.nextInt(4));
      String text =
          String.format(Locale.ROOT, form, seconds / 3600, seconds / 60 % 60, seconds % 60, side);
      assertEquals(
          Optional.of(new AngleText(seconds / 3600.0, side)),
          AngleText.parse(text, new NumberParser(',')),
          text);
    }
  }

  @Test
  void noTextBreaksAParser() {
    List<String> pieces =
        List.of(
            "1",
            "12",
            "2025",
            "99999999999",
            "-",
            "/",
            ".",
            ":",
            " ",
            "T",
            "Z",
            "+",
            "PM",
            "h",
            "°",
            "N",
            "kb",
            "Mar",
            "[",
            "$");
    int times = 0;
    for (int i = 0; i < 20 * CASES; i++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      times += WrittenTime.parse(text).isPresent() ? 1 : 0;
      Unit.named(text).ifPresent(unit -> assertTrue(unit.size() > 0, text));
      AngleText.parse(text, new NumberParser(','))
          .ifPresent(angle -> assertTrue(Double.isFinite(angle.degrees()), text));
    }
    assertTrue(times > 0);
  }
}
