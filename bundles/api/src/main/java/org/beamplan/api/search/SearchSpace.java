package org.beamplan.api.search;

import java.util.List;
import org.beamplan.api.model.OperatingPoint;
import org.osgi.annotation.versioning.ProviderType;

/** The shape of the plans among which an optimizer searches. No method allocates. */
@ProviderType
public interface SearchSpace {
  /** The number of TWTAs. */
  int twtas();

  /** The number of beams. */
  int beams();

  /** The number of chunks (or hops) of each TWTA. */
  int chunks();

  /** What the payload lets a move change. */
  Freedom freedom();

  /** The TWTA that feeds the beam. */
  int twtaOf(int beam);

  /** The number of beams that the TWTA feeds. */
  int beamCount(int twta);

  /** One of the TWTA's beams, for an index below {@link #beamCount}. */
  int beamOf(int twta, int index);

  /** The least number of chunks that the beam may hold. */
  int minChunks(int beam);

  /** The most that it may hold, at most {@link #chunks}. */
  int maxChunks(int beam);

  /** What a plan's point indexes refer to. */
  List<OperatingPoint> operatingPoints();

  /** Whether a TWTA may go to this point under the scenario's limits and safeguards. */
  boolean allowsPoint(int point);

  /** The number of the beam's neighbours; it may be 0. */
  int neighbourCount(int beam);

  /** A beam of another TWTA that interferes with this one; rank 0 does so most strongly. */
  int neighbour(int beam, int rank);

  /** What the beams ask for. */
  Demand demand();

  /**
   * The most blocks that a beam may hold. A block is a run of adjacent chunks. Without such a limit
   * this is {@link Integer#MAX_VALUE}.
   *
   * @since 1.1
   */
  int maxBlocks();

  /**
   * The capacity that the beam should get before anything else counts; 0 if it has no floor. The
   * evaluator's score already holds a penalty for missed floors, so an optimizer needs this only to
   * aim its moves.
   *
   * @since 1.1
   */
  double floorMbps(int beam);

  /**
   * The number of groups. A group is a set of beams with a limit on the sum of what they use, such
   * as the chunks of a gateway or the power of a pool. A plan that overdraws a group is infeasible.
   * When a group is full, a move must take from one member what it gives to another:
   *
   * <pre>{@code
   * evaluator.setPoint(space.twtaOf(beam), higher);
   * for (int index = 0; index < space.groupCount(beam); index++) {
   *   int group = space.groupOf(beam, index);
   *   if (evaluator.room(group) < 0) {
   *     int other = space.member(group, random.nextInt(space.memberCount(group)));
   *     evaluator.setPoint(space.twtaOf(other), lower);
   *   }
   * }
   * }</pre>
   *
   * @see Evaluator#room
   * @since 1.1
   */
  int groups();

  /**
   * The number of beams in the group.
   *
   * @since 1.1
   */
  int memberCount(int group);

  /**
   * One of the group's beams, for an index below {@link #memberCount}.
   *
   * @since 1.1
   */
  int member(int group, int index);

  /**
   * The number of groups to which the beam belongs.
   *
   * @since 1.1
   */
  int groupCount(int beam);

  /**
   * One of the beam's groups, for an index below {@link #groupCount}.
   *
   * @since 1.1
   */
  int groupOf(int beam, int index);

  /**
   * What a beam uses of the group's limit when it holds so many chunks and its TWTA runs at this
   * point. It is 0 or more, and 0 for a beam outside the group.
   *
   * @since 1.1
   */
  double use(int group, int beam, int point, int chunks);

  /**
   * Whether a plan can fall short at all: a beam has a floor, or a terminal has a required margin.
   *
   * @see Evaluator#isShort
   * @since 1.2
   */
  boolean hasFloors();
}
