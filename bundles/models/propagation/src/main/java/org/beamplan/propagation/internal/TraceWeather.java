package org.beamplan.propagation.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.beamplan.api.Column;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.Sky;
import org.beamplan.api.model.Weather;
import org.beamplan.api.scenario.Scenario;
import org.osgi.service.component.annotations.Component;

/** Fades from a table. A value holds until that terminal's next, and is 0 before its first. */
@Component
public final class TraceWeather extends DeclaredPlugin implements Weather {
  private static final Option<Path> FILE =
      Option.path("file", "A table with the columns time, terminal and attenuation_db");
  private static final Column TIME =
      Column.required("time", "timestamp", "datetime", "time_utc", "utc");
  private static final Column TERMINAL =
      Column.required("terminal", "terminal_id", "ut", "site", "id");
  private static final Column ATTENUATION = Column.required("attenuation_db", "fade", "rain_fade");

  /** Times before this have no date. */
  private static final Instant DATED = Instant.EPOCH.plus(Duration.ofDays(3650));

  private record Listed(int row, String time, String terminal, double attenuationDb) {}

  private record Sample(Instant time, int terminal, Fade fade, int row) {}

  public TraceWeather() {
    super(
        "trace",
        "Measured fades from a table, with the rise in sky noise",
        FILE,
        SkyNoise.SYSTEM_TEMPERATURE,
        SkyNoise.RAIN_TEMPERATURE);
  }

  @Override
  public Sky sky(Scenario scenario, Settings settings) {
    List<Sample> samples = read(scenario, settings);
    return (start, step, random) ->
        new Playback(
            samples,
            start,
            step,
            () ->
                settings
                    .inputs()
                    .warn(
                        settings.get(FILE).toString(),
                        "does not cover the whole run, and is not repeated; a terminal has no fade before its first row, and keeps its last value"));
  }

  private static List<Sample> read(Scenario scenario, Settings settings) {
    Path file = settings.get(FILE);
    List<Listed> rows = new ArrayList<>();
    settings
        .inputs()
        .table(
            file,
            List.of(TIME, TERMINAL, ATTENUATION),
            row ->
                rows.add(
                    new Listed(
                        row.line(),
                        row.text(TIME),
                        row.text(TERMINAL),
                        row.within(ATTENUATION, 0, 1000, "dB"))));
    Map<String, Integer> terminals = new HashMap<>();
    scenario.terminals().forEach(terminal -> terminals.put(terminal.id(), terminals.size()));
    List<Listed> unknown =
        rows.stream().filter(row -> !terminals.containsKey(row.terminal)).toList();
    if (rows.isEmpty()) {
      throw new InputException(file.toString(), "has no rows, so it names no terminal");
    } else if (!unknown.isEmpty()) {
      throw new InputException(
          file + ", row " + unknown.get(0).row + ", column terminal",
          "the scenario has no terminal '%s'; %s of the %s rows name such an unknown one"
              .formatted(unknown.get(0).terminal, unknown.size(), rows.size()));
    }
    Map<String, Integer> texts = new LinkedHashMap<>();
    rows.forEach(row -> texts.putIfAbsent(row.time, row.row));
    Map<String, Instant> times = settings.inputs().times(file, texts);
    SkyNoise noise = SkyNoise.of(settings);
    List<Sample> samples =
        rows.stream()
            .map(
                row ->
                    new Sample(
                        Objects.requireNonNull(times.get(row.time)),
                        Objects.requireNonNull(terminals.get(row.terminal)),
                        noise.fade(row.attenuationDb),
                        row.row))
            .sorted(Comparator.comparing(Sample::time).thenComparingInt(Sample::terminal))
            .toList();
    for (int index = 1; index < samples.size(); index++) {
      Sample before = samples.get(index - 1);
      Sample sample = samples.get(index);
      if (sample.time.equals(before.time)
          && sample.terminal == before.terminal
          && !sample.fade.equals(before.fade)) {
        throw new InputException(
            file + ", row " + sample.row,
            "gives another value than row "
                + before.row
                + " for the same terminal and time; where the clocks go back, give each time its offset");
      }
    }
    return samples;
  }

  private static final class Playback implements Sky.Steps {
    private final List<Sample> samples;
    private final Duration step;
    private final Runnable onEnd;
    private final Map<Integer, Fade> fades = new HashMap<>();
    private Instant now;

    /** The end of the last sample's day. */
    private Instant end;

    private int played;

    /** Where only one of the trace and the slots has dates, both begin on the same day. */
    Playback(List<Sample> samples, Instant start, Duration step, Runnable onEnd) {
      this.samples = samples;
      this.step = step;
      this.onEnd = onEnd;
      Instant first = samples.get(0).time;
      Instant day = first.isBefore(DATED) ? Instant.EPOCH : first.truncatedTo(ChronoUnit.DAYS);
      now =
          first.isBefore(DATED) == start.isBefore(DATED)
              ? start
              : day.plus(Duration.between(start.truncatedTo(ChronoUnit.DAYS), start));
      end =
          samples
              .get(samples.size() - 1)
              .time
              .truncatedTo(ChronoUnit.DAYS)
              .plus(Duration.ofDays(1));
      if (now.isBefore(day)) {
        onEnd.run();
      }
    }

    @Override
    public void next(ObjIntConsumer<Fade> faded) {
      if (!now.isBefore(end)) {
        onEnd.run();
        end = Instant.MAX;
      }
      for (; played < samples.size() && !samples.get(played).time.isAfter(now); played++) {
        Sample sample = samples.get(played);
        fades.compute(
            sample.terminal,
            (terminal, old) -> sample.fade.attenuationDb() > 0 ? sample.fade : null);
      }
      fades.forEach((terminal, fade) -> faded.accept(fade, terminal));
      now = now.plus(step);
    }
  }
}
