package org.beamplan.loader.internal.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.engine.OptionSetting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ConfigFileTest {
  @TempDir Path folder;

  @Test
  void readsWhatEditorsSave() throws IOException {
    Path file = folder.resolve("beamplan.optimizer.fast.cfg");
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Files.writeString(file, "\uFEFF# a = 1\r\n\r\n table = C:\\new\\é=1.csv \r\n", charset);

      List<OptionSetting> settings = ConfigFile.read(file).settings();

      assertEquals(
          List.of("C:\\new\\é=1.csv"), settings.stream().map(OptionSetting::text).toList());
      assertEquals(file + ", line 3", settings.get(0).place());
    }
  }

  @Test
  void changesOneOptionAndGoesWhenEmpty() throws IOException {
    Path file = Files.writeString(folder.resolve("optimizer.fast.cfg"), "a = 1\nb = 2\na = 3\n");

    ConfigFile.read(file).with("a", "4").save();
    assertEquals("a = 4\nb = 2\n", Files.readString(file));
    ConfigFile.read(file).with("a", null).with("b", null).save();
    assertFalse(Files.exists(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndKeepsIt() throws IOException {
    Path target = folder.resolve("shared.txt");
    Path link =
        Files.createSymbolicLink(folder.resolve("optimizer.fast.cfg"), Path.of("shared.txt"));

    ConfigFile.read(link).with("a", "1").save();
    assertEquals("a = 1\n", Files.readString(target));
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-rw----"));
    ConfigFile.read(link).with("a", null).save();

    assertEquals("", Files.readString(target));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
    assertTrue(Files.isSymbolicLink(link));
  }

  @Test
  void refusesANameWithoutAKnownKind() {
    assertThrows(InputException.class, () -> ConfigFile.read(folder.resolve("optimiser.fast.cfg")));
  }
}
