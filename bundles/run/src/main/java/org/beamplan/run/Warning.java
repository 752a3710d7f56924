package org.beamplan.run;

import java.util.List;
import java.util.Locale;

/**
 * Something that users should know of a run. It is kept apart from its wording, so that a summary
 * of many runs can tell each matter once.
 *
 * @param place the run or the file that it is about; "" if it is about the whole scenario
 * @param values the names and figures for the sentence of its kind
 * @since 1.2
 */
public record Warning(Kind kind, String place, List<String> values) {
  /** The matters of which Beamplan warns, the gravest first. */
  public enum Kind {
    /** Beams get less than the floors that the scenario states. */
    SHORTFALL("a shortfall of %s"),
    /** Terminals that ask have no link. */
    CUT_OFF("terminals that are cut off: %s"),
    /** TWTAs are driven past the default of {@code limits.maxDriveDb}. */
    OVERDRIVE("the safeguard limits.maxDriveDb is not kept: TWTAs that are driven above %s dB: %s"),
    /** Terminals have less than their required margin. */
    LOW_MARGIN("the safeguard %s is not kept: terminals with less than their required margin: %s"),
    /** Beams get less than the default of {@code floors.ofConventional}. */
    BELOW_CONVENTIONAL("the safeguard floors.ofConventional is not kept: a shortfall of %s"),
    /** A search returned its start, or fell back on the conventional plan. */
    NO_GAIN("the search found no better plan in %s, and returns %s"),
    /** The conventional plan, or a given plan after a failure, is not within the limits. */
    BROKEN_LIMIT("%s breaks a limit%s: %s"),
    /** Nearly all of an optimizer's moves of one kind were infeasible. */
    REFUSED_MOVES(
        "%s of the %s moves in which %s changed %s were refused, mostly by %s. The plan may be far from the best; it needs an optimizer whose moves keep to that rule"),
    /** A plug-in failed, but the plan is kept. */
    PLUGIN("%s"),
    /** Any other matter. Its one value is the whole sentence. */
    OTHER("%s");

    private final String sentence;

    Kind(String sentence) {
      this.sentence = sentence;
    }

    /** Whether it is about what a plan gives its beams and terminals, or does to its tubes. */
    public boolean isFaultOfPlan() {
      return compareTo(BELOW_CONVENTIONAL) <= 0;
    }
  }

  /** Copies the list, which must have as many values as the kind's sentence takes. */
  public Warning {
    values = List.copyOf(values);
    if (kind.sentence.split("%s", -1).length != values.size() + 1) {
      throw new IllegalArgumentException("a warning of the kind " + kind + " has other values");
    }
  }

  /** A warning that has no place yet. */
  public static Warning of(Kind kind, String... values) {
    return new Warning(kind, "", List.of(values));
  }

  /** The same warning about another place. */
  public Warning at(String otherPlace) {
    return new Warning(kind, otherPlace, values);
  }

  /** The warning in words, with its place. */
  public String text() {
    return (place.isEmpty() ? "" : place + ": ")
        + String.format(Locale.ROOT, kind.sentence, values.toArray());
  }
}
