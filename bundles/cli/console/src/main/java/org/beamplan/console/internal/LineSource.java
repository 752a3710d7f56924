package org.beamplan.console.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;

/** Where the shell's lines come from. */
interface LineSource extends Closeable {
  /** The next line, with those that continue it; empty at the end of the input. */
  Optional<String> next() throws IOException;

  /** Whether the text has an open quote or bracket, or ends in a pipe or a backslash. */
  static boolean isUnfinished(String text) {
    try {
      new Parser(text).program();
      return false;
    } catch (SyntaxError e) {
      return e instanceof EOFError;
    }
  }
}
