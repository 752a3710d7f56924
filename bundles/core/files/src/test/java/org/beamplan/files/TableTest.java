package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
  private static final Column ID = Column.required("id");
  private static final Column VALUE = Column.required("value");

  @TempDir Path folder;

  private List<Double> read(String text, Column column) throws IOException {
    Files.writeString(folder.resolve("t.csv"), text.replace("//", "\n"));
    List<Double> values = new ArrayList<>();
    new UserFiles(folder)
        .table(Path.of("t.csv"), List.of(ID, column), row -> values.add(row.number(column)));
    return values;
  }

  private void assertRefused(String text, Column column, String words) {
    String message = assertThrows(InputException.class, () -> read(text, column)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      id,value//a,1.234 | 1.234
      id;value//a;1,234 | 1.234
      id;value//a;1.234//b;2.5 | 1.234
      id\tvalue//a\t1,234//b\t0,125 | 1.234
      id,value//a,"1,234.5" | 1234.5
      id;value//a;1.234,5 | 1234.5
      id;value//a;1\u202f234,5 | 1234.5
      id;value//a;1'234.5 | 1234.5
      id,value//a,"1,234,567" | 1234567
      id,value//a,−2.5 | -2.5
      id;value//a;+1,5E+03 | 1500
      id,value//a,.5 | 0.5
      id,value//,-//a,2 | 2
      id,value//-,w//a,2 | 2
      """)
  void readsNumbers(String text, double expected) throws IOException {
    assertEquals(expected, read(text, VALUE).get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      id,value//a,"1,234" | t.csv, row 2, column value: '1,234' is ambiguous
      id;value//a;1.234 | '1.234' is ambiguous
      id;value//a;1.234//b;2,5 | '1.234' is ambiguous
      id;value//a;1,234//b;2.5 | '1,234' is ambiguous
      id;value//a;+1.234 | '+1.234' is ambiguous
      id\tvalue//a\t1,234 | '1,234' is ambiguous
      id,value//a,1,5 | row 2: has 3 cells, but the header has 2
      id,value,note//a,1,5,//b,2, | row 2: has 4 cells, but the header has 3
      id,value//a,1d | '1d' is not a number
      id,value//a,0x10 | '0x10' is not a number
      id,value//a,+-1 | is not a number
      id,value//a,1.2.3 | '1.2.3' is not a number
      id,value//a,NaN | 'NaN' is not a finite number
      id,value//a,1e999 | '1e999' is not a finite number
      id,value//a | row 2, column value: is empty
      id,value//x,y//a,1 | row 2, column value: 'y' is not a number
      id,value,value//a,1,2 | columns 2 and 3 both stand for 'value'
      id,valeu//a,1 | no column 'value'; is 'valeu' misspelt?
      id:value//a:1 | separate columns by commas
      id value//a b 1 | row 2: has 3 cells, but the header has 2
      id value note//a 1 | row 2: has 2 cells, but the header has 3
      id,value//a,=B1*2 | is a formula without a saved value
      id,value | has no rows below its header
      id,value//a,1//"b,2//c,3 | row 3: a quotation mark is not closed
      id,value//,linear//a,1 | the unit 'linear' is not supported
      """)
  void namesTheCause(String text, String words) {
    assertRefused(text, VALUE, words);
  }

  @Test
  void readsEveryDecimalToTheNearestDouble() throws IOException {
    Random random = new Random(1);
    List<String> texts =
        IntStream.range(0, 5000)
            .mapToObj(
                i ->
                    BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(18))
                        .toPlainString())
            .toList();
    assertEquals(
        texts.stream().map(Double::valueOf).toList(),
        read("id,value\na," + String.join("\na,", texts), VALUE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id,lon_rad//a,1 | 57.29577951308232
      id,Longitude//,(radians)//a,1 | 57.29577951308232
      id,lon//a,7.5° W | -7.5
      id,lon//a,7.5E | 7.5
      id;lon//a;7.125 | 7.125
      id,lon//a,7°51'00"E | 7.85
      id,lon//a,"9°11'24\""W" | -9.19
      id,lon//a,W 9° 11.4′ | -9.19
      id;lon//a;9° 11,4' west | -9.19
      id,lon//a,-0:30:00 | -0.5
      id,lon//a,9d11m24s | 9.19
      id,lon//a,9d11m24sW | -9.19
      id,lon//a,009-11-24W | -9.19
      id,lon//a,9 11 24 | 9.19
      id,lon (°W)//a,9 | -9
      id,lon (°W)//a,-9 | 9
      id,lon (°W)//a,9 E | 9
      id,Longitude West//a,9 | -9
      id,West longitude (deg)//a,9 | -9
      id,lon_deg_w//a,9 | -9
      id,lon [degrees_west]//a,9 | -9
      id,Longitude (E/W)//a,9W | -9
      id,lon//,°W//a,9 | -9
      id,lon,E/W//a,9.14,W | -9.14
      id,lon,E/W//a,-9.14,W | -9.14
      id,Hemisphere,lon//a,NW,9 | -9
      id,lon,//a,9,west | -9
      id,lon,pool//a,9,west | 9
      Satellite at 30°W over West Africa//id,lon//a,9 | 9
      id lon (deg)//% a remark//a    -9 | -9
      """)
  void readsAngles(String text, double expected) throws IOException {
    assertEquals(expected, read(text, Columns.LONGITUDE).get(0), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id,lon (°N)//a,1 | row 1, column lon (°N): 'N' is no hemisphere of a longitude
      id,lon (-W)//a,1 | the unit '-W' cannot be converted
      id,lon (°E)//,°W//a,1 | the hemisphere 'W' contradicts the header
      Longitudes in degrees west//id,lon//a,1 | row 1: names a hemisphere
      id,lon//a,-7 W | has both a sign and a hemisphere
      id,lon,E/W//a,-7,E | contradicts the row's hemisphere 'E'
      id,lon,E/W//a,7,E//b,8,X | 'X' is no hemisphere
      id,lon//a,7°61' | is not a number of decimal degrees
      id,lon//a,7.5°30' | is not a number of decimal degrees
      id,lon//a,7 5 | is not a number of decimal degrees
      id,lon//a,12-05-20 | is not a number of decimal degrees
      id,lon//,km//a,1 | row 2, column lon: the unit 'km' cannot be converted
      id,longitude_deg//,rad//a,1 | contradicts the header
      Sites in radians//id,lon//a,1 | row 1: names the unit 'radians'
      id,lon//a,48 N | 'N' is no hemisphere of a longitude
      """)
  void neverMisreadsAUnit(String text, String words) {
    assertRefused(text, Columns.LONGITUDE, words);
  }

  @Test
  void takesAUnitThatAnAliasNames() throws IOException {
    assertEquals(List.of(3.0), read("id,Pin (dBm)//a,3", Column.required("input_db", "pin_dbm")));
    assertRefused(
        "id,Pin (dBm)//a,3", Column.required("input_db", "pin"), "'dBm' cannot be converted");
  }

  @Test
  void anExactHeaderComesBeforeALooseOne() throws IOException {
    List<Column> beams = Stream.of("b-1", "B1", "b1", "+").map(Column::required).toList();
    Files.writeString(folder.resolve("t.csv"), "b1,'+,B1,b-1\n1,2,3,4\n");
    List<Double> values = new ArrayList<>();
    new UserFiles(folder)
        .table(Path.of("t.csv"), beams, row -> beams.forEach(beam -> values.add(row.number(beam))));
    assertEquals(List.of(4.0, 3.0, 1.0, 2.0), values);
  }

  @Test
  void readsABeamListWithItsOwnNames() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"),
        "Reference,Number,Frequency,Gateway,Lat,Lon,El\n9,1,3,7,38.5,-7.5,42\n");
    List<Object> found = new ArrayList<>();
    Column twta = Columns.optional(Columns.TWTA);
    new UserFiles(folder)
        .table(
            Path.of("t.csv"),
            List.of(Columns.BEAM_ID, twta, Columns.COLOUR, Columns.LATITUDE, Columns.LONGITUDE),
            row ->
                found.addAll(
                    List.of(
                        row.text(Columns.BEAM_ID),
                        row.has(twta),
                        row.integer(Columns.COLOUR),
                        Columns.position(row))));
    assertEquals(List.of("1", false, 3, new Position(38.5, -7.5)), found);
  }
}
