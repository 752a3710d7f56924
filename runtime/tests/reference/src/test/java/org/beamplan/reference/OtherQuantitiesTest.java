package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.OperatingPoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns of ModCods and tubes that hold another quantity than their role asks for. */
class OtherQuantitiesTest {
  private static final List<String> SWEEP =
      List.of(
          "-25,35.93,1.8",
          "-15,45.19,11.1",
          "-11,48.07,16.7",
          "-8,49.49,20.1",
          "-5,50,22.4",
          "1,48.07,24.4");
  private static final List<String> OTHER_SWEEP =
      List.of(
          "-24.6,35.33,36.8",
          "-14.6,44.59,46.1",
          "-10.6,47.47,51.7",
          "-7.6,48.89,55.1",
          "-4.6,49.4,57.4",
          "1.4,47.47,59.4");

  private ScenarioFolder scenario;

  @BeforeEach
  void write(@TempDir Path folder) {
    scenario = new ScenarioFolder(folder);
  }

  /** The setting for a choice such as "efficiency=m", or none for null. */
  private static String[] choice(String choice) {
    return Stream.ofNullable(choice).map(text -> "columns.t.csv." + text).toArray(String[]::new);
  }

  private ScenarioFolder modem(String lines) {
    return scenario
        .model("modcod", "'type': 'table', 'file': 't.csv'")
        .file("t.csv", lines.split("\\|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          name,bits_per_symbol,code_rate,esn0_db|QPSK 3/4,2,0.75,4.4|8PSK 2/3,3,0.6667,7:
          name,bits_per_symbol,code_rate,esn0_db|QPSK 3/4,1.5,0.75,4.4|8PSK 2/3,2,0.6667,7:
          name,bits_per_symbol,esn0_db|QPSK 3/4,2,4.4|8PSK 2/3,3,7:
          name,m,FEC,esn0_db|QPSK,2,3/4,4.4|8PSK,3,2/3,7: efficiency=m
          modcod,efficiency,ebn0_db|QPSK 3/4,1.5,2.64|8PSK 2/3,2,3.99:
          modcod,efficiency,ebn0_db|QPSK 3/4,1.5,2.64|8PSK 2/3,2,3.99: esn0_db=ebn0_db
          modcod,efficiency,Required Eb/No (dB)|QPSK 3/4,1.5,2.64|8PSK 2/3,2,3.99: esn0_db=Required Eb/No (dB)
          modcod,efficiency,reqEbN0|QPSK 3/4,1.5,2.64|8PSK 2/3,2,3.99: esn0_db=reqEbN0
          modcod,efficiency,x|QPSK 3/4,1.5,2.64|8PSK 2/3,2,3.99: ebn0_db=x
          modcod,bits_per_symbol,Eb/N0 (dB)|QPSK 3/4,2,2.64|8PSK 2/3,3,3.99:
          modcod,efficiency,Eb/N0,C/N,Es/N0|QPSK 3/4,1.5,0,0,4.4|8PSK 2/3,2,0,0,7:
          Modulation,FEC,Spectral efficiency,Es/No (dB)|QPSK,3/4,1.5,4.4|8PSK,2/3,2,7:
          """)
  void everyFormGivesTheSameModCods(String lines, String choice) {
    List<ModCod> read = modem(lines).modCods("table", choice(choice));
    assertEquals(List.of("QPSK 3/4", "8PSK 2/3"), read.stream().map(ModCod::name).toList());
    assertArrayEquals(
        new double[] {1.5, 2}, read.stream().mapToDouble(ModCod::efficiency).toArray(), 2e-4);
    assertArrayEquals(
        new double[] {4.4, 7}, read.stream().mapToDouble(ModCod::thresholdDb).toArray(), 2e-3);
  }

  @Test
  void oneModulationWithTwoCodesIsTwoModCods() {
    modem("Modulation,FEC,Spectral efficiency,Es/No (dB)|QPSK,1/2,1.0,1.3|QPSK,3/4,1.5,4.4");
    assertEquals(
        List.of(new ModCod("QPSK 1/2", 1, 1.3), new ModCod("QPSK 3/4", 1.5, 4.4)),
        scenario.modCods("table"));
    assertEquals(List.of(), scenario.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          name,bits_per_symbol,code_rate,esn0_db|a,2,0.5,1.3|b,3,0.75,8: : bits of the modulation alone
          name,bits_per_symbol,Rc,esn0_db|QPSK,2,0.5,1.3|8PSK,3,0.75,8: : bits of the modulation alone
          name,bits_per_symbol,code_rate,esn0_db|QPSK,2,0.5,1.3: ignore=code_rate: bits of the modulation alone
          name,M,esn0_db|QPSK 1/2,4,1.3: efficiency=M: at most 2 bits
          name,Code rate,esn0_db|a,0.5,1.3: efficiency=Code rate: is a code rate
          name,efficiency,cn_db|a,1,0.5: : is not Es/N0
          name,efficiency,Required C/N (dB)|a,1,0.5: esn0_db=Required C/N (dB): is not Es/N0
          name,efficiency,C/(N+I)|a,1,0.5: esn0_db=C/(N+I): is not Es/N0
          name,efficiency,x|a,1,0.5: : no column 'esn0_db'
          """)
  void refusesWhatItCannotConvert(String lines, String choice, String cause) {
    ClassPathEngine.assertRefused(() -> modem(lines).open(choice(choice)), "t.csv", cause);
  }

  private ScenarioFolder tube(String header, String label, String otherLabel) {
    List<String> lines = new ArrayList<>(List.of(header + ",Pin (dBm),Pout (dBm),Phase (deg)"));
    SWEEP.forEach(row -> lines.add(label + "," + row));
    if (otherLabel != null) {
      OTHER_SWEEP.forEach(row -> lines.add(otherLabel + "," + row));
    }
    return measured(lines);
  }

  private ScenarioFolder measured(List<String> lines) {
    return scenario
        .model("amplifier", "'type': 'measured', 'file': 't.csv', 'saturationW': 100")
        .file("t.csv", lines.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "Freq (GHz), 19.7, 20.2, , 'row 8, column Freq (GHz): changes from 19.7 to 20.2'",
    "f_MHz, 19700, 20200, , changes from",
    "Baseplate temp, -5, 60, , changes from",
    "Temperature, cold, hot, , changes from",
    "Freq (GHz), 19.7, 20.2, ignore=Freq (GHz), jumps up and down",
    "Serial, 1, 2, , jumps up and down"
  })
  void refusesTwoSweeps(String header, String one, String other, String choice, String cause) {
    ClassPathEngine.assertRefused(
        () -> tube(header, one, other).open(choice(choice)),
        "t.csv",
        cause,
        "keep the rows of one");
  }

  @Test
  void readsOneSweepInAnyOrderWhileTheTubeWarmsUp() {
    List<OperatingPoint> expected = tube("Freq (GHz)", "19.7", null).points("full");
    assertEquals(List.of(), scenario.warnings());
    List<String> lines = new ArrayList<>(List.of("Temp (°C),Pin (dBm),Pout (dBm),Phase (deg)"));
    Stream.of(3, 0, 5, 1, 4, 2).forEach(i -> lines.add((25 + lines.size()) + "," + SWEEP.get(i)));
    assertEquals(expected, measured(lines).points("full"));
  }

  @ParameterizedTest
  @CsvSource({"Frequency, input_db", "Gain (dB), output_db"})
  void refusesAnotherQuantityAsALevel(String header, String role) {
    ClassPathEngine.assertRefused(
        () -> tube(header, "5", null).open(choice(role + "=" + header)), "is no power level");
  }

  @Test
  void refusesOperatingPointsAtTwoFrequencies() {
    scenario
        .model("amplifier", "'type': 'table', 'file': 't.csv', 'saturationW': 100")
        .file(
            "t.csv",
            "freq,drive_db,profile,obo_db,cim_db,dc_w",
            "19.7,-3,2,4,12,25",
            "20.2,-4,2,5,13,24")
        .assertOneError("several sweeps");
  }
}
