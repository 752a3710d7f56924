package org.beamplan.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A typed setting of a plug-in, declared once as a constant:
 *
 * <pre>{@code
 * static final Option<Double> DIAMETER =
 *     Option.number("diameterM", "Diameter of the reflector").unit("m").above(0).byDefault(3.2);
 * }</pre>
 *
 * An option is required unless it has a default or is {@link #optional}. Instances are immutable.
 */
public final class Option<T> {
  private final String name;
  private final String help;
  private final Syntax<T> syntax;
  private final String unit;
  private final Range range;
  private final @Nullable T fallback;
  private final boolean required;

  private Option(
      String name,
      String help,
      Syntax<T> syntax,
      String unit,
      Range range,
      @Nullable T fallback,
      boolean required) {
    this.name = name;
    this.help = help;
    this.syntax = syntax;
    this.unit = unit;
    this.range = range;
    this.fallback = fallback;
    this.required = required;
  }

  private static <T> Option<T> of(String name, String help, Syntax<T> syntax) {
    if (!name.matches("[A-Za-z][A-Za-z0-9_-]*") || name.equals("type")) {
      throw new IllegalArgumentException(
          "'" + name + "' cannot name an option; use letters and digits, and not 'type'");
    }
    return new Option<>(name, help, syntax, "", Range.ALL, null, true);
  }

  /** A finite number. */
  public static Option<Double> number(String name, String help) {
    return of(name, help, Syntax.NUMBER);
  }

  /** A whole number. */
  public static Option<Integer> integer(String name, String help) {
    return of(name, help, Syntax.INTEGER);
  }

  /** True or false. */
  public static Option<Boolean> flag(String name, String help) {
    return of(name, help, Syntax.FLAG);
  }

  /** Free text. */
  public static Option<String> text(String name, String help) {
    return of(name, help, Syntax.TEXT);
  }

  /** One of the given words. */
  public static Option<String> choice(String name, String help, String... choices) {
    return of(name, help, Syntax.choice(List.of(choices)));
  }

  /**
   * A file or folder, relative to the file in which it is set, or else to the working directory.
   */
  public static Option<Path> path(String name, String help) {
    return of(name, help, Syntax.PATH);
  }

  /** This option with a unit, such as "dB". */
  public Option<T> unit(String symbol) {
    return new Option<>(name, help, syntax, symbol, range, fallback, required);
  }

  /** The unit, or "". */
  public String unit() {
    return unit;
  }

  /** This option with a default. */
  public Option<T> byDefault(T value) {
    return new Option<>(name, help, syntax, unit, range, value, false);
  }

  /** This option without a default, to be read by {@link Settings#find}. */
  public Option<T> optional() {
    return new Option<>(name, help, syntax, unit, range, null, false);
  }

  /** This option with an inclusive lower bound. */
  public Option<T> atLeast(double least) {
    return within(new Range(least, false, range.most(), range.mostExcluded()));
  }

  /** This option with an exclusive lower bound. */
  public Option<T> above(double bound) {
    return within(new Range(bound, true, range.most(), range.mostExcluded()));
  }

  /** This option with an inclusive upper bound. */
  public Option<T> atMost(double most) {
    return within(new Range(range.least(), range.leastExcluded(), most, false));
  }

  /** This option with an exclusive upper bound. */
  public Option<T> below(double bound) {
    return within(new Range(range.least(), range.leastExcluded(), bound, true));
  }

  /**
   * This option with both bounds, which are inclusive.
   *
   * @since 1.2
   */
  public Option<T> between(double least, double most) {
    return atLeast(least).atMost(most);
  }

  private Option<T> within(Range bounds) {
    return new Option<>(name, help, syntax, unit, bounds, fallback, required);
  }

  /** The key in a scenario and in {@code --set}. */
  public String name() {
    return name;
  }

  /** One line that says what the option does. */
  public String help() {
    return help;
  }

  /** The class of the values. */
  public Class<T> type() {
    return syntax.type();
  }

  /** The values it takes, in words: "a number above 0 and at most 1". */
  public String accepts() {
    return syntax.words() + range.words();
  }

  /** The default, if there is one. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /** Whether users must set it. */
  public boolean required() {
    return required;
  }

  /**
   * Reads a value as users write it. A path stays as written.
   *
   * @param place where the text stands, for the error
   * @throws InputException if the option does not take it
   */
  public T parse(String text, String place) {
    return syntax
        .read()
        .apply(text)
        .filter(value -> !(value instanceof Number number) || range.contains(number.doubleValue()))
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "%s must be %s%s, but is '%s'"
                        .formatted(
                            name, accepts(), (unit.isEmpty() ? "" : " (in " + unit + ")"), text)));
  }

  @Override
  public String toString() {
    return name;
  }
}
