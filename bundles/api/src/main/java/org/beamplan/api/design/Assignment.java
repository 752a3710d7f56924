package org.beamplan.api.design;

import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Which beam serves each terminal, under change. Move any number of terminals, read the outcome,
 * and then {@link #keep} or {@link #undo} them together. Terminals and beams are known by their
 * index in the scenario. It belongs to the thread that it was given to.
 *
 * @since 1.2
 */
@ProviderType
public interface Assignment {
  /** The number of terminals. */
  int terminals();

  /** The beam that serves the terminal now. */
  int beamOf(int terminal);

  /** The beam that serves it in the user's scenario. */
  int homeOf(int terminal);

  /**
   * The number of beams that may serve it, the present one included. In each, it keeps its margin.
   */
  int choices(int terminal);

  /** One of those beams, for an index below {@link #choices}. */
  int choice(int terminal, int index);

  /** The mean of its demand over the chosen slots. */
  double requestedMbps(int terminal);

  /** Gives the terminal to one of its choices. */
  void move(int terminal, int beam);

  /** The number of terminals that are not at home. */
  int moved();

  /** The most terminals that may be away from home; {@link Integer#MAX_VALUE} for no limit. */
  int mostMoved();

  /**
   * Whether that limit holds, and every terminal keeps its traffic and every beam its floor in
   * every slot.
   */
  boolean keepsRules();

  /** The mean of the carried traffic over the chosen slots. */
  double carriedMbps();

  /** Accepts the moves. They may break a rule, but such an assignment never becomes the result. */
  void keep();

  /** Takes back every move since the last {@link #keep}. */
  void undo();

  /**
   * Counts one proposal against the budget; call it before each. It is false once the work must
   * end.
   */
  boolean nextMove();

  /** The part of the budget that is spent, from 0 to 1. */
  double progress();

  /** The seeded generator, and the only source of chance that keeps a run repeatable. */
  RandomGenerator random();
}
