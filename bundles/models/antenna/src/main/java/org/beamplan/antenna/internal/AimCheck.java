package org.beamplan.antenna.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Beam;

/** Holds each pattern's peak against its beam's listed centre, and looks for an aim that fits. */
record AimCheck(List<Beam> beams, GraspBeams files, Aim aim, Settings settings) {
  static final Option<Double> TOLERANCE =
      Option.number(
              "centreToleranceDb", "How far the gain at a beam's centre may lie below its peak")
          .unit("dB")
          .above(0)
          .byDefault(1.0);

  /** A part of the tolerance. Aims whose worst losses differ by less fit equally well. */
  private static final double NOTICEABLE = 0.1;

  void run() {
    double toleranceDb = settings.get(TOLERANCE);
    double[] lossesDb = lossesDb(aim);
    double worstDb = Arrays.stream(lossesDb).max().orElseThrow();
    double slackDb = NOTICEABLE * toleranceDb;
    if (worstDb <= slackDb) {
      return;
    }
    int worst =
        IntStream.range(0, beams.size())
            .filter(beam -> lossesDb[beam] == worstDb)
            .findFirst()
            .orElseThrow();
    String place = files.paths().get(worst).toString();
    String better = betterAims(Math.min(toleranceDb, worstDb / 4), slackDb);
    if (worstDb > toleranceDb) {
      long count = Arrays.stream(lossesDb).filter(lossDb -> lossDb > toleranceDb).count();
      better = better.isEmpty() ? betterAims(toleranceDb, slackDb) : better;
      throw new InputException(
          place,
          mismatch(worst, worstDb)
              + (count == 1
                  ? ""
                  : " (" + count + " of " + beams.size() + " beams miss their centres)")
              + (better.isEmpty()
                  ? ". No aim or rotation fits all beams: check the centres, and that the sets are beams in the list's order and not frequencies. For shaped beams, raise antenna.centreToleranceDb"
                  : ". The aim that fits is " + better));
    } else if (!better.isEmpty()) {
      settings
          .inputs()
          .warn(place, mismatch(worst, worstDb) + ". An aim that fits better is " + better);
    }
  }

  /** Beams in one line fit both with and without the mirror, so there may be two answers. */
  private String betterAims(double mostDb, double slackDb) {
    List<Aim> fits =
        Stream.of(aim.mirrored(), !aim.mirrored()).flatMap(mirror -> fit(mirror, slackDb)).toList();
    double bestDb = fits.stream().mapToDouble(this::worstDb).min().orElse(0);
    return fits.stream()
        .filter(fit -> worstDb(fit) <= Math.min(mostDb, bestDb + slackDb))
        .limit(beams.size() == 1 ? 1 : 2)
        .map(fit -> fit.settings(aim))
        .collect(Collectors.joining("; or else "));
  }

  /** The rotation changes only if that helps. */
  private Stream<Aim> fit(boolean mirror, double slackDb) {
    List<Vector> peaks = files.patterns().stream().map(GraspPattern::peak).toList();
    List<Vector> centres = IntStream.range(0, beams.size()).mapToObj(this::centre).toList();
    return Stream.of(false, true)
        .flatMap(turn -> aim.fitted(peaks, centres, turn, mirror).stream())
        .reduce(
            (shifted, turned) ->
                worstDb(turned) < worstDb(shifted) - slackDb / 10 ? turned : shifted)
        .stream();
  }

  private String mismatch(int beam, double lossDb) {
    Vector peak = aim.frame().toSatellite(files.patterns().get(beam).peak());
    return String.format(
        Locale.ROOT,
        "the peak of beam '%s' lies %s, %.2f degrees from its listed centre as the satellite sees it, and the centre is %s",
        beams.get(beam).id(),
        aim.ground(peak)
            .map(
                at ->
                    String.format(
                        Locale.ROOT,
                        "at latitude %.2f, longitude %.2f",
                        at.latitudeDeg(),
                        at.longitudeDeg()))
            .orElse("beside the Earth"),
        peak.degreesTo(centre(beam)),
        Double.isFinite(lossDb)
            ? String.format(Locale.ROOT, "%.1f dB weaker", lossDb)
            : "outside the pattern");
  }

  private double worstDb(Aim tried) {
    return Arrays.stream(lossesDb(tried)).max().orElseThrow();
  }

  private double[] lossesDb(Aim tried) {
    Frame frame = tried.frame();
    return IntStream.range(0, beams.size())
        .mapToDouble(beam -> files.patterns().get(beam).lossDb(frame.toAntenna(centre(beam))))
        .toArray();
  }

  private Vector centre(int beam) {
    return Vector.of(aim.link().sight(beams.get(beam).centre()));
  }
}
