package org.beamplan.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The warnings about how a plan serves its beams. Results hold them as text, and a summary of many
 * results uses this class to tell them apart.
 */
public enum ServiceWarning {
  /** Beams get less than their floors. */
  SHORTFALL("a shortfall of "),

  /** Beams get under half of both their demand and their conventional capacity. */
  STARVED("starved beams: "),

  /** More demand is unmet than under the conventional plan. */
  UNMET("more demand is unmet than under the conventional plan: ");

  private static final Pattern PLACE =
      Pattern.compile("slot .*?, payload [\\w-]+: ", Pattern.DOTALL);

  /** The words that mark the advice about a demand far above the capacity. */
  public static final String OVERLOAD = "times the conventional capacity";

  private final String opening;

  ServiceWarning(String opening) {
    this.opening = opening;
  }

  /**
   * The whole warning.
   *
   * @param remedy one sentence, or "" for {@link #SHORTFALL}
   */
  public String text(String slot, String payload, String details, String remedy) {
    return Wording.format(
        "slot %s, payload %s: %s%s%s",
        slot, payload, opening, details, remedy.isEmpty() ? "" : ". " + remedy);
  }

  /** The kind of a result's warning; empty if it is about something else. */
  public static Optional<ServiceWarning> of(String warning) {
    Matcher place = PLACE.matcher(warning);
    return place.lookingAt()
        ? Arrays.stream(values())
            .filter(kind -> warning.startsWith(kind.opening, place.end()))
            .findFirst()
        : Optional.empty();
  }

  /**
   * The sentence of a warning that says how to prevent it, without a full stop; "" if it has none.
   */
  public static String remedy(String warning) {
    return of(warning)
        .filter(kind -> kind != SHORTFALL)
        .map(kind -> warning.substring(warning.lastIndexOf(". ") + 2))
        .orElse("");
  }
}
