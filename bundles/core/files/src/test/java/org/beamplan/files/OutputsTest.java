package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  private List<String> names() {
    return Stream.of(folder.toFile().list()).sorted().toList();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "symbolic links need a privilege")
  void sparesAnInputUnderEveryName() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "mine");
    Files.createSymbolicLink(folder.resolve("soft.csv"), input);
    Files.createLink(folder.resolve("hard.csv"), input);
    Files.createSymbolicLink(folder.resolve("here"), folder);
    UserFiles files = new UserFiles(folder);
    Outputs outputs = Outputs.protecting(files);
    files.lines(Path.of("soft.csv"), (line, number) -> {});
    for (String name : List.of("in.csv", "soft.csv", "hard.csv", "here/in.csv", "new/../in.csv")) {
      InputException e =
          assertThrows(
              InputException.class, () -> outputs.write(folder.resolve(name), "lost"), name);
      assertTrue(e.getMessage().contains("is an input"), e.getMessage());
    }
    assertEquals("mine", Files.readString(input));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    Outputs.Content failing =
        out -> {
          out.write("x".repeat(100_000));
          throw new IOException("No space left on device");
        };
    UncheckedIOException e =
        assertThrows(
            UncheckedIOException.class, () -> Outputs.protecting(List.of()).write(file, failing));
    assertEquals(file + ": cannot be written: No space left on device", e.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("out.txt"), names());
  }

  @Test
  void writesNoneIfOneIsRefused() throws IOException {
    Outputs outputs =
        Outputs.protecting(List.of(Files.writeString(folder.resolve("capacity.csv"), "mine")));
    assertThrows(
        InputException.class,
        () -> outputs.replace(folder, contents(ResultFiles.texts(SampleResults.result(false)))));
    assertEquals(List.of("capacity.csv"), names());
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "");
    assertEquals(
        file + ": is a file, but the output needs a folder",
        assertThrows(
                InputException.class,
                () -> Outputs.protecting(List.of()).check(file.resolve("sub"), List.of("a")))
            .getMessage());
  }

  @Test
  void anInterruptedThreadStillSaves() throws IOException {
    Thread.currentThread().interrupt();
    try {
      Outputs.protecting(List.of()).write(folder.resolve("new/plan.json"), "best");
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertEquals("best", Files.readString(folder.resolve("new/plan.json")));
  }

  static Map<String, Outputs.Content> contents(Map<String, String> texts) {
    Map<String, Outputs.Content> contents = new LinkedHashMap<>();
    texts.forEach((name, text) -> contents.put(name, out -> out.write(text)));
    return contents;
  }
}
