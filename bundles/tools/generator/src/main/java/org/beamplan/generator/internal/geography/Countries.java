package org.beamplan.generator.internal.geography;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.files.JsonValue;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/** Picks countries by name from the features of a GeoJSON file. */
public record Countries(String place, List<JsonValue> features) {
  /**
   * The usual properties for a name, best first. Any other text comes after them, so a territory
   * that names France as its sovereign is not taken for France.
   */
  private static final List<String> NAME_KEYS =
      List.of("name", "admin", "name_en", "name_long", "country", "name_0", "shapename");

  /** The countries of a user's file. */
  public static Countries in(JsonValue root) {
    return new Countries(
        root.place(),
        root.get("features").present() ? root.get("features").items() : List.of(root));
  }

  /** The countries of the report's map. */
  public static Countries builtIn() {
    return in(WorldOutlines.geoJson());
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
            List<Polygon> parts = GeoJson.polygons(find(name.strip()), view, warnings);
            polygons.addAll(box == null ? FarParts.without(name, parts, view, warnings) : parts);
          });
    }
    problems.throwIfAny();
    Region region = new Region("--country " + String.join(", ", names), polygons);
    return box == null ? region : region.within(box);
  }

  private List<JsonValue> find(String name) {
    for (String reading : CountryNames.readings(name)) {
      for (int rank = 0; rank <= NAME_KEYS.size(); rank++) {
        int tried = rank;
        List<JsonValue> found =
            features.stream()
                .filter(
                    each -> texts(each, tried).anyMatch(text -> CountryNames.same(reading, text)))
                .toList();
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    throw new InputException("--country", unknown(name));
  }

  private String unknown(String name) {
    List<String> names =
        IntStream.rangeClosed(0, NAME_KEYS.size())
            .mapToObj(rank -> features.stream().flatMap(each -> texts(each, rank)))
            .map(texts -> texts.filter(text -> !text.isBlank()).distinct().sorted().toList())
            .filter(texts -> !texts.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (names.isEmpty()) {
      return "no feature of " + place + " has a name; leave --country out to take all its polygons";
    }
    List<String> near = CountryNames.suggestions(name, names);
    return "there is no '"
        + name
        + "' in "
        + place
        + (near.isEmpty()
            ? "; the names there are like '" + names.get(0) + "'. Give its outline with --region"
            : "; did you mean '" + String.join("' or '", near) + "'?");
  }

  /** The feature's texts under the name key of this rank; after the last rank, all its texts. */
  private static Stream<String> texts(JsonValue feature, int rank) {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    members.put("id", feature.get("id"));
    if (feature.get("properties").present()) {
      members.putAll(feature.get("properties").members());
    }
    return members.entrySet().stream()
        .filter(
            each -> rank == NAME_KEYS.size() || NAME_KEYS.get(rank).equalsIgnoreCase(each.getKey()))
        .map(Map.Entry::getValue)
        .filter(value -> value.tree().isJsonPrimitive())
        .map(JsonValue::text);
  }
}
