package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.files.ColumnChoice;

/** Finds the headers and the wanted column that a user's choice means. */
final class ChosenColumns {
  private ChosenColumns() {}

  /** The indexes of the choice's headers; none unless all of them are there. */
  static List<Integer> find(ColumnChoice choice, List<String> headers) {
    List<Integer> whole =
        find(choice.header(), headers, choice.takesSeveral() && choice.header().contains(","));
    if (!whole.isEmpty() || !choice.takesSeveral()) {
      // A slot may be named like the column of ids, which then stands first.
      boolean last = choice.role().equals(ColumnChoice.SLOTS) && whole.size() > 1;
      return last ? whole.subList(whole.size() - 1, whole.size()) : whole;
    }
    List<Integer> all = new ArrayList<>();
    for (String part : choice.header().split(",", -1)) {
      List<Integer> found = find(part.strip(), headers, false);
      if (found.isEmpty()) {
        return List.of();
      }
      all.addAll(found);
    }
    return all;
  }

  /** Compares exactly, then without case and punctuation, then also without the header's unit. */
  private static List<Integer> find(String wanted, List<String> headers, boolean onlyExactly) {
    List<Integer> found = where(headers, UnaryOperator.identity(), wanted);
    String key = HeaderLabel.key(wanted);
    if (found.isEmpty() && !key.isEmpty() && !onlyExactly) {
      found = where(headers, HeaderLabel::key, key);
      if (found.isEmpty()) {
        found = where(headers, text -> HeaderLabel.key(HeaderLabel.of(text).stem()), key);
      }
    }
    return found;
  }

  private static List<Integer> where(
      List<String> headers, UnaryOperator<String> form, String text) {
    return IntStream.range(0, headers.size())
        .filter(i -> form.apply(headers.get(i)).equals(text))
        .boxed()
        .toList();
  }

  /** The column with the role as its name, else as its name without the unit, else as an alias. */
  static Optional<Column> column(String role, List<Column> columns) {
    Function<Column, Stream<String>> name = column -> Stream.of(column.name());
    Function<Column, Stream<String>> stem = column -> name.apply(column).map(ChosenColumns::stem);
    Function<Column, Stream<String>> aliases =
        column -> column.aliases().stream().flatMap(alias -> Stream.of(alias, stem(alias)));
    String key = HeaderLabel.key(role);
    Stream<Column> loosely =
        Stream.of(name, stem, aliases)
            .flatMap(
                form ->
                    columns.stream()
                        .filter(
                            column ->
                                form.apply(column).map(HeaderLabel::key).anyMatch(key::equals)));
    return columns.stream()
        .filter(column -> column.name().equals(role))
        .findFirst()
        .or(loosely::findFirst);
  }

  private static String stem(String name) {
    return HeaderLabel.ofColumn(name).stem();
  }
}
