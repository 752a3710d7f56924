package org.beamplan.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.engine.Sha256;
import org.beamplan.files.internal.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;

/** How the bytes of text files, MATLAB files and GeoJSON become the text of a table. */
class TableFormatsTest {
  static final Path SAMPLES = Path.of("src/test/resources/formats");

  @TempDir Path folder;

  static TextFile open(Path file, String part) {
    return TextFile.openTable(file, part, "f", SizeLimits.LIST_BYTES);
  }

  static String text(Path file, String part) throws IOException {
    StringWriter text = new StringWriter();
    open(file, part).copyTo(text);
    return text.toString();
  }

  static void assertRefused(Path file, String part, String cause) {
    String message = assertThrows(InputException.class, () -> open(file, part)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private Path file(String text, Charset charset) throws IOException {
    return Files.write(folder.resolve("f"), text.getBytes(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,false",
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void shortAndLongTextsAreReadInEveryEncoding(String charset, boolean mark) throws IOException {
    String rows = "name,lat,lon\n" + "the town,47.5,9.25\n".repeat(110_000);
    for (String text :
        List.of(
            "a,b\n", "id\nZoé", "id\nKöln\n", "€;°\n1;2", "Århus\tÉvry\r\n", rows + "Besançon\n")) {
      Path file = file((mark ? "\ufeff" : "") + text, Charset.forName(charset));
      assertTrue(text.equals(text(file, "")), text.substring(Math.max(0, text.length() - 20)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void otherScriptsNeedNoMark(String charset) throws IOException {
    for (String text : List.of("Город,широта\nОмск,55\n", "名称,纬度\n北京,40\n".repeat(30_000))) {
      assertTrue(text.equals(text(file(text, Charset.forName(charset)), "")));
    }
  }

  @Test
  void aMarkedFileMustKeepItsEncoding() throws IOException {
    TextFile file = open(file("\357\273\277id\nKöln\n", ISO_8859_1), "");
    String message =
        assertThrows(InputException.class, () -> file.forEachLine((line, n) -> {})).getMessage();
    assertTrue(message.contains("is not valid UTF-8 throughout"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "255044462d312e37, PDF",
    "894844460d0a1a0a, HDF",
    "4344460100000000, netCDF",
    "5041523115041500, Parquet",
    "0000270a00000000, shapefile",
    "53514c69746520666f726d6174203300, SQLite",
    "89504e470d0a1a0a, image",
    "ffd8ffe000104a46, image",
    "49492a0008000000, TIFF",
    "377abcaf271c0004, archive",
    "1f8b080000000000, compressed",
    "425a6839314159265359, compressed",
    "fd377a585a000004, compressed",
    "28b52ffd04580000, compressed",
    "4d41544c414220372e33204d41542d66696c65, MATLAB 7.3",
    "0000000000000000, zero bytes",
    "612c620a312c320a00000000, zero bytes"
  })
  void aBinaryFormatIsNamed(String hex, String cause) throws IOException {
    assertRefused(Files.write(folder.resolve("f"), HexFormat.of().parseHex(hex)), "", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Made-up grid|++++|1|1 3 2 1; GRASP",
        "Field data in cuts|-10 1 21 0 3 1 2; GRASP",
        "<!DOCTYPE html>|<table>; HTML",
        "[{\"lat\": 1}]; is JSON, but neither GeoJSON nor a table"
      })
  void textThatIsNoTableIsNamed(String lines, String cause) throws IOException {
    assertRefused(file(lines.replace('|', '\n'), UTF_8), "", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PAR1,PAR2\n1,2\n", "CDF,x\n1,2\n", "{A1},47,9\n", "[id],lat\na,1\n"})
  void aTableMayStartLikeAnotherFormat(String text) throws IOException {
    assertEquals(text, text(file(text, UTF_8), ""));
  }

  @Test
  void kmlIsTextButNoTable() {
    Path kml = SAMPLES.resolve("footprint.kml");
    assertRefused(kml, "", "KML");
    assertEquals(64, TextFile.open(kml, "f", SizeLimits.JSON_BYTES).sha256().length());
  }

  @Test
  void aMatrixBecomesRowsWithoutAHeader() throws IOException {
    Path users = SAMPLES.resolve("users.mat");
    assertEquals("1,48.1,9.2,120\n1,47.9,9.6,30\n2,45.2,11.4,50\n", text(users, ""));
    assertTrue(open(users, "").isSheet());
    assertEquals(Sha256.of(users), open(users, "").sha256());
    byte[] cut = Arrays.copyOf(Files.readAllBytes(users), 200);
    assertRefused(Files.write(folder.resolve("cut"), cut), "", "damaged or cut off");
  }

  @Test
  void aVariableIsChosenLikeASheet() throws IOException {
    Matrix floats = Mat5.newMatrix(2, 2, MatlabType.Single);
    floats.setFloat(0, 1, 47.1f);
    floats.setFloat(1, 0, Float.NaN);
    Matrix ids = Mat5.newMatrix(1, 1, MatlabType.Int64);
    ids.setLong(0, 8_949_000_000_000_000_001L);
    Path file = folder.resolve("day.mat");
    try (MatFile mat = Mat5.newMatFile()) {
      mat.addArray("note", Mat5.newString("Monday"))
          .addArray("id", ids)
          .addArray("users", floats)
          .addArray("cells", Mat5.newCell(2, 2))
          .addArray("fields", Mat5.newStruct())
          .addArray("cube", Mat5.newMatrix(new int[] {2, 2, 2}))
          .addArray("waves", Mat5.newComplex(2, 2));
      Mat5.writeToFile(mat, file.toFile());
    }
    assertEquals("0,47.1\nNaN,0\n", text(file, ""));
    TinyScenario.assertBegin(
        open(file, "").warnings(), "only the variable 'users' is read, not 'note', 'id'");
    assertEquals("8949000000000000001\n", text(file, "id"));
    assertRefused(file, "user", "unknown variable 'user'");
    assertRefused(file, "note", "'note' is text");
    assertRefused(file, "cells", "is a cell array");
    assertRefused(file, "fields", "is a struct");
    assertRefused(file, "cube", "more than two dimensions");
    assertRefused(file, "waves", "complex numbers");
  }

  @Test
  void pointsBecomeRows() throws IOException {
    assertEquals(
        "name,latitude,longitude\nAlder Hill,48,9\nBirch Vale,47,11\n",
        text(SAMPLES.resolve("stations.geojson"), ""));
    String json =
        """
        {"type": "FeatureCollection", "crs": {"properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}},
         "features": [
          {"id": 7, "properties": {"Lat": 1, "note": "a,\\nb"},
           "geometry": {"type": "MultiPoint", "coordinates": [[-4.5, 48.25, 30]]}},
          {"geometry": {"type": "LineString", "coordinates": []}},
          {"properties": {"note": null, "demand": 5}, "geometry": null}]}
        """;
    Path file = file(json, Charset.forName("UTF-16"));
    assertEquals(
        "note,id,latitude,longitude,demand\n\"a, b\",7,48.25,-4.5,\n,,,,\n,,,,5\n", text(file, ""));
    TinyScenario.assertBegin(open(file, "").warnings(), "only the points are read");
    assertRefused(file(json.replace("30]", "30], [1, 2]"), UTF_8), "", "split the MultiPoint");
  }

  @Test
  void geoJsonWithoutPointsInDegreesIsRefused() {
    assertRefused(SAMPLES.resolve("mercator.geojson"), "", "EPSG::3857");
    assertRefused(SAMPLES.resolve("polar-cap.geojson"), "", "only features of the type 'Polygon'");
  }
}
