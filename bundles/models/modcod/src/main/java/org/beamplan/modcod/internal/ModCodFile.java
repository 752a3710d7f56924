package org.beamplan.modcod.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Row;
import org.beamplan.api.model.ModCod;

/**
 * Reads a table of ModCods. Data sheets list related quantities side by side, and a user can choose
 * any column for a role, so headers and values are checked for what they really are.
 */
final class ModCodFile {
  private static final Column NAME = Column.optional("modcod", "name");
  private static final Column MODULATION = Column.optional("modulation", "mod");
  private static final Column CODE_RATE =
      Column.optional("code_rate", "fec_rate", "coding_rate", "fec", "coding");
  private static final Column EFFICIENCY =
      Column.required("efficiency", "spectral_efficiency", "bits_per_symbol");
  private static final Column ES_N0 = Column.optional("esn0_db", "esn0", "esno", "threshold_db");
  private static final Column EB_N0 = Column.optional("ebn0_db", "ebno");

  /** Known only so that it is refused for what it is, and not taken for a misspelt Es/N0. */
  private static final Column C_N = Column.optional("cn_db", "cnr", "cn0", "cno", "ecn0");

  // These patterns are for headers as words() gives them.
  private static final String SAYS_ES_N0 = ".* es ?n[0o].*";
  private static final String SAYS_EB_N0 = ".* eb ?(over )?n[0o].*";
  private static final String SAYS_C_N =
      ".* (e?c ?(over )?[ni][0or]?|cinr|carrier to \\w+)(db)? .*";
  private static final String SAYS_CODE_RATE =
      ".* (fec|cod(e|ing) ?rate) .*| (coding|rate|rc?|cr) ";
  private static final String SAYS_EFFICIENCY = ".*(eff|info|hz| net ).*";

  private final String file;
  private final Inputs inputs;
  private final List<ModCod> modCods = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();

  /** The header of efficiencies that may lack the code rate, or "" if no row raises that doubt. */
  private String doubtfulHeader = "";

  /** Whether a row shows that the efficiencies include the code rate. */
  private boolean includesCodeRate;

  private ModCodFile(Path file, Inputs inputs) {
    this.file = file.toString();
    this.inputs = inputs;
  }

  /** The ModCods with information bits per symbol and Es/N0, in the order of the file. */
  static List<ModCod> read(Path file, Inputs inputs) {
    ModCodFile table = new ModCodFile(file, inputs);
    inputs.table(
        file, List.of(NAME, EFFICIENCY, ES_N0, EB_N0, C_N, MODULATION, CODE_RATE), table::accept);
    if (table.modCods.isEmpty()) {
      throw new InputException(table.file, "has no ModCod");
    } else if (!table.doubtfulHeader.isEmpty() && !table.includesCodeRate) {
      throw table.error(
          table.doubtfulHeader,
          "has whole numbers beside a code rate, so they seem to be the bits of the modulation alone; give bits times code rate in a column named efficiency");
    }
    return table.modCods;
  }

  private void accept(Row row) {
    Column named = row.hasColumn(MODULATION) && !row.hasColumn(NAME) ? MODULATION : NAME;
    String name = row.text(named);
    String code = row.has(CODE_RATE) ? row.text(CODE_RATE) : "";
    if (named.equals(MODULATION) || ModCodName.isModulation(name)) {
      name = (name + " " + code).strip();
    }
    Integer earlier = lines.putIfAbsent(name, row.line());
    if (earlier != null) {
      row.reject(named, "ModCod '" + name + "' is already in row " + earlier);
    }
    String modulation = row.has(MODULATION) ? row.text(MODULATION) : "";
    double efficiency = efficiency(row, code + "; " + modulation + "; " + name);
    modCods.add(new ModCod(name, efficiency, esN0Db(row, efficiency)));
  }

  /** Information bits per symbol. The description holds all that the row says of the ModCod. */
  private double efficiency(Row row, String description) {
    String header = row.header(EFFICIENCY);
    boolean saysEfficiency = words(header).matches(SAYS_EFFICIENCY);
    if (!saysEfficiency && words(header).matches(SAYS_CODE_RATE)) {
      throw error(
          header,
          "is a code rate; give the modulation's bits times that rate in a column named efficiency");
    } else if (words(row.unit(EFFICIENCY)).contains("hz")) {
      inputs.warn(
          file,
          "the efficiency is per Hz, but is read as bits per symbol; if the figures include a roll-off, multiply them by 1 + that roll-off");
    }
    double value = row.number(EFFICIENCY, "bit/symbol");
    double bits = ModCodName.modulationBits(description);
    double rate = ModCodName.codeRate(description);
    double most = Double.isNaN(bits) ? 32 : bits;
    if (value <= 0 || value > most) {
      row.reject(
          EFFICIENCY,
          "must be above 0 and at most " + (int) most + " bits per symbol, but is " + value);
    } else if (value == bits && rate < 1) {
      inputs.warn(
          file,
          "column '"
              + header
              + "' has the bits of the modulation alone, so they are multiplied by the code rate; framing and pilots are not counted");
      return bits * rate;
    } else if (value < bits || value != Math.rint(value)) {
      includesCodeRate = true;
    } else if ((value == bits || !saysEfficiency) && rate != 1 && (rate < 1 || hasCodeRates(row))) {
      doubtfulHeader = header;
    }
    return value;
  }

  private static boolean hasCodeRates(Row row) {
    return row.headers().stream().anyMatch(header -> words(header).matches(SAYS_CODE_RATE));
  }

  /** The threshold, from Es/N0 = Eb/N0 + 10 log(efficiency) if the file gives it per bit. */
  private double esN0Db(Row row, double efficiency) {
    Column column = Stream.of(ES_N0, EB_N0, C_N).filter(row::hasColumn).findFirst().orElse(ES_N0);
    String header = words(row.header(column));
    boolean perSymbol = header.matches(SAYS_ES_N0);
    if (!perSymbol && (column.equals(C_N) || header.matches(SAYS_C_N))) {
      throw error(
          row.header(column),
          "is not Es/N0; give Es/N0 in a column named esn0_db. It is C/N + 10 log(noise bandwidth / symbol rate), or C/N0 - 10 log(symbol rate)");
    }
    boolean perBit = !perSymbol && (column.equals(EB_N0) || header.matches(SAYS_EB_N0));
    return row.within(column, -100, 100, "dB") + (perBit ? 10 * StrictMath.log10(efficiency) : 0);
  }

  /** In lower case, with one blank around each word: "Eb/N0 (dB)" gives " eb n0 db ". */
  private static String words(String header) {
    return (" " + header.replaceAll("(?<=[a-z])(?=[A-Z])", " ") + " ")
        .toLowerCase(Locale.ROOT)
        .replace('₀', '0')
        .replaceAll("\\bd b", "db")
        .replaceAll("[^a-z0-9]+", " ");
  }

  private InputException error(String header, String cause) {
    return new InputException(file + ", column " + header, cause);
  }
}
