package org.beamplan.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.Row;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;

/** The column of polarisations in a beam list. It names at most two, for every beam or for none. */
public final class Polarisations {
  private static final int MOST_NAMED = 5;
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "RHCP", "r|rh|rhc|rhcp|rcp|cr|right(hand(ed)?)?(circular)?",
          "LHCP", "l|lh|lhc|lhcp|lcp|cl|left(hand(ed)?)?(circular)?",
          "H", "h|hp|hpol|hor|(linear)?horizontal",
          "V", "v|vp|vpol|ver|vert|(linear)?vertical");

  private final String file;
  private final List<String> names = new ArrayList<>();
  private final Map<String, String> byLowerCase = new HashMap<>();
  private final Map<String, Integer> firstLines = new LinkedHashMap<>();

  /** An empty column of the list that messages call {@code file}. */
  public Polarisations(String file) {
    this.file = file;
  }

  /** Takes the polarisation of the next beam. */
  public void add(Row row) {
    String text = row.has(Columns.POLARISATION) ? row.text(Columns.POLARISATION) : "";
    String name = byLowerCase.computeIfAbsent(text.toLowerCase(Locale.ROOT), key -> usual(text));
    names.add(name);
    firstLines.putIfAbsent(name, row.line());
  }

  private static String usual(String text) {
    String key = text.toLowerCase(Locale.ROOT).replaceAll("[ _.-]", "");
    return SPELLINGS.entrySet().stream()
        .filter(entry -> key.matches(entry.getValue()))
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(text);
  }

  /** By beam: RHCP, LHCP, H or V for their usual spellings, else the user's word; "" for none. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /**
   * Notes one problem if there is a third polarisation, or a blank among given ones.
   *
   * @return whether the column is sound
   */
  public boolean check(Problems problems) {
    List<String> given = firstLines.keySet().stream().filter(name -> !name.isEmpty()).toList();
    if (given.size() > 2) {
      List<String> commonFirst =
          given.stream()
              .sorted(Comparator.comparingInt(name -> -Collections.frequency(names, name)))
              .toList();
      problems.add(
          place(commonFirst.get(2)),
          UserText.quoted(commonFirst.get(2))
              + " is a third polarisation; a scenario has at most two, but the list has "
              + commonFirst.stream()
                  .limit(MOST_NAMED)
                  .map(UserText::quoted)
                  .collect(Collectors.joining(", "))
              + (given.size() > MOST_NAMED ? " and more" : ""));
      return false;
    } else if (!given.isEmpty() && firstLines.containsKey("")) {
      problems.add(
          place(""),
          "is empty for "
              + Wording.count(Collections.frequency(names, ""), "beam")
              + "; give a polarisation for every beam or for none");
      return false;
    }
    return true;
  }

  private String place(String name) {
    return file + ", row " + firstLines.get(name) + ", column " + Columns.POLARISATION.name();
  }

  /** Each beam's sub-band: the rank of its colour, from 0, among those of its polarisation. */
  public static int[] subBands(int[] colours, List<String> polarisations) {
    Map<String, TreeSet<Integer>> used = new HashMap<>();
    List<TreeSet<Integer>> ofBeam =
        polarisations.stream()
            .map(name -> used.computeIfAbsent(name, key -> new TreeSet<>()))
            .toList();
    IntStream.range(0, colours.length).forEach(beam -> ofBeam.get(beam).add(colours[beam]));
    return IntStream.range(0, colours.length)
        .map(beam -> ofBeam.get(beam).headSet(colours[beam]).size())
        .toArray();
  }
}
