package org.beamplan.generator.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;

/** The ids in a user's list. A list without any gets numbered ones. */
final class ListIds {
  private final Column column;
  private final int limit;
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();

  ListIds(Column column, int limit) {
    this.column = column;
    this.limit = limit;
  }

  void add(Row row, String place) {
    if (ids.size() == limit) {
      throw new InputException(place, "has more than the limit of " + limit + " rows");
    }
    String id = row.has(column) ? row.text(column) : "";
    Integer earlier = id.isEmpty() ? null : lines.putIfAbsent(id, row.line());
    if (earlier != null) {
      row.reject(column, "'" + id + "' is also the id in row " + earlier);
    }
    if (!ids.isEmpty() && ids.get(0).isEmpty() != id.isEmpty()) {
      row.reject(column, "give an id in every row or in none");
    }
    ids.add(id);
  }

  /** The ids of all rows; numbered ones begin with the letter. */
  List<String> all(char letter) {
    return lines.isEmpty()
        ? IntStream.range(0, ids.size())
            .mapToObj(index -> BeamLayout.id(letter, index, ids.size()))
            .toList()
        : ids;
  }
}
