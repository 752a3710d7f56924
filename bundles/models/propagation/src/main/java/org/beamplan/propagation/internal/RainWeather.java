package org.beamplan.propagation.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.Sky;
import org.beamplan.api.model.Weather;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.osgi.service.component.annotations.Component;

/** Rain that moves in space and time, with each terminal's statistics from its climate. */
@Component
public final class RainWeather extends DeclaredPlugin implements Weather {
  private static final Option<Double> PROBABILITY =
      Option.number(
              "rainProbabilityPercent", "Part of an average year in which rain fades the path")
          .unit("%")
          .between(0, 100)
          .byDefault(5.0);
  private static final Column PROBABILITY_COLUMN =
      Column.optional("rain_probability_percent", "rain_probability", "p0");

  public RainWeather() {
    super(
        "rain",
        "Rain that is correlated in space and time, after ITU-R P.1853-2",
        Climate.options(PROBABILITY));
  }

  @Override
  public Sky sky(Scenario scenario, Settings settings) {
    List<RainPath> paths = Climate.paths(scenario, settings, "weather");
    double[] percents = new double[paths.size()];
    Arrays.fill(percents, Double.NaN);
    settings
        .inputs()
        .terminals(
            List.of(PROBABILITY_COLUMN),
            (row, terminal) -> {
              if (row.has(PROBABILITY_COLUMN)) {
                percents[terminal] = row.within(PROBABILITY_COLUMN, 0, 100, "%");
              }
            });
    Climate.warnIfIdle(
        settings, PROBABILITY, PROBABILITY_COLUMN, Arrays.stream(percents).anyMatch(Double::isNaN));
    double usual = settings.get(PROBABILITY);
    return new RainySky(
        scenario.terminals(),
        IntStream.range(0, percents.length)
            .mapToObj(
                each ->
                    RainLaw.fit(
                        Double.isNaN(percents[each]) ? usual : percents[each],
                        paths.get(each).attenuationsDb()))
            .toList(),
        SkyNoise.of(settings));
  }

  private record RainySky(List<Terminal> terminals, List<RainLaw> laws, SkyNoise noise)
      implements Sky, Sky.Statistics {
    @Override
    public Steps steps(Instant start, Duration step, RandomGenerator random) {
      RainField field =
          new RainField(
              terminals.stream().map(Terminal::position).toList(),
              laws.stream().mapToDouble(law -> RainLaw.levelAbove(law.probability())).toArray(),
              step,
              random);
      return faded ->
          field.next(
              (terminal, level) ->
                  faded.accept(
                      noise.fade(laws.get(terminal).attenuationDb(RainLaw.shareAbove(level))),
                      terminal));
    }

    @Override
    public Optional<Statistics> statistics() {
      return Optional.of(this);
    }

    @Override
    public double lossDb(int terminal, double percent) {
      Fade fade = noise.fade(laws.get(terminal).attenuationDb(percent / 100));
      return fade.attenuationDb() + fade.noiseRiseDb();
    }

    @Override
    public double percentAbove(int terminal, double lossDb) {
      return 100 * laws.get(terminal).share(noise.attenuationDb(lossDb));
    }
  }
}
