package org.beamplan.twta.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamplan.api.Column;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Row;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.PowerSharing;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Drive;
import org.osgi.service.component.annotations.Component;

/** A tube whose operating points are listed in a file. */
@Component
public final class TableAmplifier extends DeclaredPlugin implements Amplifier {
  private static final Option<Path> FILE =
      Option.path("file", "CSV with drive_db, profile, obo_db, cim_db and dc_w");

  private static final Column DRIVE = Column.required("drive_db", "drive");
  private static final Column PROFILE = Column.required("profile", "power_profile");
  private static final Column OBO = Column.required("obo_db", "obo");
  private static final Column CIM = Column.required("cim_db", "cim");
  private static final Column DC = Column.required("dc_w", "dc", "dc_power_w");
  private static final Column SINGLE_OBO =
      Column.optional("single_obo_db", "single_carrier_obo_db", "sc_obo_db");
  private static final Column SINGLE_CIM =
      Column.optional("single_cim_db", "single_carrier_cim_db", "sc_cim_db");
  private static final Column SINGLE_DC =
      Column.optional("single_dc_w", "single_carrier_dc_w", "sc_dc_w");
  private static final List<Column> COLUMNS =
      List.of(DRIVE, PROFILE, OBO, CIM, DC, SINGLE_OBO, SINGLE_CIM, SINGLE_DC);

  public TableAmplifier() {
    super(
        "table",
        "Operating points from a CSV file",
        FILE,
        CurveAmplifier.SATURATION,
        PowerSharing.OPTION);
  }

  @Override
  public Tube tube(Settings settings) {
    List<OperatingPoint> multicarrier = new ArrayList<>();
    List<OperatingPoint> singleCarrier = new ArrayList<>();
    Map<Drive, Integer> lines = new HashMap<>();
    Path file = settings.get(FILE);
    SweepCheck.table(
        settings.inputs(),
        file,
        COLUMNS,
        row -> {
          Drive drive = drive(row, lines);
          multicarrier.add(point(row, drive, OBO, cimDb(row, CIM), DC));
          if (row.has(SINGLE_OBO) || row.has(SINGLE_DC) || row.has(SINGLE_CIM)) {
            singleCarrier(row, drive).ifPresent(singleCarrier::add);
          }
        });
    if (multicarrier.isEmpty()) {
      throw new InputException(file.toString(), "has no operating point");
    }
    return new Tube(
        settings.get(CurveAmplifier.SATURATION),
        PowerSharing.of(settings),
        multicarrier,
        singleCarrier);
  }

  private static Drive drive(Row row, Map<Drive, Integer> lines) {
    // Adding 0 turns -0 into 0, which a record would tell apart.
    Drive drive = new Drive(row.within(DRIVE, -200, 200, "") + 0.0, row.integer(PROFILE));
    if (drive.profile() < 0) {
      row.reject(PROFILE, "a profile counts from 0, but is " + drive.profile());
    }
    Integer earlier = lines.putIfAbsent(drive, row.line());
    if (earlier != null && !Double.isNaN(drive.driveDb())) {
      row.reject(PROFILE, "this drive and profile are already in row " + earlier);
    }
    return drive;
  }

  private static Optional<OperatingPoint> singleCarrier(Row row, Drive drive) {
    if (!row.has(SINGLE_OBO) || !row.has(SINGLE_DC)) {
      row.reject(
          row.has(SINGLE_OBO) ? SINGLE_OBO : row.has(SINGLE_DC) ? SINGLE_DC : SINGLE_CIM,
          "a single-carrier point needs both single_obo_db and single_dc_w");
      return Optional.empty();
    }
    double cimDb = row.has(SINGLE_CIM) ? cimDb(row, SINGLE_CIM) : Double.POSITIVE_INFINITY;
    return Optional.of(point(row, drive, SINGLE_OBO, cimDb, SINGLE_DC));
  }

  private static double cimDb(Row row, Column column) {
    return row.within(column, -100, 1000, "");
  }

  private static OperatingPoint point(Row row, Drive drive, Column obo, double cimDb, Column dc) {
    return new OperatingPoint(
        drive.driveDb(),
        drive.profile(),
        row.within(obo, 0, 200, "dB (a back-off is positive below saturation)"),
        cimDb,
        row.within(dc, 0, 1_000_000_000, ""));
  }
}
