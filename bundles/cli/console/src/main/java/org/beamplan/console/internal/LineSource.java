package org.beamplan.console.internal;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;

/** Where the shell's lines come from. */
interface LineSource extends Closeable {
  /** The next line, with those that continue it; empty at the end of the input. */
  Optional<String> next() throws IOException;

  /** Whether the text has an open quote or bracket, or ends in an operator or a backslash. */
  static boolean isUnfinished(String text) {
    try {
      return ScriptText.endsInCondition(new Parser(text).program());
    } catch (SyntaxError e) {
      return e instanceof EOFError;
    }
  }

  /** Reads UTF-8, whatever the locale. */
  static BufferedReader reader(InputStream in) {
    return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
  }

  /** The next line of a script, with those that continue it and without a byte order mark. */
  static Optional<String> read(BufferedReader input) throws IOException {
    String first = input.readLine();
    if (first == null) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder(first.replaceFirst("^\uFEFF", ""));
    while (isUnfinished(text.toString())) {
      String more = input.readLine();
      if (more == null) {
        break;
      }
      text.append('\n').append(more);
    }
    return Optional.of(text.toString());
  }
}
