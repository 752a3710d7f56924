package org.beamplan.shell.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import org.beamplan.shell.session.Channels;
import org.junit.jupiter.api.Test;

class ChannelsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void controlCharactersCannotReachTheTerminal() {
    Channels channels = new Channels(out, err, false);
    channels.out().print("a\033[2J\u009b\u202e\007b\rc\td é\r");
    channels.out().print("\n");
    channels.finish();
    assertEquals("a\\u001b[2J\\u009b\\u202e\\u0007b\\u000dc\td é\r\n", out.toString());
  }

  @Test
  void escapedJsonKeepsItsValue() {
    String id = "x\u007f\u009b\u2066";
    new Channels(out, err, false).out().println("\"" + id + "\"");
    assertEquals(id, JsonParser.parseString(out.toString()).getAsString());
  }

  @Test
  void progressIsForTerminalsOnly() {
    new Channels(out, err, false).progress("half way");
    assertEquals("", err.toString());
  }

  @Test
  void outputErasesProgressAndNoneFollowsTheEnd() {
    Channels channels = new Channels(err, err, true);
    channels.progress("half\nway");
    channels.out().println("done");
    channels.finish();
    channels.progress("late");
    String screen = err.toString().replaceAll("\033\\[[?0-9]*[a-zA-Z]", "");
    assertTrue(screen.matches("[\r ]+half\\\\u000away[\r ]+done\\R"), screen);
  }

  @Test
  void aFailedWriteIsNotLost() {
    OutputStream full =
        new java.io.FilterOutputStream(OutputStream.nullOutputStream()) {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    Channels channels = Channels.of(full, OutputStream.nullOutputStream(), false);
    channels.out().println("result");
    assertEquals("No space left on device", channels.finish().orElseThrow().getMessage());
  }
}
