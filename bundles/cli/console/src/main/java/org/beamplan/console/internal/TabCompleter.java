package org.beamplan.console.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.beamplan.shell.session.Dispatcher;
import org.beamplan.shell.session.Dispatcher.Completion;
import org.jline.builtins.Completers.FilesCompleter;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Offers what can follow in the statement under the cursor. */
record TabCompleter(GogoSession session, Dispatcher dispatcher) implements Completer {
  private static final Pattern STATEMENT_END = Pattern.compile(".*[;|&]|[{(]");

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> words = new ArrayList<>();
    for (String word : line.words().subList(0, line.wordIndex())) {
      if (STATEMENT_END.matcher(word).matches()) {
        words.clear();
      } else if (!words.isEmpty()) {
        words.add(word);
      } else if (!word.equals("beamplan")) {
        words.add(word.replaceFirst("^beamplan:", ""));
      }
    }
    words.add(line.word().substring(0, line.wordCursor()));
    Completion completion = completion(words);
    for (String word : completion.words()) {
      // In a list only the last id is shown, and a key is followed by its value, not by a space.
      String shown = word.substring(word.lastIndexOf(',') + 1);
      candidates.add(new Candidate(word, shown, null, null, null, null, !word.endsWith("=")));
    }
    if (completion.files()) {
      new FilesCompleter(session.directory()).complete(reader, line, candidates);
    }
  }

  private Completion completion(List<String> words) {
    String command = words.get(0);
    if (words.size() == 1) {
      String scope = command.startsWith("beamplan:") ? "beamplan:" : "";
      Collection<String> names = scope.isEmpty() ? session.commandNames() : dispatcher.names();
      return new Completion(names.stream().map(name -> scope + name).toList(), false);
    }
    boolean redirected = words.get(words.size() - 2).endsWith(">");
    return !redirected && (command.equals("help") || dispatcher.names().contains(command))
        ? dispatcher.complete(words)
        : new Completion(List.of(), true);
  }
}
