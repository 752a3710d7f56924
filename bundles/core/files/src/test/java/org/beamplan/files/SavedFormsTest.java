package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of saving a file gives the scenario of the clean file. */
class SavedFormsTest {
  private static final List<String> LISTS = List.of("beams.csv", "terminals.csv", "demand.csv");

  @TempDir Path folder;

  private static Arguments form(String name, UnaryOperator<String> change) {
    return Arguments.of(name, change);
  }

  private static String header(String text, UnaryOperator<String> change) {
    int end = text.indexOf('\n');
    return change.apply(text.substring(0, end)) + text.substring(end);
  }

  private static String cells(String text, Consumer<List<String>> change) {
    StringBuilder changed = new StringBuilder();
    for (String line : text.lines().toList()) {
      List<String> cells = new ArrayList<>(List.of(line.split(",", -1)));
      change.accept(cells);
      changed.append(String.join(",", cells)).append('\n');
    }
    return changed.toString();
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        form("CRLF", text -> text.replace("\n", "\r\n")),
        form("CR", text -> text.replace("\n", "\r")),
        form("no final newline", String::strip),
        form("tabs", text -> text.replace(',', '\t')),
        form("semicolons", text -> text.replace(',', ';')),
        form("decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        form("Excel's hint", text -> "sep=;\n" + text.replace(',', ';')),
        form(
            "quoted decimal commas",
            text -> cells(text, c -> c.replaceAll(s -> '"' + s.replace('.', ',') + '"'))),
        form("quotes among blanks", text -> cells(text, c -> c.replaceAll(s -> " \"" + s + "\" "))),
        form(
            "quotes among tabs",
            text -> cells(text, c -> c.replaceAll(s -> '"' + s + '"')).replace(",", "\t\t")),
        form("blanks", text -> text.replace(",", "\u00a0 , ")),
        form("another order", text -> cells(text, c -> Collections.rotate(c, -1))),
        form(
            "remarks",
            text -> header(text.replace("\n", ",see map\n"), h -> h.replace("see map", "Source"))),
        form("pandas' index", text -> header(cells(text, c -> c.add(0, "7")), h -> h.substring(1))),
        form(
            "trailing separators",
            text -> header(text.replace("\n", ",,\n"), h -> h.replace(",,", ""))),
        form("empty rows", text -> "\n,,\n" + text.replace("\n", "\n\n , ,\n")),
        form("titles", text -> "Beam\nExported 1 May, by \"the\" planner\n\n" + text),
        form("comments", text -> "# made by a script\n" + text + "# end\n"),
        form("repeated header", text -> text + text.lines().findFirst().orElseThrow()),
        form(
            "usual names",
            text ->
                header(
                    text,
                    h ->
                        h.replace("beam", " Beam ID")
                            .replace("colour", "COLOR")
                            .replace("latitude_deg", "Lat [°N]")
                            .replace("longitude_deg", "lon_deg"))),
        form(
            "units row",
            text ->
                header(
                    text,
                    h ->
                        h
                            + "\n"
                            + h.replaceAll("\\w+_deg", "deg")
                                .replaceAll("busy|quiet", "Mbit/s")
                                .replaceAll("beam|twta|colour|terminal", "-"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void readsLikeTheCleanFile(String name, UnaryOperator<String> change) throws IOException {
    TinyScenario tiny = TinyScenario.in(folder);
    for (String list : LISTS) {
      tiny.edit(list, change);
    }
    assertEquals(TinyScenario.clean(), tiny.read().scenario(), name);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEveryEncoding(String charset, boolean mark) throws IOException {
    TinyScenario tiny = TinyScenario.in(folder);
    for (String file : List.of("beams.csv", "scenario.json")) {
      String text =
          Files.readString(folder.resolve(file)).replace("T1", "Köln €").replace("tiny", "Zoë");
      tiny.write(file, (mark ? "\ufeff" : "") + text, Charset.forName(charset));
    }
    Scenario scenario = tiny.read().scenario();
    assertEquals("Zoë", scenario.name());
    assertEquals(List.of("Köln €", "T2"), scenario.twtas());
    assertEquals(TinyScenario.clean().beams(), scenario.beams());
  }

  @Test
  void coloursMayCountFromOne() throws IOException {
    TinyScenario tiny =
        TinyScenario.in(folder)
            .replace("beams.csv", ",1,", ",2,")
            .replace("beams.csv", ",0,", ",1,");
    assertEquals(TinyScenario.clean(), tiny.read().scenario());
  }

  @Test
  void rowsComeInAnyOrder() throws IOException {
    TinyScenario tiny =
        TinyScenario.in(folder)
            .edit("demand.csv", text -> text.replace("A,190,40\n", "") + "A,190,40\n");
    assertEquals(TinyScenario.clean(), tiny.read().scenario());
  }

  @ParameterizedTest
  @ValueSource(strings = {"beam,busy (Gbit/s),quiet [kbps]", "beam,busy,quiet\n,Gb/s,kbit/s"})
  void convertsDemandToMbps(String header) throws IOException {
    String rows = "\nA,0.19,40000\nB,0.06,0\nC,0.07,25000\nD,0.11,1500\n";
    List<Slot> slots =
        TinyScenario.in(folder).edit("demand.csv", text -> header + rows).read().scenario().slots();
    assertEquals(List.of("busy", "quiet"), slots.stream().map(Slot::name).toList());
    assertEquals(430, slots.get(0).totalMbps(), 1e-9);
    assertEquals(66.5, slots.get(1).totalMbps(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"3,2", "30,3"})
  void aTotalIsASlotUnlessItIsTheSum(int total, int slots) throws IOException {
    String rows = "A,1,2,N\nB,1,2,N\nC,1,2,N\nD,1,2,N\n".replace("N", String.valueOf(total));
    TinyScenario tiny =
        TinyScenario.in(folder).edit("demand.csv", text -> "beam,am,pm,Total\n" + rows);
    assertEquals(slots, tiny.read().scenario().slots().size());
  }
}
