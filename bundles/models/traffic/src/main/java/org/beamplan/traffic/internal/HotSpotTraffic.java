package org.beamplan.traffic.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Position;
import org.osgi.service.component.annotations.Component;

/** Gaussian peaks of demand around terminals drawn at random, over an even background. */
@Component
public final class HotSpotTraffic extends DeclaredPlugin implements Traffic {
  private static final Option<Integer> COUNT =
      Option.integer("count", "Number of hot spots").between(1, 1000).byDefault(5);
  private static final Option<Double> RADIUS =
      Option.number(
              "radiusKm",
              "Standard deviation of a hot spot; by default it follows the region's size")
          .unit("km")
          .atLeast(0.001)
          .optional();
  private static final Option<Double> BACKGROUND = BackgroundShare.option(0.5);

  public HotSpotTraffic() {
    super(
        "hot-spots",
        "Peaks of demand at random places, with a daily cycle in local time",
        DailyCycle.optionsAfter(COUNT, RADIUS, BACKGROUND));
  }

  @Override
  public Profile profile(List<Position> sites, Settings settings, RandomGenerator random) {
    List<SpherePoint> points = sites.stream().map(SpherePoint::of).toList();
    int count = settings.get(COUNT);
    double radiusKm = settings.find(RADIUS).orElseGet(() -> fittingRadiusKm(points, count));
    double[] peaks = new double[points.size()];
    for (int spot = 0; spot < count; spot++) {
      SpherePoint centre = points.get(random.nextInt(points.size()));
      double height = random.nextDouble(0.5, 1);
      for (int site = 0; site < peaks.length; site++) {
        double radii = centre.kmTo(points.get(site)) / radiusKm;
        peaks[site] += height * StrictMath.exp(-radii * radii / 2);
      }
    }
    return DailyCycle.of(settings)
        .over(sites, BackgroundShare.under(peaks, settings.get(BACKGROUND)));
  }

  /** The radius at which the spots together cover about an eighth of the region. */
  private static double fittingRadiusKm(List<SpherePoint> points, int count) {
    SpherePoint mean =
        new SpherePoint(
            mean(points, SpherePoint::x),
            mean(points, SpherePoint::y),
            mean(points, SpherePoint::z));
    double spreadKm = Math.sqrt(mean(points, point -> point.kmTo(mean) * point.kmTo(mean)));
    return Math.max(1, spreadKm / Math.sqrt(8.0 * count));
  }

  private static double mean(List<SpherePoint> points, ToDoubleFunction<SpherePoint> value) {
    return points.stream().mapToDouble(value).average().orElse(0);
  }
}
