package org.beamplan.generator.internal.geography;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.JsonValue;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/** Picks countries by name from the features of a file. */
public record Countries(RegionFile file) {
  /**
   * The usual properties for a name, best first. Any other text comes after them, so a territory
   * that names France as its sovereign is not taken for France.
   */
  private static final List<String> NAME_KEYS =
      List.of("name", "admin", "name_en", "name_long", "country", "name_0", "shapename");

  /** Properties with other codes that look like ISO's: NG is Nigeria, but Niger in FIPS 10-4. */
  private static final String OTHER_CODES = "(?i).*(fips|gec|postal|abbrev).*";

  /** The countries of the report's map. */
  public static Countries builtIn() {
    return new Countries(RegionFile.of(WorldOutlines.geoJson()));
  }

  /**
   * The named countries together.
   *
   * @param box if given, all that lies in it is taken; else each country without its far parts
   */
  public Region region(
      List<String> names, @Nullable Region box, SatelliteView view, List<String> warnings) {
    Problems problems = new Problems();
    List<Polygon> polygons = new ArrayList<>();
    for (String name : new LinkedHashSet<>(names)) {
      problems.attempt(
          () -> {
            List<Polygon> parts =
                GeoJson.polygons("--country " + name, find(name.strip()), view, warnings);
            polygons.addAll(box == null ? FarParts.without(name, parts, view, warnings) : parts);
          });
    }
    problems.throwIfAny();
    Region region = new Region("--country " + String.join(", ", names), polygons);
    return box == null ? region : region.within(box);
  }

  /**
   * The features of a country. An ISO 3166 code counts first in the properties for such codes, then
   * as the name that it stands for, and last in any other property.
   */
  private List<JsonValue> find(String name) {
    List<String> codes = CountryNames.isoCodes(name);
    List<String> readings = CountryNames.readings(name);
    List<BiPredicate<String, String>> tests = new ArrayList<>();
    for (String code : codes) {
      tests.add((key, text) -> key.matches("(?i)iso.*") && text.equalsIgnoreCase(code));
    }
    for (String reading : readings) {
      for (String nameKey : NAME_KEYS) {
        tests.add((key, text) -> key.equalsIgnoreCase(nameKey) && CountryNames.same(reading, text));
      }
    }
    int sureTests = tests.size();
    for (String reading : readings) {
      tests.add(
          (key, text) ->
              (codes.isEmpty() || !key.matches(OTHER_CODES)) && CountryNames.same(reading, text));
    }
    for (int i = 0; i < tests.size(); i++) {
      List<JsonValue> found = matching(name, tests.get(i));
      if (i >= sureTests && !codes.isEmpty()) {
        // The code's own country was not found by name, so a feature named as a country is another.
        found.removeIf(feature -> texts(feature, 0).anyMatch(CountryNames::isCountry));
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw new InputException("--country", unknown(name));
  }

  /** The features with a property that passes the test. It must be the same property in all. */
  private List<JsonValue> matching(String name, BiPredicate<String, String> test) {
    List<JsonValue> found = new ArrayList<>();
    Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (JsonValue feature : file.features()) {
      Map<String, String> hits = properties(feature);
      hits.entrySet().removeIf(each -> !test.test(each.getKey(), each.getValue()));
      hits.keySet().forEach(key -> counts.merge(key, 1, Integer::sum));
      if (!hits.isEmpty()) {
        found.add(feature);
      }
    }
    if (!found.isEmpty() && Collections.max(counts.values()) < found.size()) {
      throw new InputException(
          "--country",
          Wording.format(
              "'%s' stands for different features of %s in the properties %s; give the full name",
              name, file.place(), UserText.list(List.copyOf(counts.keySet()))));
    }
    return found;
  }

  private String unknown(String name) {
    List<String> names =
        IntStream.rangeClosed(0, NAME_KEYS.size())
            .mapToObj(rank -> file.features().stream().flatMap(each -> texts(each, rank)))
            .map(texts -> texts.filter(text -> !text.isBlank()).distinct().sorted().toList())
            .filter(texts -> !texts.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (names.isEmpty()) {
      return "no feature of "
          + file.place()
          + " has a name; leave --country out to take all its polygons";
    }
    List<String> near = CountryNames.suggestions(name, names);
    return "there is no '"
        + name
        + "' in "
        + file.place()
        + (near.isEmpty()
            ? "; the names there are like '" + names.get(0) + "'. Give its outline with --region"
            : "; did you mean '" + String.join("' or '", near) + "'?");
  }

  /** The feature's texts under the name key of this rank; after the last rank, all its texts. */
  private static Stream<String> texts(JsonValue feature, int rank) {
    return properties(feature).entrySet().stream()
        .filter(
            each -> rank == NAME_KEYS.size() || NAME_KEYS.get(rank).equalsIgnoreCase(each.getKey()))
        .map(Map.Entry::getValue);
  }

  /** The feature's id and those of its properties that are single values. */
  private static Map<String, String> properties(JsonValue feature) {
    Map<String, JsonValue> members = new LinkedHashMap<>(Map.of("id", feature.get("id")));
    if (feature.get("properties").present()) {
      members.putAll(feature.get("properties").members());
    }
    Map<String, String> texts = new LinkedHashMap<>();
    members.values().removeIf(value -> !value.tree().isJsonPrimitive());
    members.forEach((key, value) -> texts.put(key, value.text()));
    return texts;
  }
}
