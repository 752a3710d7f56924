package org.beamplan.loader.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginKind;
import org.beamplan.loader.FileState;
import org.beamplan.loader.FileStatus;
import org.beamplan.loader.Inventory;
import org.junit.jupiter.api.Test;

class ChangeNoticesTest {
  private final ChangeNotices notices = new ChangeNotices();

  private static Inventory.Entry optimizer(String id, String source, long serviceId) {
    InstalledPlugin plugin =
        new InstalledPlugin(
            PluginKind.OPTIMIZER, id, "", null, List.of(), null, List.of(), () -> true);
    return new Inventory.Entry(plugin, source, serviceId);
  }

  private List<String> after(List<FileStatus> files, Inventory.Entry... plugins) {
    return notices.of(new Inventory(List.of(plugins), files, List.of(), List.of()), Map.of());
  }

  @Test
  void tellsEachChangeOnceAndNothingOfWhatIsBuiltIn() {
    Inventory.Entry fast = optimizer("fast", Inventory.BUILT_IN, 1);

    assertEquals(
        List.of("Added optimizer 'a' (a.jar)"), after(List.of(), fast, optimizer("a", "a.jar", 2)));
    assertEquals(List.of(), after(List.of(), fast, optimizer("a", "a.jar", 2)));
    assertEquals(
        List.of("Replaced optimizer 'a' (a.jar)"),
        after(List.of(), fast, optimizer("a", "a.jar", 3)));
    assertEquals(List.of("Removed optimizer 'a' (a.jar)"), after(List.of(), fast));
  }

  @Test
  void tellsATroubleAgainOnlyAfterItHasGone() {
    List<FileStatus> broken =
        List.of(FileStatus.of(Path.of("a.jar"), FileState.CORRUPT, "why", true));

    assertEquals(List.of("a.jar: corrupt: why"), after(broken));
    assertEquals(List.of(), after(broken));
    assertEquals(List.of(), after(List.of()));
    assertEquals(1, after(broken).size());
  }
}
