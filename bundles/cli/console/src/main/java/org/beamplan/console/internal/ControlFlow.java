package org.beamplan.console.internal;

import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;

/**
 * Gogo's loops and conditions, made to heed exit statuses. A loop fails if any of its rounds does,
 * and a command that succeeds is a true condition.
 */
final class ControlFlow extends Procedural {
  private static final Set<String> LOOPS = Set.of("each", "while", "until");
  private static final Set<String> BEFORE_CONDITION = Set.of("if", "elif", "while", "until", "not");

  private final BlockStatus blocks;

  ControlFlow(BlockStatus blocks) {
    this.blocks = blocks;
  }

  @Override
  protected Object run(CommandSession session, Process process, Object[] words) throws Throwable {
    AtomicInteger firstFailure = new AtomicInteger();
    Object[] wrapped = words.clone();
    for (int i = 1; i < words.length; i++) {
      if (words[i] instanceof Function block) {
        if (words[i - 1] instanceof CharSequence word
            && BEFORE_CONDITION.contains(word.toString())) {
          wrapped[i] = condition(block, process);
        } else if (LOOPS.contains(words[0].toString())) {
          wrapped[i] = round(block, process, firstFailure);
        }
      }
    }
    Object value = super.run(session, process, wrapped);
    if (firstFailure.get() != 0) {
      blocks.set(process, firstFailure.get());
    }
    return value;
  }

  private Function condition(Function block, Process process) {
    return (session, arguments) -> {
      Object value = block.execute(session, arguments);
      OptionalInt status = blocks.take(process);
      return value == null && status.isPresent() ? Boolean.valueOf(status.getAsInt() == 0) : value;
    };
  }

  private Function round(Function block, Process process, AtomicInteger firstFailure) {
    return (session, arguments) -> {
      try {
        return block.execute(session, arguments);
      } finally {
        firstFailure.compareAndSet(0, blocks.take(process).orElse(0));
      }
    };
  }
}
