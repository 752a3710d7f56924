package org.beamplan.modcod.internal;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.osgi.service.component.annotations.Component;

/** ModCods listed in a file, such as a modem's data sheet. */
@Component
public final class TableModCods extends DeclaredPlugin implements ModCodSet {
  private static final Option<Path> FILE =
      Option.path("file", "CSV with modcod, efficiency and esn0_db");

  public TableModCods() {
    super("table", "ModCods from a CSV file", FILE, MARGIN);
  }

  @Override
  public List<ModCod> modCods(Settings settings) {
    return DvbS2ModCods.withMargin(
        ModCodFile.read(settings.get(FILE), settings.inputs()), settings);
  }
}
