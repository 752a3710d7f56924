package org.beamplan.run;

import java.io.IOException;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A command that a dropped bundle adds. It works one-shot and in the shell, and cannot take the
 * name of a built-in one. Its id is the word that starts it, and each of its options is a flag: the
 * option {@code top} is given as {@code --top 5}. The names {@code help}, {@code json} and {@code
 * plugins} are taken.
 *
 * <pre>{@code
 * public String id() { return "unmet"; }
 * public String description() { return "Prints the unmet demand of the conventional plan"; }
 * public List<String> parameters() { return List.of("SCENARIO"); }
 *
 * public int run(CommandCall call) {
 *   Result result = call.beamplan().open(call.arguments().get(0)).evaluate(Request.defaults());
 *   call.out().println(result.kpi("unmetMbps"));
 *   return 0;
 * }
 * }</pre>
 *
 * @since 1.1
 */
@ConsumerType
public interface Command extends Plugin {
  /**
   * The names of the words that follow the command, for its help. Each is required, unless it
   * stands in brackets, as in "[SLOT]". The last may end in "..." to take several words.
   */
  default List<String> parameters() {
    return List.of();
  }

  /**
   * Does the work. An {@link InputException} becomes its message and status 2, and any other
   * exception a message that names this command and status 1.
   *
   * @return the exit status, from 0 for success to 255
   */
  int run(CommandCall call) throws IOException;
}
