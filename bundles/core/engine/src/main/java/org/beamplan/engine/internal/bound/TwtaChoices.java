package org.beamplan.engine.internal.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.beamplan.engine.internal.link.GroupTables;
import org.beamplan.engine.internal.link.PayloadTables;

/** The operating points and numbers of chunks among which one TWTA chooses. */
final class TwtaChoices {
  final int twta;
  final int[] beams;

  /** By the position in {@link #beams}, the least and the most chunks. */
  final int[] least;

  final int[] most;

  final int leastInUse;
  final int mostInUse;

  /** The allowed points, without those that another one equals or beats in every respect. */
  final int[] points;

  private final PayloadTables payload;
  private final boolean dcCounts;

  /** If not {@code dcCounts}, a point may beat another although it draws more. */
  TwtaChoices(PayloadTables payload, int twta, int[] startCounts, boolean dcCounts) {
    this.payload = payload;
    this.twta = twta;
    this.dcCounts = dcCounts;
    beams = payload.wiring().beamsOf(twta);
    boolean free = payload.freedom().chunks();
    least =
        Arrays.stream(beams)
            .map(beam -> free ? payload.minChunks(beam) : startCounts[beam])
            .toArray();
    most =
        Arrays.stream(beams)
            .map(beam -> free ? payload.maxChunks(beam) : startCounts[beam])
            .toArray();
    leastInUse = Arrays.stream(least).sum();
    mostInUse = Math.min(payload.chunks(), Arrays.stream(most).sum());
    int[] allowed =
        payload.freedom().points()
            ? IntStream.range(0, payload.points().size()).filter(payload::allows).toArray()
            : new int[] {payload.start().point(twta)};
    points =
        Arrays.stream(allowed)
            .filter(
                point ->
                    Arrays.stream(allowed)
                        .noneMatch(
                            other ->
                                other != point
                                    && covers(other, point)
                                    && (other < point || !covers(point, other))))
            .boxed()
            .sorted(Comparator.comparingDouble(point -> -payload.density(twta, point, mostInUse)))
            .mapToInt(point -> point)
            .toArray();
  }

  /**
   * Whether one point is at least as good for the TWTA's own beams as the other, and costs no more.
   */
  private boolean covers(int point, int other) {
    if (payload.distortion(point) > payload.distortion(other)) {
      return false;
    }
    for (int inUse = mostInUse; inUse >= leastInUse; inUse--) {
      if (payload.density(twta, point, inUse) < payload.density(twta, other, inUse)
          || (dcCounts && payload.dcW(twta, point, inUse) > payload.dcW(twta, other, inUse))) {
        return false;
      }
    }
    GroupTables groups = payload.groups();
    for (int beam : beams) {
      for (int group : groups.groupsOf(beam)) {
        for (int chunks = 0; chunks <= payload.chunks(); chunks++) {
          if (groups.use(group, beam, point, chunks) > groups.use(group, beam, other, chunks)) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
