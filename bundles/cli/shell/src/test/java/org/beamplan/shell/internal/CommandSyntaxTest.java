package org.beamplan.shell.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandSyntaxTest {
  private final CommandSyntax syntax = new CommandSyntax("sample", new SampleCommand());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "tiny --move 5 | unknown option '--move'; did you mean '--moves'?",
        "tiny --mvoes=5 | unknown option '--mvoes'; did you mean '--moves'?",
        "--jsno | unknown option '--jsno'; did you mean '--json'?",
        "tiny other | unexpected argument 'other'",
        "--json | missing required parameter: 'SCENARIO'",
        "tiny --moves | missing required parameter for option '--moves'",
        "tiny --moves many | 'many' is not a whole number",
        "tiny --moves 1 --moves 2 | --moves is given twice"
      })
  void namesTheMistake(String line, String message) {
    InputException refusal =
        assertThrows(InputException.class, () -> syntax.parse(List.of(line.split(" "))));
    assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
  }

  @Test
  void doesNotReadArgumentsFromFiles(@TempDir Path folder) throws IOException {
    String argument = "@" + Files.writeString(folder.resolve("words"), "expanded");
    syntax.parse(List.of(argument));
    assertEquals(argument, ((SampleCommand) syntax.action()).scenario);
  }

  @Test
  void helpNeedsNoOtherArgument() {
    syntax.parse(List.of("--help"));
    assertTrue(syntax.common().help);
    assertEquals("Take a sample.", syntax.summary());
  }
}
