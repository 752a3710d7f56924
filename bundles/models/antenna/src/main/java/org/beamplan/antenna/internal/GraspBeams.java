package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;

/**
 * Each beam's pattern, and the path of its file.
 *
 * @param read holding these keeps them among the files that need not be parsed again
 */
record GraspBeams(List<Path> paths, List<GraspPattern> patterns, List<GraspFile> read) {
  static final Option<Path> FILES =
      Option.path(
          "files",
          "A file with a set for each beam, a name with {beam} for the beam's id, or a folder");
  static final Option<Integer> SET =
      Option.integer("set", "The set to take from each file, from 1, if the sets are frequencies")
          .atLeast(1)
          .optional();
  static final Option<Double> OFFSET =
      Option.number("gainOffsetDb", "What is added to the files' levels to give dBi")
          .unit("dB")
          .between(-300, 300)
          .optional();

  /**
   * The square degrees of a sphere. A beam's gain is about this over its width squared, at most.
   */
  private static final double SPHERE = 41_253;

  /** A peak below this is no gain of a satellite's antenna. */
  private static final double LEAST_PEAK_DBI = 3;

  /** Without ids, the one file says how many beams there are. */
  static GraspBeams read(List<String> ids, Settings settings) {
    Path given = settings.get(FILES);
    boolean single = ids.isEmpty() || !GridFiles.isMany(given);
    List<Path> paths = single ? List.of(given) : GridFiles.of(ids, FILES, settings);
    List<GraspFile> read = new ArrayList<>();
    List<GraspPattern> patterns = new ArrayList<>();
    CountedProblems errors = new CountedProblems();
    for (Path path : paths) {
      try {
        GraspFile file = GraspFile.read(path, settings.inputs());
        read.add(file);
        patterns.addAll(chosen(file, path, single, settings.find(SET)));
      } catch (InputException e) {
        e.problems().forEach(errors::add);
      }
    }
    errors.throwIfAny();
    if (!ids.isEmpty() && patterns.size() != ids.size()) {
      throw new InputException(
          given.toString(),
          "needs a set for each beam in the list's order, but gives %s for %s beams%s"
              .formatted(
                  patterns.size(),
                  ids.size(),
                  settings.find(SET).isPresent() ? ", since antenna.set chooses one" : ""));
    }
    return new GraspBeams(
        single ? Collections.nCopies(patterns.size(), given) : paths, patterns, read);
  }

  private static List<GraspPattern> chosen(
      GraspFile file, Path path, boolean single, Optional<Integer> set) {
    int count = file.sets().size();
    if (set.isPresent() && set.get() > count) {
      throw new InputException(
          path.toString(),
          "has no set " + set.get() + ", which antenna.set asks for; its last is " + count);
    } else if (set.isPresent()) {
      return List.of(file.sets().get(set.get() - 1));
    }
    boolean frequencies = file.frequenciesGHz().stream().distinct().count() > 1;
    if (count > 1 && (frequencies || !single)) {
      throw new InputException(
          path.toString(),
          "has %s sets, %s; give each beam a file of its own, and choose among its sets with antenna.set=1 to %s"
              .formatted(
                  count,
                  frequencies
                      ? "for the frequencies "
                          + file.frequenciesGHz().stream()
                              .limit(12)
                              .map(Double::floatValue)
                              .toList()
                          + " GHz"
                      : "perhaps frequencies, but stands for one beam",
                  count));
    }
    return file.sets();
  }

  /** Refuses levels that cannot be gains, and warns of those that are hardly gains. */
  void checkLevels(Settings settings) {
    double offsetDb = settings.find(OFFSET).orElse(0.0);
    GraspPattern strongest =
        Collections.max(patterns, Comparator.comparingDouble(GraspPattern::peakDb));
    double peakDbi = strongest.peakDb() + offsetDb;
    if (peakDbi < LEAST_PEAK_DBI || peakDbi > Dbi.MOST) {
      throw new InputException(place(strongest), oddLevel(strongest, offsetDb));
    }
    first(pattern -> excessDb(pattern, offsetDb) > 2 || excessDb(pattern, offsetDb) < -15)
        .ifPresent(pattern -> settings.inputs().warn(place(pattern), oddLevel(pattern, offsetDb)));
  }

  /** Warns of a coarse grid, and of a pattern for another band. */
  void checkSampling(double linkGHz, Settings settings) {
    first(pattern -> pattern.stepDeg() > pattern.widthDeg() / 2)
        .ifPresent(
            pattern ->
                warn(
                    settings,
                    pattern,
                    "its points are %.3f degrees apart in a beam %.3f degrees wide, so gains between them are uncertain; export a finer grid",
                    pattern.stepDeg(),
                    pattern.widthDeg()));
    first(pattern -> Math.abs(pattern.frequencyGHz().orElse(linkGHz) / linkGHz - 1) > 0.1)
        .ifPresent(
            pattern ->
                warn(
                    settings,
                    pattern,
                    "is for %.2f GHz, but the link is at %.2f GHz; the pattern is used as it is",
                    pattern.frequencyGHz().orElseThrow(),
                    linkGHz));
  }

  private void warn(
      Settings settings, GraspPattern pattern, String form, double first, double second) {
    settings.inputs().warn(place(pattern), String.format(Locale.ROOT, form, first, second));
  }

  private Optional<GraspPattern> first(Predicate<GraspPattern> test) {
    return patterns.stream().filter(test).findFirst();
  }

  String place(GraspPattern pattern) {
    int beam = patterns.indexOf(pattern);
    return paths.get(beam) + (read.size() < patterns.size() ? ", set " + (beam + 1) : "");
  }

  /** By how much the peak exceeds the gain of a lossless beam of its width. */
  private static double excessDb(GraspPattern pattern, double offsetDb) {
    return pattern.peakDb()
        + offsetDb
        - 10 * Math.log10(SPHERE / (pattern.widthDeg() * pattern.widthDeg()));
  }

  private static String oddLevel(GraspPattern pattern, double offsetDb) {
    double peakDbi = pattern.peakDb() + offsetDb;
    double excessDb = excessDb(pattern, offsetDb);
    return String.format(
        Locale.ROOT,
        "the peak of %.1f dB%s looks like %s, since a beam %.2f degrees wide has up to %.0f dBi; antenna.gainOffsetDb is added to the file's levels to give dBi",
        Math.round(10 * peakDbi) / 10.0,
        offsetDb == 0 ? "" : ", with the offset,",
        excessDb > 0 ? "an EIRP" : "a normalised pattern",
        pattern.widthDeg(),
        peakDbi - excessDb);
  }
}
