package org.beamplan.api.search;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A plan under change, with its score. Make a move of any number of changes, read the {@link
 * #score}, then {@link #keep} or {@link #undo} it. The plan may be infeasible between the changes
 * of a move. Reads show the move under way. Nothing here allocates but {@link #plan}, and an
 * evaluator belongs to one thread at a time.
 *
 * <p>One move that exchanges two chunks of a TWTA, and stays only if it raises the score:
 *
 * <pre>{@code
 * void tryExchange(Evaluator evaluator, int twta, int first, int second) {
 *   double before = evaluator.score();
 *   int holderOfFirst = evaluator.holder(twta, first);
 *   evaluator.assign(twta, first, evaluator.holder(twta, second));
 *   evaluator.assign(twta, second, holderOfFirst);
 *   if (evaluator.score() > before) {
 *     evaluator.keep();
 *   } else {
 *     evaluator.undo(); // An infeasible plan comes here too.
 *   }
 * }
 * }</pre>
 */
@ProviderType
public interface Evaluator extends PlanView {
  /** The score of an infeasible plan, below every other. */
  double INFEASIBLE = Double.NEGATIVE_INFINITY;

  /** Gives a chunk of the TWTA to one of its beams, or frees it with {@link #NONE}. */
  void assign(int twta, int chunk, int beam);

  /** Sets the TWTA's operating point. */
  void setPoint(int twta, int point);

  /** Changes whatever differs from the given plan. Like any change, it awaits keep or undo. */
  void load(PlanView plan);

  /**
   * The objective's score with the move under way, or {@link #INFEASIBLE}. Higher is better. A plan
   * that misses a floor or a margin is feasible, but a penalty is taken off its score.
   */
  double score();

  /**
   * The score as if the move did not change the interference at the beams of the TWTAs that it
   * leaves alone. It is several times cheaper than {@link #score}, and so can weed out bad moves.
   */
  double estimate();

  /**
   * Accepts the move. Read the {@link #score} again afterwards: clearing out rounding errors can
   * change it slightly.
   *
   * @throws IllegalStateException if the plan is infeasible
   */
  void keep();

  /** Takes back every change since the last {@link #keep}. */
  void undo();

  /** The number of chunks that the beam holds. */
  int chunkCount(int beam);

  /** The beam's capacity: with the move under way if that is feasible, else without. */
  double offeredMbps(int beam);

  /**
   * The penalty for missed floors and margins that the last {@link #score} or {@link #estimate} had
   * taken off. Reading it does not score the move.
   *
   * @since 1.2
   */
  double penalty();

  /**
   * Whether the beam misses its floor, or one of its terminals its required margin. The score has a
   * penalty for that, so an optimizer needs this only to aim its moves.
   *
   * @since 1.2
   */
  boolean isShort(int beam);

  /** A snapshot of the plan. */
  Plan plan();

  /**
   * What is left of a group's limit with the move under way, in the unit of {@link
   * SearchSpace#use}. It is negative exactly if the group is overdrawn. Reading it is cheap, and
   * does not score the move.
   *
   * @see SearchSpace#groups
   * @since 1.1
   */
  double room(int group);

  /**
   * The likely gains of all small moves within a TWTA. Call it between moves. It takes about as
   * long as scoring a few moves, and counts as one.
   *
   * @return null unless the evaluator is {@linkplain Search#setCoarse coarse}, the objective is a
   *     {@link BeamSum}, and changes cost nothing
   * @since 1.1
   */
  @Nullable Forecast forecast(int twta);
}
