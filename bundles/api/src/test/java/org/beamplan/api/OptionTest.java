package org.beamplan.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionTest {
  private static final Option<Double> SHARE =
      Option.number("share", "A share").unit("%").above(0).atMost(100);

  @ParameterizedTest
  @CsvSource({"' 2.5 ', 2.5", "1e2, 100", ".5, 0.5", "+7., 7"})
  void readsNumbersAsPeopleWriteThem(String text, double value) {
    assertEquals(value, SHARE.parse(text, "here"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "100.1", "1d", "0x1p3", "NaN", "1e999", "", "2,5"})
  void refusesOtherTextWithThePlaceAndTheBounds(String text) {
    assertEquals(
        "here: share must be a number above 0 and at most 100 (in %), but is '" + text + "'",
        assertThrows(InputException.class, () -> SHARE.parse(text, "here")).getMessage());
  }

  @Test
  void aWholeNumberMayHaveAnExponentButNoFraction() {
    Option<Integer> count = Option.integer("count", "");
    assertEquals(2000, count.parse("2e3", ""));
    assertThrows(InputException.class, () -> count.parse("2.5", ""));
    assertThrows(InputException.class, () -> count.parse("3e9", ""));
  }

  @Test
  void wordsIgnoreLetterCaseAndGiveTheDeclaredSpelling() {
    assertEquals("Fast", Option.choice("mode", "", "Fast", "Slow").parse("FAST", ""));
    assertTrue(Option.flag("on", "").parse("True", ""));
  }

  @Test
  void anOptionIsRequiredUnlessItHasADefaultOrIsOptional() {
    assertEquals(Optional.of(5.0), SHARE.byDefault(5.0).defaultValue());
    assertFalse(SHARE.byDefault(5.0).required());
    assertFalse(SHARE.optional().required());
    assertTrue(SHARE.required());
  }

  @ParameterizedTest
  @ValueSource(strings = {"type", "a.b", "1st", ""})
  void someNamesCannotBeKeys(String name) {
    assertThrows(IllegalArgumentException.class, () -> Option.text(name, ""));
  }
}
