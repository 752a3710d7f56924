package org.beamplan.console.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.junit.jupiter.api.Test;

class GogoFailureTest {
  @Test
  void suggestsACommandForAMisspeltOne() {
    GogoFailure failure =
        GogoFailure.of(
            new CommandNotFoundException("beamplan:evalute"), Set.of("evaluate", "grep"));

    assertEquals(2, failure.status());
    assertTrue(failure.message().contains("did you mean 'evaluate'"), failure::message);
  }

  @Test
  void tellsBadInputFromOtherFailures() {
    assertEquals(
        new GogoFailure("a.gosh: no such file or folder", 2),
        GogoFailure.of(new ExecutionException(new NoSuchFileException("a.gosh")), Set.of()));
    assertEquals(
        new GogoFailure("disk full", 1), GogoFailure.of(new IOException("disk full"), Set.of()));
  }
}
