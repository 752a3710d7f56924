package org.beamplan.generator.internal.geography;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.engine.UserText;
import org.beamplan.files.JsonValue;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;

/**
 * The shapes of a file as GeoJSON features, whatever its own format is.
 *
 * @param place its name in messages
 */
public record RegionFile(String place, List<JsonValue> features) {

  private static final int START_BYTES = 4096;

  /** Formats that are not read, by the printable characters at the start of a file. */
  private static final List<Map.Entry<String, String>> OTHER_FORMATS =
      List.of(
          Map.entry(
              "(?i)(?!\\{).*\\[(FormatInfo|GeoMain|COHeader)].*",
              "holds gain contours in the ITU's format GXT, which is not read; write the points of one closed contour as a Polygon in GeoJSON or KML"),
          Map.entry("SQLiteformat.*", "is a GeoPackage" + GeoJson.CONVERT),
          Map.entry("\\{.*\"type\":\"Topology\".*", "is TopoJSON" + GeoJson.CONVERT),
          Map.entry("\\{.*(\"esriGeometry|\"rings\":\\[\\[).*", "is Esri's JSON" + GeoJson.CONVERT),
          Map.entry(
              "(?i)(SRID=\\d+;)?(MULTI)?POLYGON.*", "is well-known text (WKT)" + GeoJson.CONVERT),
          Map.entry("[^{\\[].*", "is neither GeoJSON nor KML nor KMZ" + GeoJson.CONVERT));

  /** The usual names of systems that count degrees from the equator and from Greenwich. */
  private static final Pattern IN_DEGREES =
      Pattern.compile("(?i)\\b(4[0-7]\\d\\d|4979|6318|6668|7844)\\b|(CRS|WGS)\\W*8[34]|longlat");

  /** Reads GeoJSON, KML or KMZ. The content tells which it is. */
  public static RegionFile read(Path file, UserFiles files) {
    String name = UserText.printable(files.name(file));
    Path path = Path.of(files.name(Path.of(""))).resolve(file);
    try {
      String start = start(path);
      String printable = start.replaceAll("[^!-~]", "");
      if (start.startsWith("PK\3\4")) {
        return new RegionFile(name, Kml.zipped(path, name));
      } else if (start.startsWith("\0\0'\n")) {
        throw new InputException(name, "is a shapefile" + GeoJson.CONVERT);
      } else if (printable.startsWith("<")) {
        return new RegionFile(name, Kml.plain(path, name));
      }
      for (Map.Entry<String, String> format : OTHER_FORMATS) {
        if (printable.matches(format.getKey())) {
          throw new InputException(name, format.getValue());
        }
      }
    } catch (IOException e) {
      throw new InputException(name, "cannot be read: " + UserText.reason(e));
    }
    return of(files.json(file));
  }

  /** Empty for a file that is missing or too large, of which the reader of JSON tells the user. */
  private static String start(Path path) throws IOException {
    if (!Files.isRegularFile(path) || Files.size(path) > SizeLimits.JSON_BYTES) {
      return "";
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  /** The features of a GeoJSON document. Before RFC 7946, it could name any coordinate system. */
  static RegionFile of(JsonValue root) {
    JsonValue system = root.get("crs");
    if (system.present() && !IN_DEGREES.matcher(system.tree().toString()).find()) {
      throw system.error(
          "names a projected or unknown coordinate system, "
              + system.tree().toString().replaceAll(".*\"name\":(\"[^\"]*\").*", "$1")
              + ", but longitudes and latitudes in degrees are needed"
              + GeoJson.CONVERT);
    }
    return new RegionFile(
        root.place(),
        root.get("features").present() ? root.get("features").items() : List.of(root));
  }

  /** All its polygons together. */
  public Region region(SatelliteView view, List<String> warnings) {
    return new Region(place, GeoJson.polygons(place, features, view, warnings));
  }
}
