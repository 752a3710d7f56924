package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParsedFileTest {
  @TempDir Path folder;

  /** Every result. Holding them also keeps the garbage collector from taking them. */
  private final List<String> parsed = new ArrayList<>();

  private String lastLine(UserFiles files) {
    return files.parsed(
        Path.of("a.txt"),
        String.class,
        lines -> {
          String last = "";
          while (lines.hasNext()) {
            last = lines.next();
          }
          parsed.add(last);
          return last;
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFileIsParsedOnceAndRecordedInEveryRun(boolean old) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "one");
    if (old) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    UserFiles first = new UserFiles(folder);
    UserFiles second = new UserFiles(folder);
    assertEquals(List.of("one", "one"), List.of(lastLine(first), lastLine(second)));
    assertEquals(List.of("one"), parsed);
    assertEquals(List.of(file), second.paths());
    assertEquals(first.hashes(), second.hashes());

    Files.writeString(file, "two");
    assertEquals("two", lastLine(new UserFiles(folder)));
    assertThrows(InputException.class, () -> lastLine(first));
  }

  @Test
  void itMayHaveMoreLinesThanATable() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "\n".repeat(SizeLimits.LINES + 1) + "end");
    assertEquals("end", lastLine(new UserFiles(folder)));
  }
}
