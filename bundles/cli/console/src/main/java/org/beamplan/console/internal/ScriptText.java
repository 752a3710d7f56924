package org.beamplan.console.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;

/**
 * Rewrites a line that Gogo would misread. Gogo turns {@code [00 1.50]} into 0 and 1.5, and forgets
 * a {@code &&} at the end of a line.
 */
final class ScriptText {
  private ScriptText() {}

  /** The text with quotes around the words that Gogo would change, and with such lines joined. */
  static String prepared(String text) {
    List<Token> words = new ArrayList<>();
    StringBuilder result = new StringBuilder(text);
    visit(new Parser(text).program(), words, result);
    words.sort(Comparator.comparingInt(Token::start).reversed());
    for (Token word : words) {
      result.insert(word.start() + word.length(), '\'').insert(word.start(), '\'');
    }
    return result.toString();
  }

  /** Whether the program's last statement is followed by {@code &&} or {@code ||}. */
  static boolean endsInCondition(Parser.Program program) {
    return program.tokens().stream()
        .filter(token -> !isBlank(token))
        .reduce((first, second) -> second)
        .filter(ScriptText::isCondition)
        .isPresent();
  }

  /** Collects the words to quote, and overwrites the line breaks after conditions with spaces. */
  private static void visit(Token token, List<Token> words, StringBuilder text) {
    Token before = null;
    for (Token part : parts(token)) {
      if (isBlank(part)) {
        continue;
      }
      if (before != null && isCondition(before)) {
        int from = before.start() + before.length();
        text.replace(from, part.start(), " ".repeat(part.start() - from));
      }
      if (token instanceof Parser.Array && wouldChange(part.toString())) {
        words.add(part);
      }
      visit(part, words, text);
      before = part;
    }
  }

  private static boolean isCondition(Token token) {
    return token instanceof Parser.Operator && (Token.eq("&&", token) || Token.eq("||", token));
  }

  private static boolean isBlank(Token token) {
    return token instanceof Parser.Statement statement
        ? statement.tokens().isEmpty() && statement.redirections().isEmpty()
        : Token.eq("\n", token);
  }

  private static List<? extends Token> parts(Token token) {
    if (token instanceof Parser.Program program) {
      return program.tokens();
    } else if (token instanceof Parser.Pipeline pipeline) {
      return pipeline.tokens();
    } else if (token instanceof Parser.Statement statement) {
      return statement.tokens();
    } else if (token instanceof Parser.Closure closure) {
      return List.of(closure.program());
    } else if (token instanceof Parser.Sequence sequence) {
      return List.of(sequence.program());
    } else if (token instanceof Parser.Array array) {
      return array.list() != null ? array.list() : List.copyOf(array.map().values());
    }
    return List.of();
  }

  /** A number that prints as it was typed stays a number, so that expressions can use it. */
  private static boolean wouldChange(String word) {
    try {
      return !Long.valueOf(word).toString().equals(word);
    } catch (NumberFormatException notWhole) {
      try {
        return !Double.valueOf(word).toString().equals(word);
      } catch (NumberFormatException notANumber) {
        return word.equals("null");
      }
    }
  }
}
