package org.beamplan.modcod.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.beamplan.api.Column;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Row;
import org.beamplan.api.Settings;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.osgi.service.component.annotations.Component;

/** ModCods listed in a file, such as a modem's data sheet. */
@Component
public final class TableModCods extends DeclaredPlugin implements ModCodSet {
  private static final Option<Path> FILE =
      Option.path("file", "CSV with modcod, efficiency and esn0_db");
  private static final Column NAME = Column.required("modcod", "name");
  private static final Column EFFICIENCY =
      Column.required("efficiency", "spectral_efficiency", "bits_per_symbol");
  private static final Column THRESHOLD = Column.required("esn0_db", "esn0", "threshold_db");
  private static final Pattern PER_HERTZ = Pattern.compile("(?i)hz");

  public TableModCods() {
    super("table", "ModCods from a CSV file", FILE, MARGIN);
  }

  @Override
  public List<ModCod> modCods(Settings settings) {
    List<ModCod> modCods = new ArrayList<>();
    Map<String, Integer> lines = new HashMap<>();
    Path file = settings.get(FILE);
    settings
        .inputs()
        .table(
            file,
            List.of(NAME, EFFICIENCY, THRESHOLD),
            row -> {
              if (modCods.isEmpty() && PER_HERTZ.matcher(row.unit(EFFICIENCY)).find()) {
                settings
                    .inputs()
                    .warn(
                        file.toString(),
                        "the efficiency is per Hz, but is read as bits per symbol; if the figures include a roll-off, multiply them by 1 + that roll-off");
              }
              modCods.add(read(row, lines));
            });
    if (modCods.isEmpty()) {
      throw new InputException(file.toString(), "has no ModCod");
    }
    return DvbS2ModCods.withMargin(modCods, settings);
  }

  private static ModCod read(Row row, Map<String, Integer> lines) {
    ModCod modCod =
        new ModCod(
            row.text(NAME),
            row.number(EFFICIENCY, "bit/symbol"),
            row.within(THRESHOLD, -100, 100, "dB"));
    Integer earlier = lines.putIfAbsent(modCod.name(), row.line());
    if (earlier != null) {
      row.reject(NAME, "ModCod '" + modCod.name() + "' is already in row " + earlier);
    }
    if (modCod.efficiency() <= 0 || modCod.efficiency() > 32) {
      row.reject(
          EFFICIENCY,
          "must be above 0 and at most 32 bits per symbol, but is " + modCod.efficiency());
    }

    return modCod;
  }
}
