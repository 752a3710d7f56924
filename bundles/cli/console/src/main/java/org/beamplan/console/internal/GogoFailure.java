package org.beamplan.console.internal;

import java.io.EOFException;
import java.nio.file.NoSuchFileException;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.beamplan.api.InputException;
import org.beamplan.engine.UnknownNames;

/** Why Gogo could not run a line, in the user's words, with the exit status that goes with it. */
record GogoFailure(String message, int status) {
  private static final Pattern COERCION =
      Pattern.compile("Cannot coerce (\\w+)\\(.*", Pattern.DOTALL);

  static GogoFailure of(Throwable failure, Set<String> commands) {
    String message = String.valueOf(failure.getMessage());
    Matcher coercion = COERCION.matcher(message);
    if (failure instanceof CommandNotFoundException missing) {
      String name = missing.getCommand();
      String hint =
          UnknownNames.nearest(name.substring(name.indexOf(':') + 1), commands)
              .map(near -> "; did you mean '" + near + "'?")
              .orElse(".");
      return new GogoFailure("unknown command '" + name + "'" + hint + " 'help' lists them.", 2);
    } else if (coercion.matches()) {
      String name = coercion.group(1);
      return new GogoFailure(name + ": the arguments do not fit. See 'help " + name + "'.", 2);
    } else if (failure instanceof SyntaxError || failure instanceof EOFException) {
      return new GogoFailure(message + ". Put special characters in 'single quotes'.", 2);
    } else if (failure instanceof NoSuchFileException) {
      return new GogoFailure(message + ": no such file or folder", 2);
    } else if (failure instanceof InputException) {
      return new GogoFailure(message, 2);
    } else if (failure instanceof ExecutionException && failure.getCause() != null) {
      return of(failure.getCause(), commands);
    }
    return new GogoFailure(failure.getMessage() == null ? failure.toString() : message, 1);
  }
}
