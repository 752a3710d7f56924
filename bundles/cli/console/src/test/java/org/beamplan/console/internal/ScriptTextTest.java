package org.beamplan.console.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScriptTextTest {
  @Test
  void quotesOnlyTheWordsOfListsThatGogoWouldChange() {
    assertEquals(
        "each ['00' '1.50' 7 0.5 '1e3' '5d' a 'null' '01'] { x 00 ['+1'] (y [k='007']) }",
        ScriptText.prepared("each [00 1.50 7 0.5 1e3 5d a null '01'] { x 00 [+1] (y [k=007]) }"));
    assertEquals(
        "echo '[00]' # [00]\na | b ['00']", ScriptText.prepared("echo '[00]' # [00]\na | b [00]"));
  }

  @Test
  void aLineGoesOnWhileABracketOrAnOperatorIsOpen() throws IOException {
    BufferedReader script =
        new BufferedReader(new StringReader("\uFEFFa {\r\nb\r\n}\r\nc |\nd\ne &&\nf\ng )\n"));

    for (String line : List.of("a {\nb\n}", "c |\nd", "e &&\nf", "g )")) {
      assertEquals(Optional.of(line), LineSource.read(script));
    }
    assertEquals(Optional.empty(), LineSource.read(script));
  }

  @Test
  void aBareCountBecomesAnOptionAndASignedOneIsRefused() {
    assertArrayEquals(
        new String[] {"head", "-n", "12", "a"}, TextTools.withCountOption("head", "-12", "a"));
    assertThrows(
        IllegalArgumentException.class, () -> TextTools.withCountOption("tail", "-n", "+2"));
    assertThrows(
        IllegalArgumentException.class, () -> TextTools.withCountOption("head", "-n", "-2"));
  }

  @Test
  void joinsALineThatEndsInACondition() {
    assertEquals(
        "f = { a &&      b | c ||  d\ne }",
        ScriptText.prepared("f = { a && # x\n\nb | c ||\n d\ne }"));
  }
}
