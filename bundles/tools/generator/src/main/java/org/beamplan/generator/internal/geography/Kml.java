package org.beamplan.generator.internal.geography;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.beamplan.api.InputException;
import org.beamplan.engine.UserText;
import org.beamplan.files.Json;
import org.beamplan.files.JsonValue;
import org.beamplan.files.SizeLimits;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Turns each shape of a KML file (OGC 12-007r2) into a GeoJSON feature. */
final class Kml {
  /** These become features without a geometry, so that the user is told of them. */
  private static final Set<String> WITHOUT_AREA =
      Set.of("Point", "LineString", "Track", "Model", "GroundOverlay", "NetworkLink");

  private static final Pattern CORNER =
      Pattern.compile("(?:[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?(?:,|$)){2,3}");

  private final String file;
  private final List<String> filesInArchive;
  private final List<JsonValue> features = new ArrayList<>();

  private Kml(String file, List<String> filesInArchive) {
    this.file = file;
    this.filesInArchive = filesInArchive;
  }

  static List<JsonValue> plain(Path path, String name) throws IOException {
    return new Kml(name, List.of()).read(Files.readAllBytes(path));
  }

  /** Reads all KML files of a KMZ archive, since its main file often only links to the others. */
  static List<JsonValue> zipped(Path path, String name) throws IOException {
    List<JsonValue> features = new ArrayList<>();
    // Every byte is valid in this character set, which serves names that are not marked as UTF-8.
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      List<String> entries =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(entry -> entry.matches("(?i)(?!__MACOSX/).*\\.kml"))
              .toList();
      if (entries.isEmpty()) {
        throw new InputException(
            name, "is an archive without a KML file, such as a zipped shapefile" + GeoJson.CONVERT);
      }
      int bytesLeft = (int) SizeLimits.JSON_BYTES;
      for (String entry : entries) {
        try (InputStream in = zip.getInputStream(zip.getEntry(entry))) {
          byte[] xml = in.readNBytes(bytesLeft + 1);
          bytesLeft -= xml.length;
          if (bytesLeft < 0) {
            throw new InputException(
                name,
                "is too large: the limit is " + (SizeLimits.JSON_BYTES >> 20) + " MiB of KML");
          }
          features.addAll(new Kml(name + ", " + UserText.printable(entry), entries).read(xml));
        }
      }
    }
    return features;
  }

  private List<JsonValue> read(byte[] xml) throws IOException {
    Element root = parse(xml);
    if (!Set.of("kml", "Document", "Folder", "Placemark").contains(tag(root))) {
      throw new InputException(
          file, "is XML of the kind " + UserText.quoted(tag(root)) + ", not KML" + GeoJson.CONVERT);
    }
    collect(root, Map.of());
    return features;
  }

  /** A DOCTYPE is refused, so no entity can make the parser open another file or an address. */
  private Element parse(byte[] xml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      DocumentBuilder builder = factory.newDocumentBuilder();
      // The parser's own handler would also print each error.
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(xml)).getDocumentElement();
    } catch (SAXException e) {
      String cause = String.valueOf(e.getMessage());
      throw new InputException(
          e instanceof SAXParseException at ? file + ", line " + at.getLineNumber() : file,
          cause.contains("disallow-doctype-decl")
              ? "has a DOCTYPE, which KML does not use; if this is KML and no web page, remove it"
              : "malformed XML: " + UserText.printable(cause));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds the shapes within the element. Each has the properties of its placemark. */
  private void collect(Element element, Map<String, String> outer) {
    String tag = tag(element);
    Map<String, String> properties =
        tag.matches("Placemark|GroundOverlay|NetworkLink") ? properties(element) : outer;
    boolean hasArea = tag.equals("Polygon") || tag.equals("LinearRing");
    if (!hasArea && !WITHOUT_AREA.contains(tag)) {
      children(element, ".*").forEach(child -> collect(child, properties));
    } else if (children(element, "Link|Url", "href")
        .noneMatch(link -> filesInArchive.contains(link.getTextContent().strip()))) {
      String name = properties.getOrDefault("name", "");
      String label = tag + (name.isEmpty() ? "" : " " + UserText.quoted(name));
      String place =
          UserText.printable(file + ", shape " + (features.size() + 1) + " (" + label + ")");
      Map<String, Object> feature =
          new LinkedHashMap<>(Map.of("type", "Feature", "properties", properties));
      if (hasArea) {
        feature.put("geometry", Map.of("type", "Polygon", "coordinates", rings(element, place)));
      }
      features.add(new JsonValue(Json.tree(feature), place));
    }
  }

  private static Map<String, String> properties(Element placemark) {
    Map<String, String> properties = new LinkedHashMap<>();
    children(placemark, "name")
        .forEach(name -> properties.put("name", name.getTextContent().strip()));
    Stream.concat(
            children(placemark, "ExtendedData", "Data"),
            children(placemark, "ExtendedData", "SchemaData", "SimpleData"))
        .forEach(
            data ->
                properties.put(
                    data.getAttribute("name"),
                    children(data, "value").findFirst().orElse(data).getTextContent().strip()));
    return properties;
  }

  /** The outline, and then the holes. */
  private static List<List<double[]>> rings(Element shape, String place) {
    List<Element> outlines =
        tag(shape).equals("LinearRing")
            ? List.of(shape)
            : children(shape, "outerBoundaryIs", "LinearRing").toList();
    if (outlines.size() != 1) {
      throw new InputException(place, "needs exactly one LinearRing within outerBoundaryIs");
    }
    return Stream.concat(outlines.stream(), children(shape, "innerBoundaryIs", "LinearRing"))
        .map(
            ring ->
                children(ring, "coordinates")
                    // KML allows no blank beside a comma, but many files have one.
                    .map(text -> text.getTextContent().strip().replaceAll("\\s++", " "))
                    .flatMap(text -> Stream.of(text.replaceAll(" ?, ?", ",").split(" ")))
                    .map(corner -> corner(corner, place))
                    .toList())
        .toList();
  }

  private static double[] corner(String text, String place) {
    if (!CORNER.matcher(text).matches()) {
      throw new InputException(
          place,
          UserText.printable(UserText.quoted(text))
              + " is not longitude,latitude with decimal points; blanks separate the corners");
    }
    return Stream.of(text.split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  /** The elements below the parent along a path, of which each step is a pattern for a tag. */
  private static Stream<Element> children(Element parent, String... path) {
    Stream<Element> found = Stream.of(parent);
    for (String step : path) {
      found =
          found
              .map(Node::getChildNodes)
              .flatMap(nodes -> IntStream.range(0, nodes.getLength()).mapToObj(nodes::item))
              .filter(Element.class::isInstance)
              .map(Element.class::cast)
              .filter(child -> tag(child).matches(step));
    }
    return found;
  }

  /** Without its prefix, which many files use but do not declare. */
  private static String tag(Element element) {
    return element.getTagName().substring(element.getTagName().indexOf(':') + 1);
  }
}
