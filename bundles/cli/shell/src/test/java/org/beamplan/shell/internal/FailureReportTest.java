package org.beamplan.shell.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.shell.session.Channels;
import org.junit.jupiter.api.Test;

class FailureReportTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final Channels channels = new Channels(out, err, false);

  @Test
  void eachProblemTakesOneLine() {
    InputException refusal =
        new InputException(List.of(new Problem("a.csv", "x\nerror: y"), new Problem("b.csv", "z")));
    assertEquals(2, FailureReport.report(refusal, channels, false));
    assertEquals(
        List.of("error: a.csv: x\\u000aerror: y", "error: b.csv: z"),
        err.toString().lines().toList());
    assertEquals("", out.toString());
  }

  @Test
  void aFileSystemFailureGetsItsReason() {
    Exception failure = new UncheckedIOException(new AccessDeniedException("out/plan.json"));
    assertEquals(1, FailureReport.report(failure, channels, true));
    assertEquals(
        JsonParser.parseString(
            "{formatVersion: 1, status: 1, errors: ['out/plan.json: permission denied']}"),
        JsonParser.parseString(out.toString()));
  }

  @Test
  void aWrapperKeepsItsOwnWords() {
    Exception failure =
        new UncheckedIOException("runs.csv: disk full", new IOException("disk full"));
    FailureReport.report(failure, channels, false);
    assertEquals("error: runs.csv: disk full", err.toString().strip());
  }

  @Test
  void aSecondDocumentIsNeverAdded() {
    channels.out().print("{}");
    assertEquals(1, FailureReport.report(new OutOfMemoryError(), channels, true));
    assertEquals("{}", out.toString());
    assertTrue(err.toString().contains("-Xmx"), err::toString);
  }
}
