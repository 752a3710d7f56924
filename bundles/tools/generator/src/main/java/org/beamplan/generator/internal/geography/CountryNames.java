package org.beamplan.generator.internal.geography;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.engine.UnknownNames;

/** Compares the name of a country as a user types it with the names on a map. */
final class CountryNames {
  private static final int MOST_SUGGESTED = 5;
  private static final Set<String> FILLERS = Set.of("", "of", "the", "and");

  /** Names in use, and what the built-in outlines call the same country. */
  private static final Map<String, String> OTHER_NAMES =
      Map.ofEntries(
          Map.entry("aland islands", "Aland"),
          Map.entry("burma", "Myanmar"),
          Map.entry("cabo verde", "Cape Verde"),
          Map.entry("congo brazzaville", "Congo"),
          Map.entry("congo kinshasa", "Dem. Rep. Congo"),
          Map.entry("czechia", "Czech Rep."),
          Map.entry("east timor", "Timor-Leste"),
          Map.entry("eswatini", "Swaziland"),
          Map.entry("faroe islands", "Faeroe Is."),
          Map.entry("ivory coast", "Côte d'Ivoire"),
          Map.entry("laos", "Lao PDR"),
          Map.entry("myanmar burma", "Myanmar"),
          Map.entry("north korea", "Dem. Rep. Korea"),
          Map.entry("north macedonia", "Macedonia"),
          Map.entry("palestinian territories", "Palestine"),
          Map.entry("republic congo", "Congo"),
          Map.entry("south korea", "Korea"),
          Map.entry("turkiye", "Turkey"),
          Map.entry("uk", "United Kingdom"),
          Map.entry("united states america", "United States"));

  private CountryNames() {}

  /** Both ISO 3166 codes of a country, if one of them was typed; otherwise none. */
  static List<String> isoCodes(String typed) {
    return ofCode(typed)
        .flatMap(locale -> Stream.of(locale.getCountry(), locale.getISO3Country()))
        .toList();
  }

  /** Whether the text is the English name of a country that has an ISO 3166 code. */
  static boolean isCountry(String text) {
    return countries().anyMatch(locale -> same(locale.getDisplayCountry(Locale.ENGLISH), text));
  }

  private static Stream<Locale> countries() {
    return Arrays.stream(Locale.getISOCountries())
        .map(code -> new Locale.Builder().setRegion(code).build());
  }

  private static Stream<Locale> ofCode(String typed) {
    return countries()
        .filter(
            locale ->
                typed.equalsIgnoreCase(locale.getCountry())
                    || typed.equalsIgnoreCase(locale.getISO3Country()));
  }

  /** What the typed text may stand for, best first: it can be an ISO 3166 code. */
  static List<String> readings(String typed) {
    Stream<String> names = ofCode(typed).map(locale -> locale.getDisplayCountry(Locale.ENGLISH));
    return Stream.concat(names, Stream.of(typed))
        .flatMap(name -> Stream.of(name, OTHER_NAMES.getOrDefault(key(name), name)))
        .distinct()
        .toList();
  }

  /** Case, accents and punctuation do not count, and "Rep." on the map stands for "Republic". */
  static boolean same(String typed, String onMap) {
    List<String> typedWords = words(typed);
    List<String> mapWords = words(onMap);
    return !mapWords.isEmpty()
        && typedWords.size() == mapWords.size()
        && IntStream.range(0, mapWords.size())
            .allMatch(i -> sameWord(typedWords.get(i).replace(".", ""), mapWords.get(i)));
  }

  private static boolean sameWord(String typed, String onMap) {
    return onMap.endsWith(".") ? typed.startsWith(onMap.replace(".", "")) : typed.equals(onMap);
  }

  /** The names that the user may have meant: a near spelling first, then those that contain it. */
  static List<String> suggestions(String typed, Collection<String> names) {
    Map<String, String> byKey = new TreeMap<>();
    names.forEach(name -> byKey.put(key(name), name));
    OTHER_NAMES.forEach(
        (other, name) -> {
          if (names.contains(name)) {
            byKey.put(other, name);
          }
        });
    byKey.remove("");
    String wanted = key(typed);
    Stream<String> overlapping =
        byKey.keySet().stream()
            .filter(key -> Math.min(key.length(), wanted.length()) > 3)
            .filter(key -> key.contains(wanted) || wanted.contains(key));
    return Stream.concat(UnknownNames.nearest(wanted, byKey.keySet()).stream(), overlapping)
        .map(key -> Objects.requireNonNull(byKey.get(key)))
        .distinct()
        .limit(MOST_SUGGESTED)
        .toList();
  }

  private static String key(String name) {
    return String.join(" ", words(name)).replace(".", "");
  }

  /** In lower case and without accents. An abbreviation keeps its full stop. */
  private static List<String> words(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\bst\\b\\.?", "saint ")
            .replaceAll("['’]", "")
            .replace(".", ". ");
    return Arrays.stream(plain.split("[^\\p{L}\\p{N}.]+"))
        .filter(word -> !FILLERS.contains(word.replace(".", "")))
        .toList();
  }
}
