package org.beamplan.optimizer.fast.internal;

import static org.beamplan.api.search.PlanView.NONE;

import java.util.random.RandomGenerator;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Forecast;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/**
 * Tries many random transfers, releases and swaps of one TWTA on a {@link Forecast}, and scores
 * only those that would be accepted by it. In a busy TWTA that is about one move in three hundred.
 */
final class ForecastMoves {
  /** The tries on one forecast, for each chunk and each holder that the chunk could have. */
  private static final double TRIES_PER_CHOICE = 1.75;

  private static final double SWAP_SHARE = 0.3;

  /** A forecast is given up once it has been wrong so often. */
  private static final int MOST_SCORED = 3;

  /** A forecast takes as long as a plain move for every so many tries, and is charged so. */
  private static final int TRIES_PER_MOVE = 16;

  /** The 64 random bits of a try are used as four draws, each below this bound. */
  private static final int DRAW = 1 << Short.SIZE;

  private final Search search;
  private final SearchSpace space;
  private final Evaluator plan;
  private final RandomGenerator random;
  private final Temperature temperature;
  private final ChunkMoves moves;
  private final int chunks;

  /** A try whose draw is below this is a swap. */
  private final int swapsBelow;

  private final MovedTwtas moved = new MovedTwtas();
  private int twta;
  private int tries;
  private double allowance;

  ForecastMoves(Search search, Temperature temperature, ChunkMoves moves) {
    this.moves = moves;
    this.search = search;
    this.temperature = temperature;
    space = search.space();
    plan = search.evaluator();
    random = search.random();
    chunks = space.chunks();
    twta = random.nextInt(space.twtas());
    // A forecast does not know the groups' prices, and only a swap costs nothing there.
    swapsBelow = space.groups() > 0 ? DRAW : (int) (SWAP_SHARE * DRAW);
  }

  /** Whether single chunks may move freely. */
  static boolean suit(SearchSpace space) {
    return space.freedom().chunks() && !MoveKind.blocksLimited(space);
  }

  /** The TWTA of the last turn. */
  MovedTwtas moved() {
    return moved;
  }

  /** The loss that the move under way was allowed, as a negative number. */
  double allowance() {
    return allowance;
  }

  /** The tries of the last turn; 0 if the evaluator made no forecast. */
  int tries() {
    return tries;
  }

  /** Gives the next TWTA its turn. Returns whether a move is under way that should be kept. */
  boolean moveNext() {
    twta = twta + 1 == space.twtas() ? 0 : twta + 1;
    moved.begin(twta);
    Forecast forecast = plan.forecast(twta);
    if (forecast == null) {
      tries = 0;
      return false;
    }
    tries = (int) (TRIES_PER_CHOICE * chunks * (space.beamCount(twta) + 1));
    for (int charged = 0; charged < tries; charged += TRIES_PER_MOVE) {
      search.nextMove();
    }
    return tryMoves(forecast);
  }

  private boolean tryMoves(Forecast forecast) {
    double before = plan.score();
    int beams = space.beamCount(twta);
    int scored = 0;
    for (int left = tries; left > 0 && scored < MOST_SCORED; left--) {
      long bits = random.nextLong();
      allowance = temperature.allowance(draw(bits, 0));
      int chunk = below(chunks, draw(bits, 1));
      boolean made;
      if (draw(bits, 2) < swapsBelow) {
        int other = below(chunks, draw(bits, 3));
        made = forecast.ofSwap(chunk, other) >= allowance && swap(chunk, other);
      } else {
        int index = below(beams + 1, draw(bits, 3));
        int beam = index == beams ? NONE : space.beamOf(twta, index);
        made = forecast.ofAssign(chunk, beam) >= allowance && moves.pass(twta, chunk, beam);
      }
      if (made) {
        if (search.nextMove() && plan.score() >= before + allowance) {
          return true;
        }
        plan.undo();
        scored++;
      }
    }
    return false;
  }

  private static int draw(long bits, int index) {
    return (int) (bits >>> (index * Short.SIZE)) & (DRAW - 1);
  }

  private static int below(int bound, int draw) {
    return (int) ((long) bound * draw / DRAW);
  }

  private boolean swap(int one, int other) {
    boolean differ = plan.holder(twta, one) != plan.holder(twta, other);
    if (differ) {
      moves.exchange(twta, one, other);
    }
    return differ;
  }
}
