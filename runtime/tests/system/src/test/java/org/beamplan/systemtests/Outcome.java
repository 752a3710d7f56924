package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;

/** How a process ended. Its checks fail with all that the process printed. */
record Outcome(int status, String out, String err) {
  /** Checks for status 0. */
  Outcome succeeded() {
    assertEquals(0, status, this::toString);
    return this;
  }

  /** Checks for status 2, and a message without a stack trace that has each of the words. */
  Outcome refused(String... words) {
    return failed(2, words);
  }

  /** Checks for the status, and a message without a stack trace that has each of the words. */
  Outcome failed(int expectedStatus, String... words) {
    assertEquals(expectedStatus, status, this::toString);
    assertFalse(err.isBlank() || err.contains("\tat "), this::toString);
    for (String word : words) {
      assertTrue(err.contains(word), () -> "no '" + word + "' in " + this);
    }
    return this;
  }

  /** Checks that standard output has each of the words. */
  Outcome printed(String... words) {
    for (String word : words) {
      assertTrue(out.contains(word), () -> "no '" + word + "' in " + this);
    }
    return this;
  }

  /** Standard output, which must be exactly one JSON object. */
  JsonObject json() {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonObject.class);
  }
}
