package org.beamplan.console.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/** Gogo's POSIX tools, with the usual {@code head -5} and with plain words for their failures. */
final class TextTools extends Posix {
  private final BlockStatus blocks;

  TextTools(CommandProcessor processor, BlockStatus blocks) {
    super(processor);
    this.blocks = blocks;
  }

  @Override
  protected @Nullable Object run(CommandSession session, Process process, String[] words)
      throws Exception {
    String name = words[0];
    boolean counts = name.equals("head") || name.equals("tail");
    blocks.set(process, 0);
    try {
      if (name.equals("tail")) {
        checkFiles(session.currentDir(), words);
      }
      return super.run(session, process, counts ? withCountOption(words) : words);
    } catch (IOException e) {
      process.err().println("error: " + name + ": " + GogoFailure.of(e, Set.of()).message());
      process.error(e instanceof NoSuchFileException ? 2 : 1);
      return null;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "error: "
              + name
              + ": "
              + String.valueOf(e.getMessage()).replaceFirst("^" + name + ": ", ""),
          e);
    }
  }

  /**
   * Turns {@code -5} into {@code -n 5}.
   *
   * @throws IllegalArgumentException for a count with a sign, which Gogo would misread
   */
  static String[] withCountOption(String... words) {
    List<String> result = new ArrayList<>();
    String before = "";
    for (String word : words) {
      if ((before + word).matches("(-[nc]|--lines=?|--bytes=?)[+-]\\d+")
          || word.matches("(-[nc]|--lines=|--bytes=)?\\+\\d+|(-[nc]|--lines=|--bytes=)-\\d+")) {
        throw new IllegalArgumentException(
            "a count cannot have a sign here, but is '" + word + "'");
      }
      result.addAll(word.matches("-\\d+") ? List.of("-n", word.substring(1)) : List.of(word));
      before = word;
    }
    return result.toArray(String[]::new);
  }

  /** Gogo's tail ends in a NullPointerException if its file is missing. */
  private static void checkFiles(Path directory, String[] words) throws NoSuchFileException {
    for (int i = 1; i < words.length; i++) {
      boolean isFile =
          !words[i].matches("[-+].*") && !words[i - 1].matches("-[nc]|--lines|--bytes");
      if (isFile && !Files.exists(directory.resolve(words[i]))) {
        throw new NoSuchFileException(words[i]);
      }
    }
  }
}
