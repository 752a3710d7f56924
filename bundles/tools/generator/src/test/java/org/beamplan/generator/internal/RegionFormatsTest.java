package org.beamplan.generator.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Position;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.geography.Countries;
import org.beamplan.generator.internal.geography.Region;
import org.beamplan.generator.internal.geography.RegionFile;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats of a region's file, and what is chosen from it, left out of it or refused. */
class RegionFormatsTest {
  private static final SatelliteView VIEW = new SatelliteView(13, 10);
  private static final String SQUARE = "0,40 6,40 6,46 0,46 0,40";
  private static final Position IN_SQUARE = new Position(41, 1);

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path directory;

  private static String ring(String corners) {
    return "<LinearRing><coordinates>" + corners + "</coordinates></LinearRing>";
  }

  private static String polygon(String corners) {
    return "<Polygon><outerBoundaryIs>" + ring(corners) + "</outerBoundaryIs></Polygon>";
  }

  private static String kml(String placemark) {
    return "<kml xmlns='http://www.opengis.net/kml/2.2'><Placemark>"
        + placemark
        + "</Placemark></kml>";
  }

  /** A square of four degrees that begins at this longitude and at 40°N. */
  private static String feature(String properties, int west) {
    return "{'type':'Feature','properties':{%s},'geometry':{'type':'Polygon','coordinates':[[[%s,40],[%s,40],[%3$s,44],[%2$s,44]]]}}"
        .formatted(properties, west, west + 4);
  }

  private static String collection(String... features) {
    return "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
  }

  private void write(String text) throws IOException {
    Files.writeString(directory.resolve("r"), text.replace('\'', '"'));
  }

  private void zip(String... namesAndTexts) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(directory.resolve("r")))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[i]));
        out.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
  }

  private RegionFile file() {
    return RegionFile.read(Path.of("r"), new UserFiles(directory));
  }

  private Region region() {
    return file().region(VIEW, warnings);
  }

  private Region country(String name) {
    return new Countries(file()).region(List.of(name), null, VIEW, warnings);
  }

  private static void assertRefused(Runnable action, String words) {
    String message = assertThrows(InputException.class, action::run).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void kmlAndKmzGiveTheBeamsOfTheSameBox() throws IOException {
    String options = "--satellite 13E --beams 8 --slots 1 ";
    var expected =
        GeneratedScenario.in(directory, options + "--latitude 40,46 --longitude 0,6")
            .scenario()
            .beams();
    String footprint = kml("<name>Spot</name>" + polygon(SQUARE));
    write("<?xml version='1.0' encoding='UTF-8'?>\n" + footprint);
    assertEquals(
        expected, GeneratedScenario.in(directory, options + "--region r").scenario().beams());
    zip("doc.kml", footprint);
    assertEquals(
        expected,
        GeneratedScenario.in(directory, options + "--region r --country spot").scenario().beams());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
  void readsHolesHeightsPrefixesAndLooseBlanks(String encoding) throws IOException {
    String holed =
        polygon("\n 0, 40, 0\n\t6 ,40,0 6,46,1e2 0.,46.0,0 ")
            .replace(
                "</Polygon>",
                "<innerBoundaryIs>" + ring("2,42 4,42 4,44 2,44") + "</innerBoundaryIs></Polygon>");
    String text =
        kml(
            "<name>Côte</name><MultiGeometry>"
                + holed
                + ring("7,40 9,40 9,42")
                + "</MultiGeometry>");
    Files.write(
        directory.resolve("r"),
        ("<?xml version='1.0' encoding='" + encoding + "'?>" + text.replaceAll("<(/?)", "<$1k:"))
            .getBytes(encoding));
    Region region = country("cote");
    assertTrue(region.contains(IN_SQUARE));
    assertTrue(region.contains(new Position(40.5, 8.5)));
    assertFalse(region.contains(new Position(43, 3)));
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsTheLayersOfAnArchiveAndTheirData() throws IOException {
    zip(
        "doc.kml",
        "<kml><NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink></kml>",
        "__MACOSX/._doc.kml",
        "junk",
        "layers/a.kml",
        kml(
            "<ExtendedData><SchemaData><SimpleData name='ISO_A2'>NG</SimpleData></SchemaData></ExtendedData>"
                + polygon(SQUARE)),
        "layers/b.kml",
        kml(
            "<ExtendedData><Data name='ADMIN'><displayName>State</displayName><value>Niger</value></Data></ExtendedData>"
                + polygon("10,40 16,40 16,46")));
    assertTrue(region().contains(IN_SQUARE) && region().contains(new Position(41, 15)));
    assertEquals(List.of(), warnings);
    assertTrue(country("NGA").contains(IN_SQUARE));
    assertFalse(country("NE").contains(IN_SQUARE));
  }

  @Test
  void refusesAnArchiveWithoutKmlOrWithTooMuch() throws IOException {
    zip("borders.shp", "x");
    assertRefused(this::region, "without a KML file");
    zip("doc.kml", " ".repeat(33 << 20));
    assertRefused(this::region, "too large");
  }

  @Test
  void resolvesNoEntity() throws IOException {
    Path corners = Files.writeString(directory.resolve("corners.txt"), SQUARE);
    write("<!DOCTYPE kml [<!ENTITY c SYSTEM '" + corners.toUri() + "'>]>" + kml(polygon("&c;")));
    assertRefused(this::region, "r, line 1: has a DOCTYPE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          NG  | 'NAME':'Nigeria','ISO_A2':'NG','FIPS_10':'NI' | 'NAME':'Niger','ISO_A2':'NE','FIPS_10':'NG'
          ch  | 'NAME':'Schweiz','ISO_A3':'CHE'               | 'NAME':'China','code':'CH'
          NG  | 'NAME':'Nigeria'                              | 'NAME':'Niger','code':'NG'
          NG  | 'code':'NG'                                   | 'FIPS':'NG'
          FRA | 'NAME':'France','ISO_A3':'-99','SOV':'FRA'    | 'NAME':'Clipperton','SOV':'FRA'
          AND | 'iso3':'AND'                                  | 'iso3':'ESP'
          """)
  void aCodeMeansOneCountry(String code, String meant, String other) throws IOException {
    write(collection(feature(other, 5), feature(meant, 0)));
    assertTrue(country(code).contains(IN_SQUARE));
    assertFalse(country(code).contains(new Position(41, 6)));
  }

  @Test
  void refusesACodeOfAnotherKindOrOfSeveralCountries() throws IOException {
    write(collection(feature("'NAME':'Niger','FIPS_10':'NG'", 0)));
    assertRefused(() -> country("NG"), "there is no 'NG'");
    write(collection(feature("'NAME':'Niger','code':'NG'", 0)));
    assertRefused(() -> country("NG"), "there is no 'NG'");
    write(collection(feature("'a':'NG'", 0), feature("'b':'NG'", 5)));
    assertRefused(() -> country("NG"), "different features of r in the properties 'a', 'b'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'Point','coordinates':[20,50]}",
        "{'type':'LineString','coordinates':[[20,50],[22,50],[22,52],[20,50]]}",
        "{'type':'Polygon','coordinates':[[[20,50],[21,51],[22,52]]]}",
        "{'type':'Polygon','coordinates':[]}",
        "null"
      })
  void warnsOfAFeatureWithoutArea(String geometry) throws IOException {
    write(
        collection(
            feature("", 0),
            "{'type':'Feature','properties':{'radius':400000},'geometry':" + geometry + "}"));
    assertTrue(region().contains(IN_SQUARE));
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.get(0).startsWith("left out of the region: r, features[1]"), warnings.get(0));
  }

  @Test
  void warnsOfKmlShapesWithoutArea() throws IOException {
    write(
        kml(
            "<name>Spot</name><MultiGeometry>"
                + polygon(SQUARE)
                + "<Point/><LineString/></MultiGeometry>"));
    region();
    assertTrue(warnings.get(0).contains("shape 2 (Point 'Spot') (like 1 more)"), warnings.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [FormatInfo] format_ver=1 [GeoMain] long_nom=13.0 | format GXT
          {'type':'Polygon','crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::3857'}},'coordinates':[[[0,0],[9,0],[9,9]]]} | projected or unknown coordinate system, "urn:ogc:def:crs:EPSG::3857"
          {'type':'Polygon','coordinates':[[[500000,5500000],[900000,5500000],[900000,6000000]]]} | projected coordinates
          {'type':'Polygon','coordinates':[[[-135,50],[-45,50],[45,50],[135,50],[-135,50]]]} | polar cap
          {'type':'Polygon','coordinates':[[[0,-60],[120,-60],[240,-60]]]} | polar cap
          {'type':'Polygon','coordinates':[[[-180,50],[-90,60],[0,70],[90,60],[180,50]]]} | polar cap
          <Placemark><LinearRing><coordinates>150,55 50,50 -50,60 -150,50</coordinates></LinearRing></Placemark> | polar cap
          {'type':'Topology','objects':{}} | TopoJSON
          {'geometryType':'esriGeometryPolygon','features':[]} | Esri
          POLYGON ((0 40, 6 40, 6 46, 0 40)) | WKT
          lat,lon | neither GeoJSON nor KML
          <gpx/> | 'gpx', not KML
          <kml><Placemark></kml> | line 1: malformed XML
          <kml><NetworkLink><Link><href>other.kml</href></Link></NetworkLink></kml> | (NetworkLink) has no area
          <kml><Polygon/></kml> | exactly one LinearRing
          <kml><LinearRing><coordinates>0,5,40,5 6,5,40,5 6,5,46,5</coordinates></LinearRing></kml> | '0,5,40,5' is not longitude,latitude
          """)
  void refusesWithTheTrueCause(String text, String cause) throws IOException {
    write(text);
    assertRefused(this::region, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'coordinates':[[[-180,40],[-60,40],[60,40],[180,40],[180,90],[-180,90]]]",
        "'coordinates':[[[-170,40],[170,40],[170,60],[0,60],[-170,60]]]",
        "'coordinates':[[[-100,40],[100,40],[0,60]]]",
        "'crs':{'properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}},'coordinates':[[[0,40],[6,40],[0,46]]]",
        "'crs':{'properties':{'name':'EPSG:4258'}},'coordinates':[[[0,40],[6,40],[0,46]]]"
      })
  void readsWideRingsAndOtherSystemsInDegrees(String members) throws IOException {
    write("{'type':'Polygon'," + members + "}");
    assertTrue(region().contains(IN_SQUARE));
  }
}
